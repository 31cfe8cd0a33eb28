#pragma once

#include <string>
#include <vector>

#include "metallic/results/run.hpp"

namespace metallic::reports {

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

inline std::string element_for(results::ExitStatus status) {
  if (status == results::ExitStatus::as_expected) return "";
  return status == results::ExitStatus::failure ? "failure" : "error";
}

JunitSuites suites_of(const results::FuzzRun& run);
JunitSuites suites_of(const results::ProveRun& run);

}  // namespace metallic::reports
