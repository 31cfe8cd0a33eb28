metallic_tests(io test_support)
