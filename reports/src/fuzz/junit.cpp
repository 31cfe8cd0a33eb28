#include "junit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/crc.hpp>

#include "formats.hpp"
#include "phrases.hpp"

namespace metallic::reports {
namespace {

/// Tools keep one test of each class and name, so the class holds the candidate. A dot would end a package.
std::string suite_name(const results::FuzzRun& run) {
  const std::string command = joined(run.command, " ");
  std::string name = shown(command);
  std::replace(name.begin(), name.end(), '.', '_');
  if (command.size() > kMostShown) {
    boost::crc_32_type checksum;
    checksum.process_bytes(command.data(), command.size());
    name += fmt::format(" {:08x}", checksum.checksum());
  }
  return name.empty() ? "fuzz" : "fuzz." + name;
}

}  // namespace

JunitSuites suites_of(const results::FuzzRun& run) {
  JunitSuite suite{suite_name(run)};
  for (const results::OperationCoverage& operation : operations_of(run)) {
    JunitCase test{operation.op, outcome_of(run, operation) == "passed" ? "" : "skipped",
                   coverage_phrase(operation), coverage_phrase(operation)};
    for (const results::FuzzFailure& failure : run.failures) {
      if (failure.op != operation.op) continue;
      if (test.element != "failure")
        test = {operation.op, "failure",
                fmt::format("{}: {}", name_of(failure.kind), shown(failure.request))};
      test.details += to_text(failure);
    }
    for (const results::Growth& growth : run.growth) {
      if (growth.op == operation.op) test.details += "\n" + growth_phrase(growth);
    }
    suite.cases.push_back(test);
  }
  if (run.failures.empty() && (suite.cases.empty() || exit_status(run) != results::ExitStatus::as_expected))
    suite.cases.push_back({"run", element_for(exit_status(run)), conclusion(run)});
  if (!run.failures.empty() && !run.undecided.empty()) suite.cases.push_back({"run", "error", run.undecided});
  return {suite};
}

}  // namespace metallic::reports
