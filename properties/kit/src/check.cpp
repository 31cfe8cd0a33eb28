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
  for (const results::Growth& growth : report.run.growth)
    out << growth.op << ": exponent " << growth.exponent << " on " << growth.family << ", " << growth.outcome
        << "\n";
  return out;
}

Report check_lines(const std::vector<std::string>& operations, const LineFunction& function,
                   const Options& options) {
  FunctionCandidate candidate(function);
  return {fuzz(candidate, operations_named(operations), options)};
}

Report check_lines_of(const cases::Operation& operation, const LineFunction& function,
                      const LineFunction& reference, Options options) {
  FunctionCandidate candidate(function);
  FunctionCandidate second(reference);
  if (reference) options.reference = &second;
  return {fuzz(candidate, {&operation}, options)};
}

}  // namespace metallic::kit
