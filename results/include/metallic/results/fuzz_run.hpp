#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace metallic::results {

enum class FailureKind { wrong, crash, timeout, malformed };

/// Everything from the candidate is raw bytes: possibly invalid UTF-8, markup or control characters.
struct FuzzFailure {
  std::string op{};
  FailureKind kind = FailureKind::wrong;
  /// The shrunk protocol line.
  std::string request{};
  std::string expected{};
  std::string actual{};
  /// What went wrong and what to try, such as the first differing digit or a missing flush.
  std::string diagnosis{};
  std::string stderr_tail{};
  std::string replay{};
};

struct OperationCoverage {
  std::string op{};
  bool supported = true;
  std::uint64_t cases = 0;
  /// The p, lengths and classes of input reached, in words.
  std::string covered{};
};

struct FuzzRun {
  std::string version{};
  std::uint64_t seed = 1;
  std::string ranges{};
  std::vector<std::string> command{};
  std::uint64_t cases = 0;
  std::vector<OperationCoverage> operations{};
  std::vector<FuzzFailure> failures{};
  /// Not empty when the run decided nothing: the cause.
  std::string undecided{};
};

}  // namespace metallic::results
