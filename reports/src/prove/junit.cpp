#include "junit.hpp"

#include <fmt/format.h>

#include "formats.hpp"
#include "phrases.hpp"

namespace metallic::reports {

JunitSuites suites_of(const results::ProveRun& run) {
  const std::string name = (run.formula.empty() ? "formula" : shown(joined(lines_of(run.formula), " "))) +
                           (run.p_list.empty() ? "" : " for p in " + shown(run.p_list));
  return {{"prove", {{name, element_for(exit_status(run)), conclusion(run), to_text(run)}}}};
}

}  // namespace metallic::reports
