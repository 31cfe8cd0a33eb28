#include "junit.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "escape.hpp"
#include "formats.hpp"
#include "phrases.hpp"

namespace metallic::reports {
namespace {

JunitSuites suites_of(const results::CheckRun& run) {
  const Audit audit(run);
  JunitSuites suites;
  for (const ClaimList& source : audit.sources()) {
    // Two files may give a claim the same name, and some servers keep one test of a class and a name.
    const std::string name = audit.is_of_paper() ? source.front()->claim.source : subject_phrase(run);
    if (suites.empty() || suites.back().name != name) suites.push_back({name});
    for (const results::ClaimResult* result : source) {
      const bool skipped = result->verdict == results::Verdict::skipped && is_as_expected(*result);
      suites.back().cases.push_back(
          {result->claim.id, skipped ? "skipped" : element_for(exit_status(*result)),
           surprise_phrase(*result), explain(*result, audit.find(result->claim.repair))});
    }
  }
  if (run.incomplete || (audit.surprises().empty() && exit_status(run) != results::ExitStatus::as_expected))
    suites.push_back({"check", {{"run", "error", conclusion(run)}}});
  return suites;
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

auto count_of(std::string_view element, const std::vector<JunitCase>& cases) {
  return std::count_if(cases.begin(), cases.end(),
                       [&](const JunitCase& test) { return test.element == element; });
}

/// The junit-10 schema allows `skipped` on a suite only.
std::string counts_of(const std::vector<JunitCase>& cases) {
  return fmt::format(R"(tests="{}" failures="{}" errors="{}" time="0")", cases.size(),
                     count_of("failure", cases), count_of("error", cases));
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
    body += fmt::format("  <testsuite name=\"{}\" {} skipped=\"{}\">\n", escape_xml(suite.name),
                        counts_of(suite.cases), count_of("skipped", suite.cases));
    for (const JunitCase& test : suite.cases) body += case_xml(test, suite.name);
    body += "  </testsuite>\n";
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"metallic {}\" {}>\n{}</testsuites>\n",
      kind_of(run), counts_of(all), body);
}

}  // namespace metallic::reports
