#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "metallic/claims/claim.hpp"
#include "metallic/results/check_run.hpp"

namespace metallic::claims {

enum class Effort { quick, normal, deep };

std::string name_of(Effort effort);

struct Options {
  cases::PList p_list = cases::PList::standard();
  std::uint64_t seed = 1;
  Effort effort = Effort::normal;
  /// Where the obligations of the proofs are written as SMT-LIB; empty for nowhere.
  std::string smt_folder{};
  /// Likewise for certificates.
  std::string certificate_folder{};
};

/// The p, lengths and numbers of cases that the options stand for, in words.
std::string describe_ranges(const Options& options);
/// The solver's name and version.
std::string solver_version();

/// Gives the claim to every engine that applies. It does not throw: a fault is the verdict `error`.
results::ClaimResult check(const Claim& claim, const Options& options);

/// Runs the claim on one case, such as a saved counterexample. The result is expected to be `refuted`
/// if the claim is recorded so. Throws `Error` if the inputs are no case of the claim.
results::ClaimResult check_case(const Claim& claim, const std::string& p, const results::Inputs& inputs);

/// Called, one call at a time, as each claim is finished.
using Progress = std::function<void(std::size_t finished, const results::ClaimResult&)>;

/// The results are in the order of `claims`, and the same whatever `jobs` is. Once `interrupted` is set,
/// those that are finished come back at once, and the program must end before the claims go out of scope.
std::vector<results::ClaimResult> check_all(const std::vector<const Claim*>& claims, const Options& options,
                                            std::size_t jobs, const Progress& progress = {},
                                            const std::atomic<bool>* interrupted = nullptr);

}  // namespace metallic::claims
