metallic_room(metallic_paper)
target_link_libraries(metallic_paper PUBLIC metallic_engines PRIVATE metallic_proofs fmt::fmt)

# The texts go into the program, which then needs no file beside it.
file(GLOB texts CONFIGURE_DEPENDS text/*.metallic)
add_custom_command(OUTPUT embedded_texts.cpp DEPENDS ${texts} embed_texts.cmake VERBATIM
  COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}/text -P ${CMAKE_CURRENT_SOURCE_DIR}/embed_texts.cmake)
target_sources(metallic_paper PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded_texts.cpp)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/embedded_texts.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
