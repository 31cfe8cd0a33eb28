metallic_room(metallic_paper)
target_link_libraries(metallic_paper PUBLIC metallic_engines PRIVATE metallic_proofs fmt::fmt)
