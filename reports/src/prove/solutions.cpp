#include "metallic/reports/solutions.hpp"

#include <fmt/format.h>

#include "json/json.hpp"
#include "text/page.hpp"

namespace metallic::reports {
namespace {

std::string headline_of(const results::SolveRun& run) {
  const std::size_t count = run.solutions.size();
  if (!run.message.empty()) return "unknown: the solutions were not found";
  if (count == 0) return "no solution for p = " + run.p;
  if (!run.has_more) return fmt::format("{} for p = {}, and no more", counted(count, "solution"), run.p);
  return fmt::format("the smallest {} for p = {}; there are more",
                     count == 1 ? "solution" : counted(count, "solution"), run.p);
}

Json object_of_inputs(const results::Inputs& inputs) {
  Json object = Json::object();
  for (const auto& input : inputs) object[input.first] = input.second;
  return object;
}

}  // namespace

std::string solutions_as_text(const results::SolveRun& run) {
  TextPage page;
  page.wrapped("", headline_of(run));
  for (const std::string& warning : run.warnings) page.field("warning", warning);
  page.field("note", run.message);
  for (const results::SolveRun::Solution& solution : run.solutions) {
    Lines parts;
    for (std::size_t i = 0; i < solution.values.size(); ++i) {
      parts.push_back(fmt::format("{} = {} [{}]", solution.values[i].first, solution.values[i].second,
                                  solution.digits[i].second));
    }
    page.line("  " + (parts.empty() ? "it is true, and has no free variable" : joined(parts, ", ")));
  }
  return page.text();
}

std::string solutions_as_json(const results::SolveRun& run) {
  Json object{
      {"kind", "solve"}, {"version", run.version}, {"formula", valid_utf8(run.formula)}, {"p", run.p}};
  object["warnings"] = Json::array();
  for (const std::string& warning : run.warnings) object["warnings"].push_back(valid_utf8(warning));
  // An empty list would say that there are none.
  if (!run.message.empty()) {
    object["message"] = run.message;
  } else {
    object["solutions"] = Json::array();
    object["digits"] = Json::array();
    for (const results::SolveRun::Solution& solution : run.solutions) {
      object["solutions"].push_back(object_of_inputs(solution.values));
      object["digits"].push_back(object_of_inputs(solution.digits));
    }
    object["more"] = run.has_more;
  }
  return object.dump(2, ' ', /*ensure_ascii=*/true) + '\n';
}

}  // namespace metallic::reports
