#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>

#include "metallic/oracles/basics.hpp"

// Plain handling of digit tables, with no help from the library that is being judged.
namespace metallic::cases {

using oracles::Digits;

/// `digit`, `count` times.
struct Run {
  std::int64_t digit;
  std::int64_t count = 1;
};

/// A word written as on paper, most significant first: `word_of({{d}, {c, k}, {d}})` is d c^k d.
/// Throws `std::logic_error` for a negative count.
Digits word_of(std::initializer_list<Run> runs);

/// `high` followed by `low`, which keeps its leading zeros.
Digits followed_by(const Digits& high, Digits low);
/// Without the last digit; empty stays empty.
Digits dropped(const Digits& digits);
/// Without leading zeros.
Digits trimmed(Digits digits);
/// The last digit; 0 for zero.
inline std::int64_t signature(const Digits& digits) { return digits.empty() ? 0 : digits.front(); }

bool has_forbidden_pattern(std::int64_t p, const Digits& digits);
/// Whether the word ends in d c*.
bool ends_hot(std::int64_t p, const Digits& digits);

/// Dotted, most significant first, without leading zeros. The digits may be any integers.
std::string spell(const Digits& digits);
/// Dotted, in the given order; `0` for none.
std::string spell_path(const oracles::Path& path);

}  // namespace metallic::cases
