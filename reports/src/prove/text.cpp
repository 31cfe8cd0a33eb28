#include <fmt/format.h>

#include "formats.hpp"
#include "phrases.hpp"
#include "text/page.hpp"

namespace metallic::reports {

std::string conclusion(const results::ProveRun& run) {
  if (run.verdict == results::Verdict::proved) {
    const bool is_one = run.p_list.find_first_of(".,") == std::string::npos;
    const std::string scope = run.p_list.empty() ? "every p >= 5" : (is_one ? "p = " : "p in ") + run.p_list;
    return "proved for " + scope + " and all numbers";
  }
  if (run.verdict != results::Verdict::refuted)
    return std::string(name_of(run.verdict)) + ": neither proved nor refuted";
  const std::string& where = run.fails_where.empty() ? run.fails_for : run.fails_where;
  return where.empty() ? "refuted" : "refuted for " + where;
}

std::string to_text(const results::ProveRun& run) {
  TextPage page;
  page.wrapped("", conclusion(run));
  for (const std::string& warning : run.warnings) page.field("warning", warning);
  if (const auto& found = run.witness) {
    page.field("witness", case_phrase(*found));
    page.steps(found->discrepancy);
  }
  if (const auto& found = run.counterexample) {
    page.counterexample(*found);
    page.steps(found->discrepancy);
  }
  page.field("note", run.message);
  page.field("evidence", run.certificate);
  if (run.counterexample) page.verbatim("replay", run.counterexample->replay);
  return page.text();
}

}  // namespace metallic::reports
