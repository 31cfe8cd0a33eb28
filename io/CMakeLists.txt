metallic_room(metallic_io)
target_link_libraries(metallic_io PUBLIC metallic)
