#include "tie.hpp"

#include <algorithm>

#include "metallic/cases/enumerate.hpp"
#include "metallic/oracles/greedy.hpp"
#include "metallic/proofs/decide.hpp"

namespace metallic::claims {
namespace {

constexpr std::int64_t kTiedP = 3;
constexpr int kTiedCases = 60;

/// For each input, the index of its variable in the domain.
std::optional<std::vector<std::size_t>> pair_up(const std::vector<proofs::Variable>& inputs,
                                                const cases::Domain& domain) {
  if (inputs.size() != domain.size()) return std::nullopt;
  std::vector<std::size_t> indices;
  for (const proofs::Variable& input : inputs) {
    const auto same = std::find_if(domain.begin(), domain.end(), [&](const cases::Variable& own) {
      return own.name == input.name && (own.kind == cases::Variable::Kind::word) == input.is_word;
    });
    if (same == domain.end()) return std::nullopt;
    indices.push_back(static_cast<std::size_t>(same - domain.begin()));
  }
  return indices;
}

}  // namespace

std::optional<std::string> first_mismatch(const Claim& claim, const proofs::Statement& formula) {
  const auto indices = pair_up(formula.inputs(), claim.domain);
  std::optional<std::string> mismatch;
  const auto compare = [&](const cases::Case& input) {
    proofs::Assignment assignment{input.p};
    for (const std::size_t index : *indices) {
      const cases::Value& value = input.values[index];
      if (value.integer < 0) return;
      assignment.digits.push_back(
          claim.domain[index].has_digits() ? value.digits : oracles::greedy_code(input.p, value.integer));
    }
    const bool failed = claim.check(input).failed();
    if (holds_on_oracles(formula, assignment) != failed) return;
    mismatch = std::string("the formula ") +
               (failed ? "holds but the claim fails" : "fails but the claim holds") + " at " +
               describe(formula, assignment);
  };
  const std::int64_t last = std::min(claim.p_range.high, claim.p_range.low + kTiedP - 1);
  for (std::int64_t p = claim.p_range.low; indices && !mismatch && p <= last; ++p) {
    int seen = 0;
    cases::enumerate(claim.domain, p, [&](const cases::Case& input) {
      compare(input);
      return !mismatch && ++seen < kTiedCases;
    });
  }
  return mismatch;
}

}  // namespace metallic::claims
