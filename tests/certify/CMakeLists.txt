metallic_tests(certify metallic_certify metallic_proofs test_support)
# Some tests misuse the rules through the writer's own ledger.
target_include_directories(certify_tests PRIVATE ${PROJECT_SOURCE_DIR}/proofs/src)

add_executable(certificate_trial trial/main.cpp)
target_link_libraries(certificate_trial PRIVATE metallic_certify metallic_proofs)
metallic_compile_options(certificate_trial)
