metallic_tests(proofs metallic_proofs metallic_oracles test_support)
# The elimination of digits is trusted, so it is tested on its own.
target_include_directories(proofs_tests PRIVATE ${PROJECT_SOURCE_DIR}/proofs/src)
