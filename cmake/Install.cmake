# What `cmake --install` copies and `cpack` packs. The component `common` goes everywhere; the .deb
# takes `debian` in place of `portable`, as Debian has its own names for those files.
include(GNUInstallDirs)
set(data ${CMAKE_INSTALL_DATADIR})
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME common)
set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

# A library from outside the system's folders, such as Homebrew's, must still be found afterwards.
set_target_properties(numtrace PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS numtrace DESTINATION ${CMAKE_INSTALL_BINDIR} COMPONENT portable)
install(FILES ${described}/numtrace.bash DESTINATION ${data}/bash-completion/completions RENAME numtrace)
install(FILES ${described}/numtrace.fish DESTINATION ${data}/fish/vendor_completions.d)
# Laid out as in the source, so that their links hold. The lessons are there as models to copy.
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs lessons DESTINATION ${CMAKE_INSTALL_DOCDIR} PATTERN *.in EXCLUDE)

# What is linked into the program brings its notice along.
foreach(package libminizip-dev zlib1g-dev libexpat1-dev libjansson-dev)
  get_filename_component(notice /usr/share/doc/${package}/copyright REALPATH)
  if(NUMTRACE_LINK_ARCHIVES AND EXISTS ${notice})
    string(REGEX REPLACE "1?g?-dev$" "" library ${package})
    install(FILES ${notice} DESTINATION ${CMAKE_INSTALL_DOCDIR}/notices RENAME ${library} COMPONENT portable)
  endif()
endforeach()

# The page is carried if ui/web/build has made it by then.
set(page ${PROJECT_SOURCE_DIR}/build/web/numtrace.html)
install(FILES ${page} DESTINATION ${data}/numtrace OPTIONAL)
install(FILES ${page}.notices DESTINATION ${CMAKE_INSTALL_DOCDIR}/notices RENAME browser OPTIONAL)

install(FILES ${described}/numtrace.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT portable)
install(FILES ${described}/numtrace.zsh DESTINATION ${data}/zsh/site-functions RENAME _numtrace
        COMPONENT portable)

# Debian asks for an address. The project has none, so whoever hands a package on gives their own.
set(NUMTRACE_MAINTAINER "The numtrace authors <numtrace@example.org>" CACHE STRING
    "The Maintainer of the .deb, as Name <address>")

set(CPACK_GENERATOR TGZ)
find_program(SHLIBDEPS_PROGRAM dpkg-shlibdeps)
find_program(GZIP_PROGRAM gzip)
if(SHLIBDEPS_PROGRAM AND GZIP_PROGRAM)
  list(APPEND CPACK_GENERATOR DEB)
  string(TIMESTAMP today "%a, %d %b %Y 00:00:00 +0000" UTC)
  configure_file(cmake/changelog.in ${described}/changelog @ONLY)
  foreach(name numtrace.1 changelog)
    add_custom_command(
      OUTPUT ${described}/${name}.gz
      COMMAND ${GZIP_PROGRAM} --best --no-name --keep --force ${described}/${name}
      DEPENDS ${described}/${name}
      VERBATIM)
  endforeach()
  add_custom_target(compressed_page ALL DEPENDS ${described}/numtrace.1.gz ${described}/changelog.gz)
  add_dependencies(compressed_page descriptions)
  set(for_debian COMPONENT debian EXCLUDE_FROM_ALL)
  # Debian's policy is shared libraries, which get its security updates.
  add_executable(numtrace_for_debian src/main.c)
  target_link_libraries(numtrace_for_debian PRIVATE numtrace_commands)
  set_target_properties(numtrace_for_debian PROPERTIES OUTPUT_NAME numtrace RUNTIME_OUTPUT_DIRECTORY debian
                                                       NUMTRACE_SHARES_LIBRARIES ON)
  install(TARGETS numtrace_for_debian DESTINATION ${CMAKE_INSTALL_BINDIR} ${for_debian})
  install(FILES ${described}/numtrace.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 ${for_debian})
  install(FILES ${described}/numtrace.zsh DESTINATION ${data}/zsh/vendor-completions RENAME _numtrace
          ${for_debian})
  install(FILES ${described}/changelog.gz DESTINATION ${CMAKE_INSTALL_DOCDIR} ${for_debian})
  install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright ${for_debian})
endif()

set(CPACK_PACKAGE_VENDOR "The numtrace authors")
set(CPACK_PACKAGE_CONTACT ${NUMTRACE_MAINTAINER})
set(CPACK_PACKAGE_DESCRIPTION
    "numtrace shows the algorithms of elementary number theory the way a lecturer
writes them. Step through a table in the terminal, ask any number where it
came from, and export the result as text, Markdown, LaTeX, HTML, CSV or JSON.
It also presents lessons, sets practice and worksheets, and marks tables.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_SYSTEM_NAME ${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_STRIP_FILES ON)
set(CPACK_MONOLITHIC_INSTALL ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS ${CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS})
set(CPACK_PROJECT_CONFIG_FILE ${PROJECT_SOURCE_DIR}/cmake/Package.cmake)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, texlive-latex-recommended, texlive-pictures")
set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)
