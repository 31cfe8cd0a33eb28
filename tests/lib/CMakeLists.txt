metallic_tests(lib metallic test_support)
