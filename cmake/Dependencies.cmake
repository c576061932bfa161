# Finds each library as an imported target, and names the package when one is missing.
function(numtrace_find target header package)
  string(MAKE_C_IDENTIFIER ${target} name)
  find_path(${name}_INCLUDE ${header} PATH_SUFFIXES ncursesw)
  find_library(${name}_LIBRARY NAMES ${ARGN})
  if(NOT ${name}_INCLUDE OR NOT ${name}_LIBRARY)
    message(FATAL_ERROR "${header} or its library is missing. Install ${package} (its name on "
                        "Debian and Ubuntu); README.md lists the packages for other systems.")
  endif()
  add_library(${target} INTERFACE IMPORTED GLOBAL)
  target_include_directories(${target} INTERFACE ${${name}_INCLUDE})
  target_link_libraries(${target} INTERFACE ${${name}_LIBRARY})
endfunction()

# Homebrew keeps its ncurses apart from the old one that macOS ships.
if(APPLE)
  list(PREPEND CMAKE_PREFIX_PATH /opt/homebrew/opt/ncurses /usr/local/opt/ncurses /opt/homebrew)
endif()

numtrace_find(gmp::gmp gmp.h libgmp-dev gmp)
numtrace_find(md4c::md4c md4c.h libmd4c-dev md4c)
# Each shared library slows the start of every trace, so these are linked in where there are archives.
foreach(library "minizip;minizip/unzip.h;libminizip-dev" "z;zlib.h;zlib1g-dev"
                "expat;expat.h;libexpat1-dev" "jansson;jansson.h;libjansson-dev")
  list(POP_FRONT library name header package)
  if(NUMTRACE_LINK_ARCHIVES)
    numtrace_find(files::${name} ${header} ${package} lib${name}.a ${name})
  else()
    numtrace_find(files::${name} ${header} ${package} ${name})
  endif()
  numtrace_find(shared::${name} ${header} ${package} ${name})
endforeach()
numtrace_find(curses::wide curses.h libncurses-dev ncursesw ncurses)
find_library(tinfo_LIBRARY NAMES tinfow tinfo)
if(tinfo_LIBRARY)
  target_link_libraries(curses::wide INTERFACE ${tinfo_LIBRARY})
endif()
