metallic_tests(cases metallic_cases)
