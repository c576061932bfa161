numtrace_find(cmocka::cmocka cmocka.h libcmocka-dev cmocka)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c oracles/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PUBLIC SOURCE_ROOT="${PROJECT_SOURCE_DIR}")
target_link_libraries(test_support PUBLIC numtrace_files cmocka::cmocka)

# Every test_*.c is a cmocka program, and every test_*.py drives the real program.
file(GLOB_RECURSE tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.c test_*.py)
list(FILTER tests EXCLUDE REGEX "^web/") # these need emscripten, and tests/web/run runs them
foreach(source IN LISTS tests)
  string(REGEX REPLACE "test_([^/]*)\\.(c|py)$" "\\1" name ${source})
  if(source MATCHES "\\.c$")
    string(MAKE_C_IDENTIFIER test_${name} program)
    add_executable(${program} ${source})
    target_link_libraries(${program} PRIVATE test_support)
    add_test(NAME ${name} COMMAND ${program})
  else()
    add_test(NAME ${name} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${source})
    set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 ENVIRONMENT
      "NUMTRACE=$<TARGET_FILE:numtrace>;PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support;NUMTRACE_SANITIZED=${NUMTRACE_SANITIZE}")
  endif()
  # These spend their time in other programs, so there is no point in running them sanitized.
  if(source MATCHES "^tools/")
    set_tests_properties(${name} PROPERTIES LABELS tools COST 100) # the longest, so they start first
  endif()
  set_tests_properties(${name} PROPERTIES TIMEOUT 400)
endforeach()

# libFuzzer comes with clang, though not with Apple's.
if(NUMTRACE_SANITIZE AND CMAKE_C_COMPILER_ID STREQUAL "Clang")
  add_subdirectory(fuzz)
endif()

# tests/bench/run builds these for itself. Here they get the same warnings and linting as the rest.
foreach(program bare_egcd stopwatch)
  add_executable(${program} bench/${program}.c)
  target_link_libraries(${program} PRIVATE gmp::gmp)
endforeach()

# Likewise the browser's C, so that a change which would break it shows without emscripten.
file(GLOB web_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/ui/web/engine/*.c ${PROJECT_SOURCE_DIR}/ui/web/gmp/*.c)
add_library(web_objects OBJECT ${web_sources} web/arithmetic.c)
target_link_libraries(web_objects PRIVATE numtrace_ui)
