#pragma once

#include <cstdint>
#include <optional>

#include "metallic/language/scan.hpp"
#include "metallic/number.hpp"

// What the checker takes numbers and codes to be. A certificate's automata are held against these scans.
namespace metallic::certify {

struct PRange {
  std::int64_t low = System::kSmallestP;
  std::optional<std::int64_t> high{};

  bool operator==(const PRange&) const = default;
};

/// Such as `5..` or `7..9`.
std::string to_string(const PRange& range);

/// Of no argument: `factor q + constant` has one of the signs.
language::Scan bound_scan(std::int64_t factor, std::int64_t constant, unsigned signs);
/// Any word, or one without d c* d.
language::Scan domain_scan(bool is_word);
/// Of two codes: their difference has one of the signs.
language::Scan order_scan(unsigned signs);
/// Of any words: the sum of their values times the factors, plus the constant, has one of the signs.
language::Scan linear_scan(const std::vector<int>& factors, int constant, unsigned signs);
/// The greedy code of the number, for each p in the range. Throws `Error` if there are too many.
language::Scan literal_scan(const Number& number, const PRange& range);
/// Two words agree at place 0, or else the second has 0 there; and likewise at all other places.
language::Scan copy_scan(bool last_agrees, bool others_agree);
/// Holds of each word with a 0 appended and the word itself, and tells its digits apart only among the `low`
/// smallest, of which 0 is one, and the `high` largest.
language::Scan echo_scan(int low, int high);

}  // namespace metallic::certify
