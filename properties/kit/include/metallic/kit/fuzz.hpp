#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "metallic/cases/p_list.hpp"
#include "metallic/kit/candidate.hpp"
#include "metallic/kit/request.hpp"
#include "metallic/results/fuzz_run.hpp"

namespace metallic::kit {

/// The most digits in a saved request. The oracles keep every weight, which is quadratic in the length.
inline constexpr std::int64_t kLongestRequest = 5000;

struct Options {
  cases::PList p_list = cases::PList::standard();
  std::uint64_t seed = 1;
  /// The search ends at the first of these two bounds. The cases are shared by all operations, and the
  /// time does not count the shrinking of failures. Without `time`, a seed always gives the same cases.
  std::optional<std::uint64_t> cases = 10'000;
  std::optional<Seconds> time{};
  /// For each reply of a program.
  Seconds timeout{2};
  /// Generated words have up to about this many digits.
  std::int64_t max_length = 300;
  /// A folder whose requests are sent first and which gets each new failure; empty for none.
  std::string corpus{};
};

/// Sends saved failures, then small cases in order, then generated ones, and compares with the oracles.
/// An operation is dropped at its first failure, which is shrunk. Throws `Error` for a bad corpus or a
/// program that cannot be started.
results::FuzzRun fuzz(Candidate& candidate, const Operations& operations, const Options& options);

/// Sends exactly these requests, in order, and reports each that fails.
results::FuzzRun replay(Candidate& candidate, const Requests& requests, Seconds timeout);

/// The requests that show a reported failure: its own, after any that must come before it.
Requests requests_of(const results::FuzzFailure& failure);

}  // namespace metallic::kit
