metallic_tests(lib metallic metallic_io metallic_oracles test_support)

set(page ${PROJECT_SOURCE_DIR}/docs/library.md)
set(script ${CMAKE_CURRENT_SOURCE_DIR}/manual_examples.awk)
add_custom_command(OUTPUT manual_examples.cpp DEPENDS ${page} ${script} VERBATIM
  COMMAND awk -f ${script} ${page} > manual_examples.cpp)
target_sources(lib_tests PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/manual_examples.cpp)
