#pragma once

#include <cstdint>
#include <optional>

#include "metallic/certify/format.hpp"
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

/// What stays the same along a word.
struct Constant {
  std::int64_t literal = 0;
  std::int64_t of_q = 0;
  std::array<std::int64_t, kMostParameters> of_parameters{};

  /// Such as `1q-2k0+3`.
  std::string name() const;
  language::Term term(const language::Term& q) const;
};

/// Of no argument: the constant has one of the signs.
language::Scan bound_scan(const Constant& constant, unsigned signs);
/// Any word, or one without d c* d.
language::Scan domain_scan(bool is_word);
/// Of two codes: their difference has one of the signs.
language::Scan order_scan(unsigned signs);
/// The sum of the values of the arguments times the factors, plus the constant, has one of the signs. It is
/// right only where the parameters in the constant are at most q.
language::Scan linear_scan(const std::vector<int>& factors, const std::vector<bool>& are_words,
                           const Constant& constant, unsigned signs);
/// The greedy code of the number, for each p in the range. Throws `Error` if there are too many.
language::Scan literal_scan(const Number& number, const PRange& range);
/// Two words agree at place 0, or else the second has 0 there; and likewise at all other places.
language::Scan copy_scan(bool last_agrees, bool others_agree);
/// Holds of each word with a 0 appended and the word itself, and tells its digits apart only among the `low`
/// smallest, of which 0 is one, and the `high` largest.
language::Scan echo_scan(int low, int high);

}  // namespace metallic::certify
