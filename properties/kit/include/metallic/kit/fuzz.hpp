#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "metallic/cases/p_list.hpp"
#include "metallic/kit/candidate.hpp"
#include "metallic/kit/request.hpp"
#include "metallic/results/fuzz_run.hpp"

namespace metallic::kit {

/// The most digits in a saved request. The oracles keep every weight, which is quadratic in the length.
inline constexpr std::int64_t kLongestRequest = cases::kLongestGivenInput;

class Vocabulary;

/// The most that time may grow with length. With `none` it is only measured.
enum class GrowthBound { none, linear, quadratic };

/// Follows a run. Any of the functions may be empty.
struct Watcher {
  /// Called often, with a few words on what is being done and the counts so far.
  std::function<void(const std::string& activity, std::uint64_t cases, std::size_t failures)> on_progress{};
  std::function<void(const results::FuzzFailure&)> on_failure{};
  /// Once it is true, the run returns what it has found, marked as incomplete.
  std::function<bool()> should_stop{};
};

struct Options {
  cases::PList p_list = cases::PList::standard();
  std::uint64_t seed = 1;
  /// The search ends at the first of these two bounds. The cases are distinct and shared by all operations,
  /// and the time does not count the shrinking of failures. Without `time`, a seed always gives the same
  /// cases.
  std::optional<std::uint64_t> cases = 10'000;
  std::optional<Seconds> time{};
  /// For each reply of a program.
  Seconds timeout{2};
  /// Generated words have up to about this many digits.
  std::int64_t max_length = 300;
  /// A folder whose requests are sent first and which gets each new failure; empty for none.
  std::string corpus{};
  /// Only {p,4} for 4, or {p+2,3} for 3.
  std::optional<int> q{};
  /// As for `cases::with_trees`; empty for `white` and `black`.
  std::string trees{};
  /// Gives the expected replies in place of the oracles.
  Candidate* reference = nullptr;
  /// If set, each operation that passes is then timed at doubling lengths.
  std::optional<GrowthBound> growth{};
  /// For a corpus that names operations of one's own besides those of the run.
  Vocabulary* vocabulary = nullptr;
  /// How `metallic replay` gets at the candidate, if not by `--` and its command.
  std::vector<std::string> replay_words{};
  Watcher watcher{};
};

/// Sends saved failures, then small cases in order, then generated ones, and compares with the oracles.
/// An operation is dropped at its first failure, which is shrunk. Throws `Error` for a bad corpus, a
/// program that cannot be started, or an operation with nothing to judge it by.
results::FuzzRun fuzz(Candidate& candidate, const Operations& operations, const Options& options);

/// Sends exactly these requests, in order, and reports each that fails.
results::FuzzRun replay(Candidate& candidate, const Requests& requests, Seconds timeout);
/// Likewise, with the timeout, the reference, the growth and the watcher of the options. It leaves out the
/// requests of other tilings and trees, if those are set.
results::FuzzRun replay_with(Candidate& candidate, const Requests& requests, const Options& options);

/// The requests that show a reported failure: its own, after any that must come before it.
Requests requests_of(const results::FuzzFailure& failure);

}  // namespace metallic::kit
