# The checker of certificates. It must never link metallic_proofs.
metallic_room(metallic_certify)
target_link_libraries(metallic_certify PUBLIC metallic_language metallic_conditions PRIVATE PkgConfig::Z3 fmt::fmt Threads::Threads)
