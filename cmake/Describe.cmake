# Makes the man page and the shells' completions from the tables that drive --help.
file(GLOB describe_sources CONFIGURE_DEPENDS src/describe/*.c)
add_executable(numtrace_describe ${describe_sources})
target_link_libraries(numtrace_describe PRIVATE numtrace_commands)

set(described ${PROJECT_BINARY_DIR}/described)
file(MAKE_DIRECTORY ${described})
foreach(template docs/numtrace.1.in src/describe/numtrace.bash.in src/describe/numtrace.zsh.in
                 src/describe/numtrace.fish.in)
  get_filename_component(name ${template} NAME_WLE)
  add_custom_command(
    OUTPUT ${described}/${name}
    COMMAND numtrace_describe ${PROJECT_SOURCE_DIR}/${template} ${described}/${name}
    DEPENDS numtrace_describe ${template}
    VERBATIM)
  list(APPEND descriptions ${described}/${name})
endforeach()
add_custom_target(descriptions ALL DEPENDS ${descriptions})
