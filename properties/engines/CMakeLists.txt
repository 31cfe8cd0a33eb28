metallic_room(metallic_engines)
target_link_libraries(metallic_engines
  PUBLIC metallic_cases metallic_meaning metallic_results
  PRIVATE metallic_certify metallic_conditions metallic_io metallic_proofs rapidcheck fmt::fmt Threads::Threads)
