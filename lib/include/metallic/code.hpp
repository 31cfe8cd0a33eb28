#pragma once

#include <compare>
#include <cstddef>
#include <vector>

#include "metallic/system.hpp"

namespace metallic {

/// Indexed by place: element i is the factor of m_i, so the least significant digit comes first.
using Digits = std::vector<Digit>;

/// Digits in 0..p-3, the forbidden pattern allowed. Leading zeros are dropped.
class Word {
 public:
  /// Throws `Error` for a digit out of range.
  Word(System system, Digits digits);

  System system() const { return system_; }
  const Digits& digits() const& { return digits_; }
  Digits digits() && { return std::move(digits_); }

 private:
  System system_;
  Digits digits_;
};

/// The one word of a number that is free of the forbidden pattern d c* d. Zero has no digits.
class Code {
 public:
  /// Zero.
  explicit Code(System system) : system_(system) {}
  /// Throws `Error`, with the places of the pattern, if the word is not a code.
  explicit Code(Word word);
  /// Throws `Error` for a digit out of range or a forbidden pattern.
  Code(System system, Digits digits) : Code(Word(system, std::move(digits))) {}

  System system() const { return system_; }
  const Digits& digits() const { return digits_; }
  std::size_t size() const { return digits_.size(); }
  bool is_zero() const { return digits_.empty(); }
  /// The digit at a place; 0 beyond the last.
  Digit operator[](std::size_t place) const { return place < size() ? digits_[place] : 0; }

  /// Both throw `Error` for codes of different p.
  std::strong_ordering operator<=>(const Code& other) const;
  bool operator==(const Code& other) const { return (*this <=> other) == 0; }

 private:
  friend class Unchecked;

  System system_;
  Digits digits_;
};

}  // namespace metallic
