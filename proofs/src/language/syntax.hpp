#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "language/pattern.hpp"
#include "language/vocabulary.hpp"
#include "metallic/proofs/statement.hpp"

// A parsed formula: definitions are expanded, and negations are pushed down to atoms and quantifiers.
namespace metallic::proofs {

struct Sum;

/// A factor times a variable, or times a function of a sum.
struct Summand {
  std::int64_t factor = 1;
  std::size_t variable = 0;
  const Symbol* function = nullptr;
  std::shared_ptr<const Sum> argument{};
};

/// An integer, undefined if one of its functions is.
struct Sum {
  std::vector<Summand> summands{};
  std::int64_t p_factor = 0;
  std::int64_t constant = 0;
  /// It is then one summand, and takes no part in arithmetic.
  bool is_word = false;
  /// How deep it nests and how many summands it holds in all.
  int depth = 0;
  std::size_t size = 1;

  std::optional<std::size_t> as_variable() const;
  bool is_literal() const { return summands.empty() && p_factor == 0; }
};

Sum operator+(Sum a, const Sum& b);
Sum operator*(std::int64_t factor, Sum sum);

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
};

Formula negation_of(Formula formula);

struct Statement::Syntax {
  std::vector<Variable> variables{};
  /// The free variables, then those of the outermost universal quantifiers.
  std::vector<std::size_t> inputs{};
  /// What a counterexample satisfies.
  Formula failure{};
};

/// The given names are variables 0, 1, ... Throws `SyntaxFault`. Here `failure` keeps all its quantifiers.
Statement::Syntax parse_syntax(std::string_view text, const Relations& relations,
                               const std::vector<std::string>& names = {});

}  // namespace metallic::proofs
