metallic_room(metallic_reports)
target_link_libraries(metallic_reports
  PUBLIC metallic_results
  PRIVATE metallic fmt::fmt nlohmann_json::nlohmann_json)
