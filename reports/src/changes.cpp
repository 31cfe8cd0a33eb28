#include "metallic/reports/changes.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "metallic/error.hpp"
#include "phrases.hpp"

namespace metallic::reports {
namespace {

results::Inputs verdicts_of(const results::CheckRun& run) {
  results::Inputs verdicts;
  for (const auto& result : run.claims) verdicts.emplace_back(result.claim.id, name_of(result.verdict));
  return verdicts;
}

results::Inputs verdicts_of(const results::FuzzRun& run) {
  results::Inputs verdicts;
  for (const auto& operation : operations_of(run))
    verdicts.emplace_back(operation.op, outcome_of(run, operation));
  return verdicts;
}

results::Inputs verdicts_of(const results::ProveRun& run) {
  // For other p it is another question.
  const std::string range = run.p_list.empty() ? "" : " for p = " + run.p_list;
  return {{(run.formula.empty() ? "formula" : run.formula) + range, std::string(name_of(run.verdict))}};
}

}  // namespace

bool Change::is_reversal() const {
  const auto holds = [](const std::string& verdict) { return verdict == "proved" || verdict == "tested"; };
  return (holds(before) && after == "refuted") || (before == "refuted" && holds(after));
}

std::string_view Change::kind() const {
  if (before.empty()) return "new";
  if (after.empty()) return "vanished";
  return is_reversal() ? "reversed" : "changed";
}

std::size_t Changes::reversals() const {
  return static_cast<std::size_t>(
      std::count_if(list.begin(), list.end(), [](const Change& change) { return change.is_reversal(); }));
}

Changes changes_between(const results::Run& old, const std::string& old_name, const results::Run& now) {
  if (old.index() != now.index()) {
    throw Error(fmt::format("{} is a result of {}, which cannot be compared with one of {}", shown(old_name),
                            kind_of(old), kind_of(now)));
  }
  const auto verdicts = [](const auto& run) { return verdicts_of(run); };
  const results::Inputs before = std::visit(verdicts, old);
  std::map<std::string, std::string> unmatched(before.begin(), before.end());
  Changes changes{old_name};
  for (const auto& verdict : std::visit(verdicts, now)) {
    if (unmatched[verdict.first] != verdict.second)
      changes.list.push_back({verdict.first, unmatched[verdict.first], verdict.second});
    unmatched.erase(verdict.first);
  }
  for (const auto& verdict : before) {
    if (unmatched.contains(verdict.first)) changes.list.push_back({verdict.first, verdict.second, ""});
  }
  return changes;
}

}  // namespace metallic::reports
