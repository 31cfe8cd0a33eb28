find_package(GTest REQUIRED)
include(GoogleTest)

add_executable(example_candidate cpp/candidate.cpp)
metallic_compile_options(example_candidate)

add_executable(example_tests cpp/increment_test.cpp)
target_link_libraries(example_tests PRIVATE metallic::kit GTest::gtest_main)
metallic_compile_options(example_tests)
gtest_discover_tests(example_tests TEST_PREFIX examples. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)

# tests/kit/examples_test.cpp runs the candidates.

# Whatever compiled the kit, libFuzzer needs clang. The runtimes of two compilers' sanitizers do not mix.
find_program(METALLIC_CLANG NAMES clang++ clang++-14)
get_directory_property(options COMPILE_OPTIONS)
string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
if(METALLIC_CLANG AND NOT "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}} ${options}" MATCHES "sanitize|coverage")
  set(kit_files "")
  foreach(target metallic_kit metallic_cases metallic_results metallic_io metallic_oracles metallic)
    list(APPEND kit_files "$<TARGET_FILE:${target}>")
  endforeach()
  add_test(NAME examples.libfuzzer COMMAND_EXPAND_LISTS
    COMMAND sh "${PROJECT_SOURCE_DIR}/tests/kit/libfuzzer_test.sh"
            "${METALLIC_CLANG}" -std=c++20 "-I$<JOIN:$<TARGET_PROPERTY:metallic_kit,INCLUDE_DIRECTORIES>,;-I>"
            "${CMAKE_CURRENT_SOURCE_DIR}/cpp/increment_fuzzer.cpp" ${kit_files} ${METALLIC_GMP_LDFLAGS})
endif()
