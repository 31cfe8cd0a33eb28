#include <fmt/format.h>

#include "formats.hpp"
#include "phrases.hpp"
#include "text/page.hpp"

namespace metallic::reports {

std::string conclusion(const results::ProveRun& run) {
  if (run.verdict == results::Verdict::proved) return "proved for every p >= 5 and all numbers";
  if (run.verdict != results::Verdict::refuted)
    return std::string(name_of(run.verdict)) + ": neither proved nor refuted";
  return run.fails_for.empty() ? "refuted" : "refuted for " + run.fails_for;
}

std::string to_text(const results::ProveRun& run) {
  TextPage page;
  page.wrapped("", conclusion(run));
  if (const auto& found = run.counterexample) {
    page.counterexample(*found);
    page.steps(found->discrepancy);
  }
  page.field("note", run.message);
  if (run.counterexample) page.verbatim("replay", run.counterexample->replay);
  return page.text();
}

}  // namespace metallic::reports
