metallic_tests(docs test_support)
