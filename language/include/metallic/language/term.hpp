#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

// Symbolic integers and conditions. The templates of metallic/steps instantiate with `Term`.
namespace metallic::language {

struct Expression;
using ExpressionPtr = std::shared_ptr<const Expression>;

struct Expression {
  enum class Kind {
    literal,
    variable,
    sum,
    difference,
    product,
    remainder,
    choice,
    equal,
    at_most,
    negation,
    conjunction,
    disjunction
  };

  Kind kind;
  std::vector<ExpressionPtr> operands{};
  std::int64_t value = 0;
  std::string name{};

  bool is_condition() const { return kind >= Kind::equal; }
};

/// An integer of any size.
struct Term {
  /* implicit */ Term(std::int64_t literal = 0);
  explicit Term(const Expression& root);

  ExpressionPtr expression;
};

struct Condition {
  ExpressionPtr expression;
};

using Terms = std::vector<Term>;
using Conditions = std::vector<Condition>;

/// Variables with one name are one variable.
Term variable(const std::string& name);

Term operator+(const Term& a, const Term& b);
Term operator-(const Term& a, const Term& b);
Term operator-(const Term& a);
Term operator*(const Term& a, const Term& b);
/// In 0..modulus-1, also for a negative `a`. Not for scans.
Term operator%(const Term& a, std::int64_t modulus);
Term choose(const Condition& condition, const Term& yes, const Term& no);

Condition operator==(const Term& a, const Term& b);
Condition operator!=(const Term& a, const Term& b);
Condition operator<=(const Term& a, const Term& b);
Condition operator<(const Term& a, const Term& b);
Condition operator>=(const Term& a, const Term& b);
Condition operator>(const Term& a, const Term& b);
/// `low <= a <= high`.
Condition between(const Term& low, const Term& a, const Term& high);

Condition always();
Condition operator!(const Condition& a);
Condition operator&&(const Condition& a, const Condition& b);
Condition operator||(const Condition& a, const Condition& b);
Condition implies(const Condition& a, const Condition& b);
Condition iff(const Condition& a, const Condition& b);
Condition all_of(const Conditions& conditions);

}  // namespace metallic::language
