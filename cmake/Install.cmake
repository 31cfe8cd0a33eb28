include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# Exports the room as metallic::NAME, with its headers.
function(metallic_install_room target name)
  get_target_property(folder ${target} SOURCE_DIR)
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name})
  install(TARGETS ${target} EXPORT metallicTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(DIRECTORY ${folder}/include/ TYPE INCLUDE)
endfunction()

# Installs what the program prints for the option, so that it cannot be stale.
function(metallic_install_printed option name destination)
  set(file ${PROJECT_BINARY_DIR}/printed/${name})
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/printed)
  # An earlier installation by root may own the file.
  install(CODE "file(REMOVE [[${file}]])
    execute_process(COMMAND [[$<TARGET_FILE:metallic_cli>]] ${option} OUTPUT_FILE [[${file}]]
                    COMMAND_ERROR_IS_FATAL ANY)")
  install(FILES ${file} DESTINATION ${destination})
endfunction()

metallic_install_room(metallic metallic)
if(METALLIC_HARNESS)
  # The fuzzing kit and the rooms behind it. Like the library, they need only Boost and GMP.
  foreach(room kit cases language meaning oracles results io)
    metallic_install_room(metallic_${room} ${room})
  endforeach()
  install(TARGETS metallic_cli)
  if(NOT CMAKE_CROSSCOMPILING)
    metallic_install_printed(--man-page metallic.1 ${CMAKE_INSTALL_MANDIR}/man1)
    metallic_install_printed(--bash-completion metallic ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  endif()
endif()
install(DIRECTORY docs/ TYPE DOC)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/metallic)
install(EXPORT metallicTargets NAMESPACE metallic:: DESTINATION ${package_folder})
write_basic_package_version_file(metallicConfigVersion.cmake COMPATIBILITY SameMinorVersion)
install(FILES cmake/metallicConfig.cmake ${PROJECT_BINARY_DIR}/metallicConfigVersion.cmake
        DESTINATION ${package_folder})
