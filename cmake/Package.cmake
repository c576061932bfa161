# Read by cpack once for each kind of package: the .deb has its own choice of components.
if(CPACK_GENERATOR STREQUAL "DEB")
  list(GET CPACK_INSTALL_CMAKE_PROJECTS 0 build)
  set(CPACK_INSTALL_CMAKE_PROJECTS ${build} numtrace common / ${build} numtrace debian /)
endif()
