metallic_room(metallic)
add_library(metallic::metallic ALIAS metallic)
target_link_libraries(metallic PUBLIC Boost::headers PkgConfig::METALLIC_GMP)
