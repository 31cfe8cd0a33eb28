metallic_tests(paper metallic_claims metallic_paper)
target_compile_definitions(paper_tests PRIVATE RELEASED_IDS="${CMAKE_CURRENT_SOURCE_DIR}/released_ids.txt")
