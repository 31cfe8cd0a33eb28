cmake_minimum_required(VERSION 3.21)
project(metallic VERSION 0.1.0 LANGUAGES CXX)

option(METALLIC_HARNESS "Build the program as well as the library" ${PROJECT_IS_TOP_LEVEL})
option(METALLIC_INSTALL "Provide the install and package rules" ${PROJECT_IS_TOP_LEVEL})
option(METALLIC_TESTS "Build the tests" OFF)
option(METALLIC_BENCH "Build the benchmarks" OFF)
option(METALLIC_STRICT "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)

include(cmake/Dependencies.cmake)
include(cmake/Room.cmake)

add_subdirectory(lib)
if(METALLIC_HARNESS)
  # Outside the library, -O3 only makes the build longer.
  string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
  # Joining sources spares most of the time that goes into headers. -DCMAKE_UNITY_BUILD=OFF rebuilds less.
  if(CMAKE_BUILD_TYPE STREQUAL "Release" AND NOT DEFINED CMAKE_UNITY_BUILD)
    set(CMAKE_UNITY_BUILD ON)
    set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)
  endif()
  foreach(room io oracles results language meaning conditions certify proofs properties reports cli)
    add_subdirectory(${room})
  endforeach()
endif()

if(METALLIC_INSTALL)
  include(cmake/Install.cmake)
  include(cmake/Package.cmake)
endif()

if(METALLIC_BENCH)
  add_subdirectory(bench)
endif()

if(METALLIC_TESTS)
  if(NOT METALLIC_HARNESS)
    message(FATAL_ERROR "The tests run the program: METALLIC_TESTS needs METALLIC_HARNESS")
  endif()
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(examples)
endif()
