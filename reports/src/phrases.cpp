#include "phrases.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

namespace metallic::reports {

using results::Verdict;

namespace {

std::string expectation_phrase(const results::ClaimResult& result) {
  const std::string expected(name_of(result.expected));
  if (result.claim.form != results::Form::user) return "recorded as " + expected;
  const bool must_hold = result.verdict == Verdict::refuted;
  return must_hold ? "expected to hold" : "expected to be " + expected;
}

}  // namespace

std::string case_phrase(const results::Counterexample& found, std::size_t most) {
  Lines parts;
  if (!found.p.empty()) parts.push_back("p = " + shown(found.p));
  for (const auto& input : found.inputs)
    parts.push_back(shown(input.first) + " = " + shown(input.second, most));
  return joined(parts, ", ");
}

std::string evidence_phrase(const results::Evidence& evidence) {
  const bool proof = evidence.method == results::Method::proof;
  std::string text(name_of(evidence.method));
  if (evidence.method != results::Method::certificate)
    text += ", " + counted(evidence.cases, proof ? "obligation" : "case");
  if (!evidence.detail.empty()) text += ": " + evidence.detail;
  if (!evidence.uses.empty()) text += "; uses " + joined(evidence.uses, ", ");
  return text;
}

std::string brief_evidence(const results::ClaimResult& result) {
  Lines parts;
  for (const results::Evidence& evidence : result.evidence) {
    parts.emplace_back(name_of(evidence.method));
    if (evidence.method == results::Method::exhaustive || evidence.method == results::Method::random)
      parts.back() += " " + counted(evidence.cases, "case");
  }
  return parts.empty() ? result.message : joined(parts, ", ");
}

std::string repair_verdict(const results::ClaimResult* repair) {
  return repair == nullptr ? "not checked in this run" : std::string(name_of(repair->verdict));
}

std::string surprise_phrase(const results::ClaimResult& result) {
  std::string text(name_of(result.verdict));
  if (exit_status(result) == results::ExitStatus::failure) text += ", but " + expectation_phrase(result);
  return result.message.empty() ? text : text + ": " + result.message;
}

std::string ids_phrase(const ClaimList& claims, std::size_t most) {
  Lines ids;
  for (std::size_t i = 0; i < std::min(most, claims.size()); ++i) ids.push_back(claims[i]->claim.id);
  return joined(ids, ", ") + (claims.size() > most ? fmt::format(" and {} more", claims.size() - most) : "");
}

Lines marked_lines(const std::vector<results::ListingLine>& listing) {
  const char* const unmarked = has_changed_lines(listing) ? "  " : "";
  Lines lines;
  for (const results::ListingLine& line : listing)
    lines.push_back((line.removed   ? "- "
                     : line.changed ? "+ "
                                    : unmarked) +
                    printable(without_tabs(line.text)));
  return lines;
}

std::string verdicts_phrase(const ClaimList& claims) {
  std::map<Verdict, std::size_t> counts;
  for (const results::ClaimResult* result : claims) ++counts[result->verdict];
  Lines parts;
  for (const auto& count : counts) parts.push_back(fmt::format("{} {}", count.second, name_of(count.first)));
  return joined(parts, ", ");
}

std::string tally_phrase(const ClaimList& claims) {
  return counted(claims.size(), "claim") + (claims.empty() ? "" : ": " + verdicts_phrase(claims));
}

results::Inputs tallies_by_form(const results::CheckRun& run) {
  std::map<results::Form, ClaimList> forms;
  for (const results::ClaimResult& result : run.claims) forms[result.claim.form].push_back(&result);
  results::Inputs tallies;
  for (const auto& form : forms)
    tallies.emplace_back(form.first == results::Form::user ? "checked" : name_of(form.first),
                         tally_phrase(form.second));
  return tallies;
}

std::string findings_phrase(const std::vector<Finding>& findings) {
  std::map<results::Severity, std::size_t, std::greater<>> counts;
  for (const Finding& finding : findings) ++counts[finding.severity()];
  Lines parts;
  for (const auto& count : counts) parts.push_back(counted(count.second, name_of(count.first)));
  return counted(findings.size(), "finding") + (parts.empty() ? "" : ": " + joined(parts, ", "));
}

std::string subject_phrase(const results::CheckRun& run) {
  return run.files.empty() ? "arXiv:1907.04677" : joined(run.files, ", ");
}

std::string settings_phrase(const results::CheckRun& run) {
  std::string text = fmt::format("seed {}", run.seed);
  if (!run.effort.empty()) text += ", effort " + run.effort;
  if (run.shard.count > 1) text += fmt::format(", shard {}/{}", run.shard.index, run.shard.count);
  return text;
}

std::string_view kind_of(const results::Run& run) {
  constexpr std::array<std::string_view, 3> kKinds{"check", "fuzz", "prove"};
  return kKinds.at(run.index());
}

std::string change_phrase(const Change& change) {
  return change.before + (change.before.empty() || change.after.empty() ? "" : " -> ") + change.after;
}

std::string conclusion(const Changes& changes) {
  const std::string against = " against " + shown(changes.against);
  if (changes.list.empty()) return "No verdict has changed" + against + ".";
  const std::string all = counted(changes.list.size(), "change") + against;
  if (changes.reversals() == 0) return all + ".";
  return "FAILED: " + all + ", with " + counted(changes.reversals(), "verdict") + " reversed.";
}

std::string conclusion(const results::CheckRun& run) {
  const auto count = [&](results::ExitStatus status) {
    return static_cast<std::uint64_t>(
        std::count_if(run.claims.begin(), run.claims.end(),
                      [&](const auto& result) { return exit_status(result) == status; }));
  };
  const std::uint64_t changed = count(results::ExitStatus::failure);
  const std::uint64_t undecided = count(results::ExitStatus::undecided);
  const std::string open = counted(undecided, "claim") + " not decided.";
  const std::string recorded = run.files.empty() ? "recorded" : "expected";
  std::string interruption =
      "INCOMPLETE: interrupted with " + counted(run.claims.size() - undecided, "claim") + " decided.";
  if (changed > 0) {
    return "FAILED: " + counted(changed, "verdict") + " not as " + recorded +
           (undecided > 0 ? ", " + open : ".") + (run.incomplete ? " " + interruption : "");
  }
  if (run.incomplete) return interruption;
  if (undecided > 0) return "UNDECIDED: " + open;
  if (exit_status(results::Run(run)) == results::ExitStatus::undecided)
    return "UNDECIDED: nothing was tested.";
  return run.claims.empty() ? "OK: this shard has no claims."
                            : "OK: every verdict is the " + recorded + " one.";
}

}  // namespace metallic::reports
