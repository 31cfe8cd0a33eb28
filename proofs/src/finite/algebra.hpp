#pragma once

#include "finite/linear.hpp"

namespace metallic::proofs::finite {

/// An integer: a linear part, and what some machines give. It is undefined where one of them is.
struct Form {
  Linear linear{};
  Number constant = 0;
  std::vector<std::pair<Number, Machine>> outputs{};

  static Form of(Track track) { return {{{track, {1, 0}}}}; }
  static Form of(Machine machine);
  void add(const Number& factor, const Form& other);
};

/// Sets of tuples of numbers and words, as minimal machines that accept nothing but codes on the tracks of
/// numbers. Tracks are opened and closed like brackets, so a quantifier always hides the last.
class Algebra {
 public:
  explicit Algebra(const Numeration& numeration) : numeration_(numeration) {}

  const Numeration& numeration() const { return numeration_; }
  bool is_word(Track track) const { return is_word_[track]; }

  Track open(bool is_word);
  /// The tuples for which the last open track has some value in the set.
  Machine close(const Machine& set);

  /// The set of any machine with the outputs 0 and 1.
  Machine set_of(const Machine& machine) const;
  Machine truth(bool holds) const { return constant(numeration_.radix(), holds ? 1 : 0); }
  /// All the values of a track.
  Machine anything(Track track) const;
  Machine complement(Machine set) const;
  Machine both(const Machine& a, const Machine& b) const;
  Machine either(const Machine& a, const Machine& b) const;
  Machine alike(const Machine& a, const Machine& b) const;

  /// Where the form is defined and has one of the signs of a comparison.
  Machine compared(Form form, unsigned signs);
  /// Gives the remainder, or `kUndefined`.
  Machine remainder(const Form& form, const Number& modulus) const;

 private:
  Machine sum_of_outputs(const Form& form) const;

  Numeration numeration_;
  std::vector<bool> is_word_;
};

}  // namespace metallic::proofs::finite
