set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_IGNORE_FILES "/[.]git" "${PROJECT_SOURCE_DIR}/build[^/]*/")
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The metallic maintainers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Verification harness and library for metallic trees and hyperbolic tilings")
set(CPACK_PACKAGE_DESCRIPTION
    "Checks the claims of arXiv:1907.04677 on generalized Fibonacci trees and the
tilings {p,4} and {p+2,3}. Includes the C++ library and the fuzzing kit.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
# dpkg-shlibdeps finds what the program needs. The rest is for the headers and the CMake package.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libboost${Boost_VERSION_MAJOR}.${Boost_VERSION_MINOR}-dev | libboost-dev, libgmp-dev, pkg-config")
include(CPack)
