#pragma once

#include "logic/core.hpp"

namespace metallic::proofs {

/// Each subterm gets a variable, quantified as closely as possible: the automata stay narrow, and equal
/// subterms of different formulas become equal subformulas, which are compiled once. All its sums are
/// `normalised`.
class Lowering {
 public:
  Lowering(Core& core, const std::vector<Variable>& variables, const Reading& reading);

  Node lower(const Formula& formula);
  /// That the tracked parameter is at least 2q.
  Node is_large(std::size_t parameter);

 private:
  /// A formula about a variable.
  using About = std::function<Node(std::size_t)>;

  /// A linear form whose tracks are these variables.
  struct Form {
    Linear linear{};
    std::vector<std::size_t> variables{};

    Form with(std::int64_t factor, std::size_t variable) const;
  };
  using AboutForm = std::function<Node(const Form&)>;

  // lower.cpp: formulas and symbols.
  Node atom(const Formula& formula, const std::vector<std::size_t>& arguments = {});
  /// Some new variable satisfies both.
  Node some(const About& definition, const About& use, bool is_word = false);
  /// False if the sum is negative.
  Node with_value(const Sum& sum, const About& use);
  /// Leaves the factor aside.
  Node has_value(const Summand& summand, std::size_t value);
  Node symbol_atom(const Symbol& symbol, const std::vector<Sum>& ranks,
                   const std::vector<std::size_t>& variables);
  bool is_parameter(const Summand& summand) const;
  /// Whether it is a variable that has a track.
  bool is_tracked(const Summand& summand) const;

  // lower_arithmetic.cpp.
  Node comparison(const Sum& difference, unsigned signs, const Form& more);
  Node with_form(Sum sum, const Form& form, const AboutForm& use);
  Node has_sign(Form form, unsigned signs);
  Node bound(const Linear& at_least_zero) const;
  Node is_quotient(const Summand& summand, std::size_t value);
  Node is_multiple(const Form& form, const Sum& divisor);
  Node is_remainder(const Summand& summand, std::size_t value);
  /// For a sum of literals, p and parameters.
  Linear constant_of(const Sum& sum) const;

  Core& core_;
  const std::vector<Variable>& variables_;
  const Reading& reading_;
};

}  // namespace metallic::proofs
