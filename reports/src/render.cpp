#include "metallic/reports/render.hpp"

namespace metallic::reports {

Format choose_format(const std::string& /*name*/, const std::string& /*path*/) { return Format::text; }

std::string plain_text(const std::string& prose) { return prose; }

std::string explain(const results::ClaimResult& result, const results::ClaimResult* /*repair*/) {
  std::string text = result.claim.id + " " + std::string(name_of(result.verdict));
  if (result.verdict != result.expected) text += " UNEXPECTED";
  if (const auto& found = result.counterexample) {
    text += " p=" + found->p;
    for (const auto& input : found->inputs) text += " " + input.first + "=" + input.second;
    text += " claimed " + found->discrepancy.claimed + " actual " + found->discrepancy.actual;
  }
  return text + " " + result.message + "\n";
}

std::string render(const results::Run& run, Format /*format*/) {
  std::string text;
  if (const auto* check = std::get_if<results::CheckRun>(&run)) {
    for (const auto& result : check->claims) text += explain(result, nullptr);
  }
  return text;
}

}  // namespace metallic::reports
