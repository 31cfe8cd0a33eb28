#include <fmt/core.h>

#include <algorithm>

#include "escape.hpp"
#include "formats.hpp"
#include "phrases.hpp"

namespace metallic::reports {
namespace {

struct JunitCase {
  std::string name;
  /// `failure`, `error`, `skipped`, or empty for a pass.
  std::string element{};
  std::string message{};
  std::string details{};
};

struct JunitSuite {
  std::string name;
  std::vector<JunitCase> cases{};
};

using JunitSuites = std::vector<JunitSuite>;

std::string element_for(results::ExitStatus status) {
  if (status == results::ExitStatus::as_expected) return "";
  return status == results::ExitStatus::failure ? "failure" : "error";
}

JunitSuites suites_of(const results::CheckRun& run) {
  const Audit audit(run);
  JunitSuites suites;
  for (const ClaimList& source : audit.sources()) {
    suites.push_back({source.front()->claim.source});
    for (const results::ClaimResult* result : source) {
      const bool skipped = result->verdict == results::Verdict::skipped && is_as_expected(*result);
      suites.back().cases.push_back(
          {result->claim.id, skipped ? "skipped" : element_for(exit_status(*result)),
           surprise_phrase(*result), explain(*result, audit.find(result->claim.repair))});
    }
  }
  if (audit.surprises().empty() && exit_status(run) != results::ExitStatus::as_expected)
    suites.push_back({"check", {{"run", "error", conclusion(run)}}});
  return suites;
}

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

JunitSuites suites_of(const results::ProveRun& run) {
  const std::string name = run.formula.empty() ? "formula" : shown(joined(lines_of(run.formula), " "));
  return {{"prove", {{name, element_for(exit_status(run)), conclusion(run), to_text(run)}}}};
}

JunitSuite suite_of_changes(const Changes& changes) {
  JunitSuite suite{"changes"};
  for (const Change& change : changes.list) {
    const std::string text = fmt::format("{}: {}", change.kind(), change_phrase(change));
    suite.cases.push_back({shown(change.id), change.is_reversal() ? "failure" : "", text, text});
  }
  if (changes.list.empty()) suite.cases.push_back({"none", "", "", conclusion(changes)});
  return suite;
}

std::string counts_of(const std::vector<JunitCase>& cases) {
  const auto count = [&](std::string_view element) {
    return std::count_if(cases.begin(), cases.end(),
                         [&](const JunitCase& test) { return test.element == element; });
  };
  return fmt::format(R"(tests="{}" failures="{}" errors="{}" skipped="{}" time="0")", cases.size(),
                     count("failure"), count("error"), count("skipped"));
}

std::string case_xml(const JunitCase& test, const std::string& suite) {
  const std::string details = escape_xml_lines(test.details);
  const std::string inner =
      test.element.empty()
          ? "<system-out>" + details + "</system-out>"
          : fmt::format(R"(<{0} message="{1}">{2}</{0}>)", test.element, escape_xml(test.message), details);
  return fmt::format(
      "    <testcase classname=\"metallic.{}\" name=\"{}\" time=\"0\">\n      {}\n    </testcase>\n",
      escape_xml(suite), escape_xml(test.name), inner);
}

}  // namespace

std::string to_junit(const results::Run& run, const Changes* changes) {
  JunitSuites suites = std::visit([](const auto& kind) { return suites_of(kind); }, run);
  if (changes != nullptr) suites.push_back(suite_of_changes(*changes));
  std::vector<JunitCase> all;
  std::string body;
  for (const JunitSuite& suite : suites) {
    all.insert(all.end(), suite.cases.begin(), suite.cases.end());
    body += fmt::format("  <testsuite name=\"{}\" {}>\n", escape_xml(suite.name), counts_of(suite.cases));
    for (const JunitCase& test : suite.cases) body += case_xml(test, suite.name);
    body += "  </testsuite>\n";
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"metallic {}\" {}>\n{}</testsuites>\n",
      kind_of(run), counts_of(all), body);
}

}  // namespace metallic::reports
