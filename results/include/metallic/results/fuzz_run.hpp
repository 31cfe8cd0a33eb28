#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace metallic::results {

/// `slow` is time that grows faster than the bound that was asked for.
enum class FailureKind { wrong, crash, timeout, malformed, slow };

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
  /// The distinct requests that were answered.
  std::uint64_t cases = 0;
  /// The p, lengths and classes of input reached, in words.
  std::string covered{};
  /// Not empty when so little was answered that it tells nothing: the cause.
  std::string undecided{};
};

struct Timing {
  std::uint64_t digits = 0;
  /// For one request.
  double seconds = 0;
};

/// The time that one family of inputs takes, at doubling lengths.
struct FamilyGrowth {
  std::string family{};
  double exponent = 0;
  std::vector<Timing> timings{};
};

/// Time against length for one operation. The exponent is that of the worst family.
struct Growth {
  std::string op{};
  double exponent = 0;
  std::string family{};
  /// `linear`, `quadratic`, or empty if none was asked for.
  std::string bound{};
  /// `passed`, `slow` or `undecided`; `measured` without a bound.
  std::string outcome{};
  /// The p, the clock, and what cut the timing short, in words.
  std::string note{};
  std::vector<FamilyGrowth> families{};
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
  /// The run was stopped from outside. It is then undecided as well.
  bool incomplete = false;
  /// The program that stood in for the oracles, if any.
  std::vector<std::string> reference{};
  std::vector<Growth> growth{};
};

}  // namespace metallic::results
