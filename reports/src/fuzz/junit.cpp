#include "junit.hpp"

#include <fmt/format.h>

#include "formats.hpp"
#include "phrases.hpp"

namespace metallic::reports {

JunitSuites suites_of(const results::FuzzRun& run) {
  JunitSuite suite{"fuzz"};
  for (const results::OperationCoverage& operation : operations_of(run)) {
    JunitCase test{operation.op, operation.cases == 0 || !operation.supported ? "skipped" : "",
                   coverage_phrase(operation), coverage_phrase(operation)};
    for (const results::FuzzFailure& failure : run.failures) {
      if (failure.op != operation.op) continue;
      if (test.element != "failure")
        test = {operation.op, "failure",
                fmt::format("{}: {}", name_of(failure.kind), shown(failure.request))};
      test.details += to_text(failure);
    }
    suite.cases.push_back(test);
  }
  if (run.failures.empty() && (suite.cases.empty() || exit_status(run) != results::ExitStatus::as_expected))
    suite.cases.push_back({"run", element_for(exit_status(run)), conclusion(run)});
  return {suite};
}

}  // namespace metallic::reports
