#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "metallic/cases/choices.hpp"
#include "metallic/cases/operations.hpp"

// Long requests. They are built by the library, since the oracles take quadratic time and memory.
namespace metallic::kit {

/// What the requests of one measurement share.
struct Setting {
  std::int64_t p;
  std::string tree;
  int q;
};

struct Family {
  std::string name;
  /// The digits of the first argument, and of each later one, which is no larger.
  cases::Digits (*first)(std::int64_t p, std::int64_t length, cases::Choices&);
  cases::Digits (*later)(std::int64_t p, std::int64_t length, cases::Choices&);
  /// As a tile, the first lies on the left border of its sector.
  bool is_leftmost = false;
};

/// Random codes, and those at which carries, borrows, patterns and borders go furthest.
const std::vector<Family>& families();

/// It may be invalid, as when the family has no such son. `length` is at least 4.
std::string long_request(const cases::Operation& operation, const Family& family, const Setting& setting,
                         std::int64_t length, cases::Choices& choices);

}  // namespace metallic::kit
