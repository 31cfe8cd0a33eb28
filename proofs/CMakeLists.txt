metallic_room(metallic_proofs)
target_link_libraries(metallic_proofs PUBLIC metallic metallic_language metallic_meaning PRIVATE metallic_oracles PkgConfig::Z3 fmt::fmt Threads::Threads
  $<TARGET_NAME_IF_EXISTS:metallic_certify>)
