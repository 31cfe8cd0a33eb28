metallic_room(metallic_kit)
add_library(metallic::kit ALIAS metallic_kit)
target_link_libraries(metallic_kit PUBLIC metallic_cases metallic_results metallic_io)
