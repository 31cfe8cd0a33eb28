add_subdirectory(cases)
add_subdirectory(kit)
add_subdirectory(claims)
