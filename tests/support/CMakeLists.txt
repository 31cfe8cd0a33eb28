metallic_room(test_support)
target_link_libraries(test_support PUBLIC metallic_io)
target_compile_definitions(test_support PRIVATE
  METALLIC_PROGRAM="$<TARGET_FILE:metallic_cli>" METALLIC_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_dependencies(test_support metallic_cli)
