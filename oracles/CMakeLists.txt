metallic_room(metallic_oracles)
target_link_libraries(metallic_oracles PUBLIC Boost::headers PkgConfig::METALLIC_GMP)
