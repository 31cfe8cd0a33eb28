metallic_room(metallic_kit)
add_library(metallic::kit ALIAS metallic_kit)
target_link_libraries(metallic_kit PUBLIC metallic_cases metallic_results metallic_io PRIVATE metallic_meaning)
# Alone in its object file, it brings in the language only for a program that reads a .metallic file.
set_source_files_properties(src/spec.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# The Python driver is compiled in, so that an installed program needs no file beside it.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS src/python/driver.py)
file(READ src/python/driver.py python_driver)
configure_file(src/python/driver_text.hpp.in generated/driver_text.hpp @ONLY)
target_include_directories(metallic_kit PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
