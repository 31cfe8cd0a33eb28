cmake_minimum_required(VERSION 3.21)
project(user LANGUAGES CXX)

find_package(metallic 0.1 REQUIRED COMPONENTS kit)

add_library(adder SHARED adder.cpp)
target_link_libraries(adder PRIVATE metallic::metallic)

add_executable(user main.cpp)
target_link_libraries(user PRIVATE adder metallic::kit)
