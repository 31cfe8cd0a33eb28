#pragma once

#include <type_traits>

namespace metallic::reports::schema {

/// `T` is `Wanted`, const or not.
template <class T, class Wanted>
concept Is = std::is_same_v<std::remove_const_t<T>, Wanted>;

/// A 64-bit number that is spelt as a string, so that no reader rounds it.
template <class Integer>
struct Quoted {
  Integer* value;
};

template <class Integer>
Quoted<Integer> quoted(Integer& value) {
  return {&value};
}

}  // namespace metallic::reports::schema
