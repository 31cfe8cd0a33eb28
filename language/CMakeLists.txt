metallic_room(metallic_language)
# This room is installed with the kit, whose users need no fmt.
target_link_libraries(metallic_language PUBLIC metallic PRIVATE $<BUILD_INTERFACE:fmt::fmt-header-only>)
