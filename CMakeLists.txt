cmake_minimum_required(VERSION 3.16)
project(numtrace VERSION 0.2.0 LANGUAGES C
        DESCRIPTION "Step through the algorithms of number theory, and export their tables")

option(BUILD_TESTING "Build the tests (needs cmocka)" ON)
option(NUMTRACE_LINK_ARCHIVES "Link the libraries for zips, XML and JSON statically" ON)
option(NUMTRACE_WERROR "Treat warnings as errors" OFF)
option(NUMTRACE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(cmake/Flags.cmake)
include(cmake/Dependencies.cmake)

# Each layer sees its own headers and those of the layers below it, so an include that points the
# wrong way is not found.
file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.c)
add_library(numtrace_core STATIC ${core_sources})
target_include_directories(numtrace_core PUBLIC core)
target_link_libraries(numtrace_core PUBLIC gmp::gmp m)

file(GLOB_RECURSE ui_sources CONFIGURE_DEPENDS ui/*.c)
list(FILTER ui_sources EXCLUDE REGEX "/ui/(terminal|files|homework|gradebook)/[^/]*$")
list(FILTER ui_sources EXCLUDE REGEX "/ui/web/(engine|gmp)/[^/]*$") # ui/web/build makes the page
file(GLOB embedded CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} lessons/*.md ui/lesson/entities.txt ui/export/html/*.css ui/export/html/*.js)
list(JOIN embedded "|" embedded_list)
file(GENERATE OUTPUT embedded_list.txt CONTENT "${embedded_list}")
add_custom_command(
  OUTPUT embedded_files.c
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DOUTPUT=embedded_files.c -DFILES=${embedded_list}
          -P ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
  DEPENDS ${embedded} cmake/Embed.cmake ${PROJECT_BINARY_DIR}/embedded_list.txt
  VERBATIM)
add_library(numtrace_ui STATIC ${ui_sources} embedded_files.c)
target_include_directories(numtrace_ui PUBLIC ui)
target_link_libraries(numtrace_ui PUBLIC numtrace_core PRIVATE md4c::md4c)

# Only these need the libraries for zips, XML and JSON.
file(GLOB files_sources CONFIGURE_DEPENDS ui/files/*.c ui/homework/*.c ui/gradebook/*.c)
add_library(numtrace_files STATIC ${files_sources})
target_link_libraries(numtrace_files PUBLIC numtrace_ui)
foreach(name minizip z expat jansson)
  target_link_libraries(numtrace_files PRIVATE
                        $<IF:$<BOOL:$<TARGET_PROPERTY:NUMTRACE_SHARES_LIBRARIES>>,shared::${name},files::${name}>)
endforeach()

file(GLOB terminal_sources CONFIGURE_DEPENDS ui/terminal/*.c)
add_library(numtrace_terminal STATIC ${terminal_sources})
target_link_libraries(numtrace_terminal PUBLIC numtrace_ui PRIVATE curses::wide)

file(GLOB command_sources CONFIGURE_DEPENDS src/*.c)
list(FILTER command_sources EXCLUDE REGEX "/src/main\\.c$")
add_library(numtrace_commands STATIC ${command_sources})
target_include_directories(numtrace_commands PUBLIC src)
target_compile_definitions(numtrace_commands PUBLIC NUMTRACE_VERSION="${PROJECT_VERSION}")
target_link_libraries(numtrace_commands PUBLIC numtrace_files numtrace_terminal)

add_executable(numtrace src/main.c)
target_link_libraries(numtrace PRIVATE numtrace_commands)

include(cmake/Describe.cmake)
include(cmake/Install.cmake)

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
