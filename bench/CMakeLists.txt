find_package(benchmark REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(metallic_bench ${sources})
set_target_properties(metallic_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
# The baseline of the ball asks for its memory in the way that the library does.
target_include_directories(metallic_bench PRIVATE ${PROJECT_SOURCE_DIR}/lib/src)
target_link_libraries(metallic_bench PRIVATE metallic benchmark::benchmark)
metallic_compile_options(metallic_bench)

if(METALLIC_HARNESS)
  add_subdirectory(prover)
endif()
