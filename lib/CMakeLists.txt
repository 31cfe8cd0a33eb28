metallic_room(metallic)
add_library(metallic::metallic ALIAS metallic)
set_target_properties(metallic PROPERTIES POSITION_INDEPENDENT_CODE ON)
# Position-independent code would otherwise keep GCC from inlining one public function into another.
target_compile_options(metallic PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
target_link_libraries(metallic PUBLIC Boost::headers PkgConfig::METALLIC_GMP)
