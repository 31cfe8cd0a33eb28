metallic_room(metallic_reports)
target_link_libraries(metallic_reports
  PUBLIC metallic metallic_results
  PRIVATE fmt::fmt nlohmann_json::nlohmann_json)
