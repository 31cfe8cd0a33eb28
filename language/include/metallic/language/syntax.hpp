#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "metallic/language/pattern.hpp"
#include "metallic/language/statement.hpp"
#include "metallic/language/vocabulary.hpp"
#include "metallic/number.hpp"

// A parsed formula: definitions are expanded, and negations are pushed down to atoms and quantifiers.
namespace metallic::language {

/// An integer, undefined if one of its functions is.
struct Sum {
  /// A factor times a variable, or times a function of sums.
  struct Summand {
    Number factor = 1;
    std::size_t variable = 0;
    const Symbol* function = nullptr;
    std::vector<Sum> arguments{};
    /// For a symbol of trees, none or the i and j of its placement: sums of literals, p and parameters.
    std::vector<Sum> ranks{};
  };

  std::vector<Summand> summands{};
  Number p_factor = 0;
  Number constant = 0;
  /// It is then one summand, and takes no part in arithmetic.
  bool is_word = false;
  /// How deep it nests and how many summands it holds in all.
  int depth = 0;
  std::size_t size = 1;

  std::optional<std::size_t> as_variable() const;
  bool is_literal() const { return summands.empty() && p_factor == 0; }
};

using Summand = Sum::Summand;

Sum operator+(Sum a, const Sum& b);
Sum operator*(const Number& factor, Sum sum);
Sum applied(const Symbol& function, std::vector<Sum> arguments, std::vector<Sum> ranks = {});
/// With `q*` if a factor is linear in p, and with `*` only if there is no other way.
Sum product_of(const Sum& a, const Sum& b);

/// A comparison is the set of the signs that it allows.
inline constexpr unsigned kLess = 1;
inline constexpr unsigned kEqual = 2;
inline constexpr unsigned kGreater = 4;

enum class Shape { atom, conjunction, disjunction, equivalence, exists };

/// The parts, joined as `shape` says. Nested joins of that shape are flattened, and a lone part stands for
/// itself.
template <class Tree>
Tree joined(Shape shape, std::vector<Tree> parts) {
  if (parts.size() == 1) return std::move(parts.front());
  Tree all{.shape = shape};
  for (Tree& part : parts) {
    if (part.shape != shape || part.negated) {
      all.parts.push_back(std::move(part));
    } else {
      for (Tree& inner : part.parts) all.parts.push_back(std::move(inner));
    }
  }
  return all;
}

struct Formula {
  Shape shape = Shape::atom;
  /// Only for an atom or a quantifier.
  bool negated = false;
  std::vector<Formula> parts{};
  std::size_t variable = 0;

  // An atom has one of these. A comparison holds its one argument against 0.
  unsigned signs = 0;
  const Symbol* predicate = nullptr;
  std::shared_ptr<const Pattern> pattern{};
  std::shared_ptr<const Relations::Entry> relation{};

  std::vector<Sum> arguments{};
  /// As for a summand.
  std::vector<Sum> ranks{};
  /// Whether it was written to the left of a `->`.
  bool is_premise = false;
};

Formula negation_of(Formula formula);

/// Calls `visit` for each atom.
void for_each_atom(const Formula& formula, const std::function<void(const Formula&)>& visit);
/// Calls `visit` for each summand, those of arguments and ranks included.
void for_each_summand(const Sum& sum, const std::function<void(const Summand&)>& visit);
void for_each_summand(const Formula& formula, const std::function<void(const Summand&)>& visit);

struct Statement::Syntax {
  std::vector<Variable> variables{};
  /// The parameters, the free variables, then those of the outermost universal quantifiers.
  std::vector<std::size_t> inputs{};
  /// What a counterexample satisfies.
  Formula failure{};
  /// Keeps alive the symbols that are not of the vocabulary.
  std::vector<std::shared_ptr<const Symbol>> calls{};
};

/// The given names are variables 0, 1, ... Throws `SyntaxFault`. Here `failure` keeps all its quantifiers.
Statement::Syntax parse_syntax(std::string_view text, const Relations& relations,
                               const std::vector<std::string>& names = {});

}  // namespace metallic::language
