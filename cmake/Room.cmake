function(metallic_compile_options target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  # Spares Boost.Multiprecision the rest of Boost, which halves its compile time.
  if(Boost_VERSION VERSION_GREATER_EQUAL 1.79)
    target_compile_definitions(${target} PRIVATE BOOST_MP_STANDALONE)
  endif()
  if(METALLIC_STRICT)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Werror)
    # With optimisation, GCC 12 sees an overlapping copy in "literal" + std::string.
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12[.]")
      target_compile_options(${target} PRIVATE $<$<CONFIG:Release,RelWithDebInfo>:-Wno-restrict>)
    endif()
  endif()
endfunction()

# A room is a library made of src/ and include/ in the current folder. It sees the headers of the
# rooms it links and of no other, so a forbidden include does not compile.
function(metallic_room target)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
  add_library(${target} STATIC ${sources})
  target_include_directories(${target}
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    PRIVATE src)
  metallic_compile_options(${target})
endfunction()
