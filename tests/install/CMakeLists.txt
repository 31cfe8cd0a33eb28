if(NOT METALLIC_INSTALL)
  return()
endif()

# The projects that the tests build get this build's compiler and flags, as sanitizers require.
set(environment "CXX=${CMAKE_CXX_COMPILER}" "CXXFLAGS=${CMAKE_CXX_FLAGS}" "CMAKE=${CMAKE_COMMAND}"
    "CPACK=${CMAKE_CPACK_COMMAND}" "CMAKE_GENERATOR=${CMAKE_GENERATOR}" "SOURCE=${PROJECT_SOURCE_DIR}"
    "BUILD=${PROJECT_BINARY_DIR}")

foreach(name program find_package shared_library_and_kit fetch_content deb)
  add_test(NAME install.${name} COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/install_test.sh ${name})
  set_tests_properties(install.${name} PROPERTIES ENVIRONMENT "${environment}" SKIP_RETURN_CODE 77)
endforeach()
