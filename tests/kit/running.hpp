#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <vector>

#include "metallic/io/shell.hpp"
#include "metallic/reports/read.hpp"
#include "support/program.hpp"

namespace metallic::testing {

/// The mock's command, for a shell.
inline std::string mock(const std::string& arguments) {
  return io::shell_command({MOCK_CANDIDATE}) + " " + arguments;
}

struct Fuzzed {
  int status;
  results::FuzzRun run;

  /// Throws unless there is exactly one.
  const results::FuzzFailure& failure() const {
    if (run.failures.size() != 1) throw std::runtime_error(std::to_string(run.failures.size()) + " failures");
    return run.failures[0];
  }
};

/// Runs a `fuzz` or `replay` command line with its result in JSON.
inline Fuzzed run_for_result(std::string line) {
  line.insert(std::min(line.find(" -- "), line.size()), " --format json");
  const Finished finished = run_shell(line);
  if (finished.out.empty()) throw std::runtime_error(line + " gave no result: " + finished.err);
  return {finished.status, std::get<results::FuzzRun>(reports::read_run(finished.out, line))};
}

/// The timeout is out of the way of a busy machine.
inline Fuzzed fuzzed(const std::string& options, const std::string& command) {
  const std::string timeout = contains(options, "--timeout") ? "" : " --timeout 60";
  return run_for_result("metallic fuzz " + options + timeout + " -- " + command);
}

inline ::testing::AssertionResult says(const std::string& text, const std::string& part) {
  return ::testing::AssertionResult(contains(text, part)) << "'" << part << "' in: " << text;
}

}  // namespace metallic::testing
