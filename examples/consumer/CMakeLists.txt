# A project of its own that uses the library: an installed one, or with -DMETALLIC_URL=... one from git.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

if(METALLIC_URL)
  include(FetchContent)
  FetchContent_Declare(metallic GIT_REPOSITORY ${METALLIC_URL} GIT_TAG main)
  FetchContent_MakeAvailable(metallic)
else()
  find_package(metallic 0.1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE metallic::metallic)
