add_executable(mock_candidate mock/main.cpp)
target_link_libraries(mock_candidate PRIVATE metallic metallic_io)
metallic_compile_options(mock_candidate)

metallic_tests(kit metallic::kit metallic_reports test_support)
target_compile_definitions(kit_tests PRIVATE
  MOCK_CANDIDATE="$<TARGET_FILE:mock_candidate>" EXAMPLE_CANDIDATE="$<TARGET_FILE:example_candidate>")
add_dependencies(kit_tests mock_candidate example_candidate)
