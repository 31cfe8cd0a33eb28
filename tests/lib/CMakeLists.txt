metallic_tests(lib metallic)
