#include <fmt/format.h>

#include <algorithm>

#include "phrases.hpp"
#include "places.hpp"
#include "text/parts.hpp"

namespace metallic::reports {
namespace {

constexpr std::size_t kScreenLines = 24;
constexpr std::size_t kScreenColumns = 80;

/// The counterexample in at most `room` columns. The case comes first; the two values share what is left.
std::string brief_counterexample(const results::Counterexample& found, std::size_t room) {
  constexpr std::size_t kLongestInput = 21;
  constexpr std::size_t kShortestValue = 7;
  std::string text = case_phrase(found, kLongestInput);
  for (std::size_t at = 0; (at = text.find(" = ")) != std::string::npos;) text.replace(at, 3, "=");
  std::erase(text, ',');
  const std::string claimed = plain_text(found.discrepancy.claimed);
  const std::string actual = plain_text(found.discrepancy.actual);
  const std::size_t used = text.size() + std::string_view(":  vs ").size();
  if (claimed.empty() || used + 2 * kShortestValue > room) return shown(text, room);
  const std::size_t left = room - used;
  const std::string truth = shown(actual, std::max(left / 2, left - std::min(left, claimed.size())));
  return text + ": " + shown(claimed, left - std::min(left, truth.size())) + " vs " + truth;
}

void write_errata_lines(TextPage& page, const Audit& audit) {
  const std::vector<Finding>& findings = audit.findings();
  constexpr std::size_t kWidestName = 42;
  if (findings.empty()) return;
  Lines names;
  std::size_t width = 0;
  for (const Finding& finding : findings) {
    const std::size_t others = finding.claims.size() - 1;
    names.push_back(finding.lead->claim.id + (others > 0 ? fmt::format(" +{}", others) : ""));
    width = std::max(width, std::min(names.back().size(), kWidestName));
  }
  page.gap();
  page.line(findings_phrase(findings) + " (smallest counterexample: claimed vs actual)");
  for (std::size_t i = 0; i < findings.size(); ++i) {
    const std::string start =
        fmt::format("  {:5}  {:{}}  ", name_of(findings[i].severity()), names[i], width);
    const auto& found = findings[i].lead->counterexample;
    const std::size_t room = TextPage::kWidth - std::min(start.size(), TextPage::kWidth / 2 + 20);
    page.line(start + (found ? brief_counterexample(*found, room) : ""));
  }
}

/// A line for each, or `room` lines of which the last counts the rest.
void write_gravest_lines(TextPage& page, const std::vector<Finding>& gravest, std::size_t room) {
  constexpr std::size_t kWidestId = 40;
  const std::size_t listed = gravest.size() <= room ? gravest.size() : room - 1;
  std::size_t width = 0;
  for (std::size_t i = 0; i < listed; ++i) width = std::max(width, gravest[i].lead->claim.id.size());
  for (std::size_t i = 0; i < listed; ++i) {
    const results::ClaimInfo& claim = gravest[i].lead->claim;
    const std::string line =
        fmt::format("  {:{}}  {}", claim.id, std::min(width, kWidestId), place_phrase(claim));
    page.line(shown(line, kScreenColumns));
  }
  if (listed < gravest.size()) page.line(fmt::format("  and {} more", gravest.size() - listed));
}

}  // namespace

void write_totals(TextPage& page, const Audit& audit) {
  const results::CheckRun& run = audit.run();
  page.gap();
  page.wrapped(
      "", subject_phrase(run) + ", " + settings_phrase(run) + (run.ranges.empty() ? "" : "; " + run.ranges));
  for (const auto& tally : tallies_by_form(run)) page.field(tally.first, tally.second);
  if (!audit.lists_each_claim() || audit.findings().size() > 1) write_errata_lines(page, audit);
}

std::string screenful(const Audit& audit) {
  const results::CheckRun& run = audit.run();
  TextPage top(kScreenColumns);
  top.line(shown(
      subject_phrase(run) + ", " + settings_phrase(run) + (run.p_list.empty() ? "" : ", p = " + run.p_list),
      kScreenColumns));
  for (const auto& tally : tallies_by_form(run)) top.field(tally.first, tally.second);
  top.gap();

  TextPage bottom(kScreenColumns);
  if (audit.is_of_paper()) {
    bottom.line("For one claim: 'metallic explain ID'. For all: add '| less' or '-o audit.html'.");
  }
  bottom.wrapped("", conclusion(run));

  if (!audit.findings().empty()) {
    top.wrapped("", findings_phrase(audit.findings()) +
                        (run.misprints.empty() ? "" : "; and " + counted(run.misprints.size(), "misprint")) +
                        ". The gravest:");
    // One line is for the gap, and one for the shell's prompt.
    const std::size_t used = lines_of(top.text()).size() + lines_of(bottom.text()).size() + 2;
    write_gravest_lines(top, audit.gravest(), kScreenLines - std::min(used, kScreenLines - 1));
    top.gap();
  }
  return top.text() + bottom.text();
}

}  // namespace metallic::reports
