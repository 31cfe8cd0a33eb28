// A fault that needs one p, one digit or one length usually spells that number out.
#include <algorithm>
#include <set>

#include "leads.hpp"
#include "metallic/cases/generate.hpp"
#include "metallic/cases/words.hpp"
#include "metallic/meaning/contract.hpp"
#include "metallic/oracles/greedy.hpp"

namespace metallic::claims {
namespace {

using cases::Case;
using language::Algorithm;

class Literals {
 public:
  explicit Literals(const language::Declaration& declared) {
    declared.algorithm ? read(*declared.algorithm) : read(declared.statement->syntax().failure);
  }

  std::vector<std::int64_t> largest(std::size_t most) const {
    return {found_.rbegin(),
            std::next(found_.rbegin(), static_cast<std::ptrdiff_t>(std::min(most, found_.size())))};
  }

 private:
  void add(const Number& literal) {
    // Smaller ones are met by the ordinary cases.
    constexpr std::int64_t kLeast = 13;
    const Number size = abs(literal);
    if (size >= kLeast && size <= System::kLargestP) found_.insert(size.convert_to<std::int64_t>());
  }

  void read(const language::Expr& expr) {
    add(expr.literal);
    for (const language::Expr& operand : expr.operands) read(operand);
  }

  void read(const language::Formula& formula) {
    for_each_atom(formula, [&](const language::Formula& atom) {
      for (const language::Sum& sum : atom.arguments) add(sum.constant);
    });
    for_each_summand(formula, [&](const language::Summand& summand) {
      for (const language::Sum& sum : summand.arguments) add(sum.constant);
      if (summand.function != nullptr && summand.function->algorithm) read(*summand.function->algorithm);
    });
  }

  void read(const Algorithm& algorithm) {
    if (!seen_.insert(&algorithm).second) return;
    for (const language::Instruction& instruction : algorithm.instructions) {
      read(instruction.first);
      read(instruction.second);
      if (instruction.callee) read(*instruction.callee);
    }
    for (const auto* clauses : {&algorithm.preconditions, &algorithm.postconditions}) {
      for (const language::Clause& clause : *clauses) read(clause.syntax.failure);
    }
  }

  std::set<std::int64_t> found_;
  std::set<const Algorithm*> seen_;
};

/// The parts that literals play in one case; 0 for none.
struct Roles {
  std::int64_t p = 0;
  std::int64_t value = 0;
  std::int64_t digit = 0;
  /// A place, a length, or how often a digit occurs.
  std::int64_t size = 0;
};

class Planter {
 public:
  Planter(const cases::Domain& domain, const cases::PList& p_list, cases::Choices& choices)
      : domain_(domain), p_list_(p_list), choices_(choices) {}

  std::optional<Case> with(const Roles& roles) {
    constexpr std::int64_t kShort = 6;
    std::optional<Case> input = cases::generate(domain_, {{p_for(roles)}}, kShort, choices_);
    if (!input) return std::nullopt;
    const std::int64_t size = roles.size > 0 ? near(roles.size) : 0;
    for (std::size_t i = 0; i < domain_.size(); ++i) {
      cases::Value& value = input->values[i];
      if (domain_.size() > 1 && choices_.one_in(4)) continue;
      if (domain_[i].has_digits()) {
        plant(value.digits, input->p, roles, size);
      } else if (size > 0) {
        value.integer = size;
      } else if (domain_[i].kind == cases::Variable::Kind::choice && roles.value + roles.digit > 0) {
        value.integer = near(roles.value + roles.digit);
      }
    }
    return cases::belongs(*input, domain_) ? input : std::nullopt;
  }

 private:
  std::int64_t near(std::int64_t literal) { return literal + choices_.among({0, 0, 0, 1, -1}); }

  /// The literal may also be compared with c or d.
  std::int64_t p_for(const Roles& roles) {
    const std::int64_t named = roles.p > 0 ? roles.p + choices_.among({0, 0, 0, 1, 2, 3, 4}) : 0;
    const std::int64_t p = named >= roles.digit + 3 ? named
                           : roles.digit > 0        ? roles.digit + choices_.between(3, 6)
                                                    : p_list_.listed.front();
    return p_list_.contains(p) ? p : p_list_.listed.back();
  }

  void plant(cases::Digits& digits, std::int64_t p, const Roles& roles, std::int64_t size) {
    if (roles.value > 0) digits = oracles::greedy_code(p, near(roles.value));
    if (size > 0 && choices_.one_in(4)) {
      // With zeros between them, even the digits d make a code.
      const std::int64_t repeated = roles.digit > 0 ? roles.digit : choices_.among({1, p - 4, p - 3, p - 3});
      digits.assign(static_cast<std::size_t>(2 * size - 1), 0);
      for (std::size_t place = 0; place < digits.size(); place += 2) digits[place] = repeated;
      return;
    }
    if (size > 0) {
      digits.resize(static_cast<std::size_t>(size + choices_.between(0, 2)), choices_.among({0, 1, p - 4}));
      digits.back() = 1;
    }
    if (roles.digit == 0) return;
    const auto place = static_cast<std::size_t>(size > 0 ? size : choices_.between(0, std::ssize(digits)));
    digits.resize(std::max(digits.size(), place + 1));
    digits[place] = roles.digit;
  }

  const cases::Domain& domain_;
  const cases::PList& p_list_;
  cases::Choices& choices_;
};

/// Short cases first, as they are cheap and their failures easy to read.
std::vector<Roles> plans_for(const std::vector<std::int64_t>& literals, cases::Choices& choices) {
  constexpr int kTries = 50;
  const auto any = [&]() -> std::int64_t {
    return choices.one_in(2)
               ? 0
               : literals[static_cast<std::size_t>(choices.between(0, std::ssize(literals) - 1))];
  };
  std::vector<Roles> plans;
  for (const std::int64_t literal : literals) {
    for (int i = 0; i < kTries; ++i)
      plans.insert(plans.end(),
                   {{.p = literal}, {.p = any(), .value = literal}, {.p = any(), .digit = literal}});
  }
  for (auto literal = literals.rbegin(); literal != literals.rend(); ++literal) {
    for (int i = 0; i < kTries && *literal <= static_cast<std::int64_t>(meaning::kLongestTable); ++i)
      plans.push_back({.p = any(), .digit = any(), .size = *literal});
  }
  return plans;
}

}  // namespace

Search search_near_literals(const Claim& claim, const language::Declaration& declared,
                            const cases::PList& p_list, std::uint64_t seed) {
  constexpr std::size_t kMostLiterals = 12;
  Search search{{results::Method::random, 0,
                 "with the literals of the text as p, as values, as digits and as lengths"}};
  cases::SeededChoices choices(seed, claim.id);
  Planter planter(claim.domain, p_list, choices);
  for (const Roles& roles : plans_for(Literals(declared).largest(kMostLiterals), choices)) {
    const std::optional<Case> input = planter.with(roles);
    const Outcome outcome = input ? claim.check(*input) : not_applicable();
    search.evidence.cases += outcome.applies() ? 1U : 0U;
    if (!outcome.failed()) continue;
    search.failing = shrunk(claim, *input, p_list);
    break;
  }
  return search;
}

}  // namespace metallic::claims
