metallic_room(metallic_claims)
target_link_libraries(metallic_claims
  PUBLIC metallic_cases metallic_results
  PRIVATE metallic_io $<TARGET_NAME_IF_EXISTS:metallic_proofs> rapidcheck fmt::fmt Threads::Threads)
