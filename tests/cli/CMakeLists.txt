metallic_tests(cli test_support)
