#pragma once

#include <string>
#include <vector>

#include "metallic/language/algorithm.hpp"

namespace metallic::language {

/// An expression in the body of an algorithm, with definitions expanded and before its type is known.
struct Tree {
  enum class Kind {
    literal,
    p,
    local,
    /// Of the table `local`.
    cell,
    slice,
    arithmetic,
    comparison,
    conjunction,
    disjunction,
    negation,
    /// Of `callee`, or else of the built-in function `name`.
    call,
    /// A table and a list, in either order.
    join
  };

  Kind kind = Kind::literal;
  std::size_t offset = 0;
  std::vector<Tree> operands{};
  std::int64_t literal = 0;
  std::size_t local = 0;
  Expr::Kind operation = Expr::Kind::sum;
  unsigned signs = 0;
  std::string name{};
  std::shared_ptr<const Algorithm> callee{};

  bool is_condition() const { return kind >= Kind::comparison && kind <= Kind::negation; }
  std::size_t size() const;
};

}  // namespace metallic::language
