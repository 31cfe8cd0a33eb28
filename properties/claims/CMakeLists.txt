metallic_room(metallic_claims)
target_link_libraries(metallic_claims
  PUBLIC metallic_cases metallic_results
  PRIVATE metallic_io metallic_proofs rapidcheck fmt::fmt Threads::Threads)
