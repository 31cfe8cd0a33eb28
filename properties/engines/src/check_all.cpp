#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>

#include "metallic/claims/check.hpp"
#include "smt_export.hpp"

namespace metallic::claims {

std::vector<results::ClaimResult> check_all(const std::vector<const Claim*>& claims, const Options& options,
                                            std::size_t jobs, const Progress& progress) {
  const SmtExport smt_export(options.smt_folder);
  std::vector<results::ClaimResult> results(claims.size());
  std::atomic<std::size_t> next = 0;
  std::mutex reporting;
  std::size_t finished = 0;
  const auto work = [&] {
    for (std::size_t i = next++; i < claims.size(); i = next++) {
      results[i] = check(*claims[i], options);
      const std::lock_guard lock(reporting);
      if (progress) progress(++finished, results[i]);
    }
  };
  {
    std::vector<std::jthread> others;
    for (std::size_t job = 1; job < std::min(jobs, claims.size()); ++job) others.emplace_back(work);
    work();
  }
  smt_export.write(results);
  return results;
}

}  // namespace metallic::claims
