file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_executable(metallic_cli ${sources})
set_target_properties(metallic_cli PROPERTIES OUTPUT_NAME metallic RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_include_directories(metallic_cli PRIVATE src)
target_link_libraries(metallic_cli PRIVATE
  metallic_claims metallic_paper metallic_io metallic_reports metallic_kit
  metallic_proofs metallic_certify CLI11::CLI11 fmt::fmt)
set_source_files_properties(src/version.cpp PROPERTIES COMPILE_DEFINITIONS METALLIC_VERSION="${PROJECT_VERSION}")
metallic_compile_options(metallic_cli)
