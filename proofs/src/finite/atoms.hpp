#pragma once

#include <string>

#include "finite/algebra.hpp"
#include "finite/trees.hpp"
#include "metallic/proofs/language.hpp"

namespace metallic::proofs::finite {

/// Turns atoms into sets. A term stays a `Form` for as long as it can: only an argument that is no variable,
/// and a quotient, take a track of their own.
class Atoms {
 public:
  /// `tracks` gives the track of each variable that is in scope.
  Atoms(Algebra& algebra, const Tracks& tracks) : algebra_(algebra), tracks_(tracks) {}

  /// Leaves out the negation.
  Machine set_of(const Formula& atom);

 private:
  Machine plain_set(const Formula& atom);
  Machine predicate(const Formula& atom, const Tracks& arguments);
  Machine pattern(const Pattern& pattern, Track track, std::vector<std::int64_t> values,
                  std::vector<std::size_t> open);

  Form form_of(const Sum& sum);
  Form form_of_function(const Summand& summand);
  Form quotient(const Sum& dividend, const Number& divisor);
  Track track_of(const Sum& sum);
  Track track_of_word(const Summand& summand);
  Track defined(bool is_word, const std::function<Machine(Track)>& definition);

  /// What `build` gives for the tree of the symbol at the values of the ranks, or `kUndefined`.
  Machine in_tree(const Symbol& symbol, const std::vector<Sum>& ranks,
                  const std::function<Machine(const Tree&)>& build);
  Machine for_each_rank(const Form& rank, int most, const std::function<Machine(int)>& build);
  Machine equal_to(Form form, std::int64_t value, unsigned signs = kEqual);

  std::size_t q() const { return algebra_.numeration().radix(); }

  Algebra& algebra_;
  const Tracks& tracks_;
  /// One for each track that the atom has opened.
  std::vector<Machine> definitions_;
};

}  // namespace metallic::proofs::finite
