#include "metallic/kit/check.hpp"

#include <ostream>

#include "metallic/results/run.hpp"

namespace metallic::kit {

bool Report::passed() const { return results::exit_status(run) == results::ExitStatus::as_expected; }

std::ostream& operator<<(std::ostream& out, const Report& report) {
  for (const results::FuzzFailure& failure : report.run.failures) {
    out << "request:  " << failure.request << "\nexpected: " << failure.expected
        << "\nactual:   " << failure.actual << "\n"
        << failure.diagnosis << "\n";
  }
  if (!report.run.undecided.empty()) out << "undecided: " << report.run.undecided << "\n";
  for (const results::OperationCoverage& operation : report.run.operations) {
    out << operation.op << ": "
        << (operation.supported ? std::to_string(operation.cases) + " cases, " + operation.covered
                                : "unsupported")
        << "\n";
  }
  return out;
}

Report check_lines(const std::vector<std::string>& operations, const LineFunction& function,
                   const Options& options) {
  FunctionCandidate candidate(function);
  return {fuzz(candidate, operations_named(operations), options)};
}

}  // namespace metallic::kit
