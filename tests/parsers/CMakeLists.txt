metallic_room(parser_trials)
target_link_libraries(parser_trials PRIVATE metallic::kit metallic_conditions metallic_proofs metallic_reports)

metallic_tests(parsers parser_trials test_support)

# Set by scripts/fuzz-parsers, which compiles everything with clang's instrumentation.
if(METALLIC_FUZZ_PARSERS)
  add_executable(parser_fuzzer libfuzzer/main.cpp)
  target_link_libraries(parser_fuzzer PRIVATE parser_trials)
  target_link_options(parser_fuzzer PRIVATE -fsanitize=fuzzer)
endif()
