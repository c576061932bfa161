# The core and the exporters as WebAssembly. ui/web/build runs this under emcmake.
cmake_minimum_required(VERSION 3.16)
project(numtrace_web LANGUAGES C)

option(NUMTRACE_WERROR "Treat warnings as errors" OFF)
get_filename_component(root ${PROJECT_SOURCE_DIR}/../.. ABSOLUTE)
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
include(${root}/cmake/Flags.cmake)
set(imports ${PROJECT_SOURCE_DIR}/imports.js)
add_compile_options(-Os)
add_link_options(-O2 -sWASM_BIGINT -sMODULARIZE -sEXPORT_NAME=startRuntime -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
                 -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=8MB "SHELL:--js-library ${imports}")

file(GLOB gmp_sources CONFIGURE_DEPENDS gmp/*.c)
add_library(web_gmp STATIC ${gmp_sources})
target_include_directories(web_gmp PUBLIC gmp)
target_compile_options(web_gmp PRIVATE -O2)

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS ${root}/core/*.c)
add_library(web_core STATIC ${core_sources})
target_include_directories(web_core PUBLIC ${root}/core)
target_link_libraries(web_core PUBLIC web_gmp)

# The linker keeps only what the engine reaches.
file(GLOB_RECURSE ui_sources CONFIGURE_DEPENDS ${root}/ui/layout/*.c ${root}/ui/document/*.c ${root}/ui/export/*.c
     ${root}/ui/report/*.c)
add_library(web_ui STATIC ${ui_sources})
target_include_directories(web_ui PUBLIC ${root}/ui)
target_link_libraries(web_ui PUBLIC web_core)

file(GLOB engine_sources CONFIGURE_DEPENDS engine/*.c)
add_executable(engine ${engine_sources})
target_link_libraries(engine PRIVATE web_ui)
target_link_options(engine PRIVATE --no-entry -sENVIRONMENT=worker
                    -sEXPORTED_FUNCTIONS=_web_room,_web_serve,_web_reply_length)

# For tests/web/run.
add_executable(arithmetic EXCLUDE_FROM_ALL ${root}/tests/web/arithmetic.c)
target_link_libraries(arithmetic PRIVATE web_gmp)
target_link_options(arithmetic PRIVATE -sENVIRONMENT=node -sEXIT_RUNTIME)

set_target_properties(engine arithmetic PROPERTIES LINK_DEPENDS ${imports})
