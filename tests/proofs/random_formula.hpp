#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "metallic/oracles/enumerated_tree.hpp"

namespace metallic::proofs {

/// Both trees of one p, enumerated far enough for any term of a random formula.
struct SmallWorld {
  explicit SmallWorld(std::int64_t polygon);

  /// The last number with a code of two digits.
  std::int64_t last_small() const { return (p - 2) * (p - 2) - 2; }

  std::int64_t p;
  /// White, then black.
  std::vector<oracles::EnumeratedTree> trees;
  std::array<std::vector<std::int64_t>, 2> first_sons;
};

/// A formula in x whose variables all have codes of at most two digits, as text and as a function.
/// The function shares nothing with the parser or the automata.
class RandomFormula {
 public:
  enum class Terms {
    basic,
    /// Also quotients, remainders, factors with p, and large literals.
    rich,
    /// Those, and no symbol of codes or trees in the body.
    arithmetic
  };

  explicit RandomFormula(unsigned seed, Terms terms = Terms::basic);

  const std::string& text() const { return text_; }
  /// The same without the bound on x, or on any variable.
  const std::string& body() const { return body_; }
  std::string unbounded_text() const;
  bool holds(const SmallWorld& world, std::int64_t x) const { return holds_(world, {x, 0}); }

 private:
  std::string body_;
  std::string text_;
  std::function<bool(const SmallWorld&, std::array<std::int64_t, 2>)> holds_;
};

}  // namespace metallic::proofs
