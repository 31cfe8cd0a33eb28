#include <algorithm>
#include <condition_variable>
#include <mutex>
#include <thread>

#include "metallic/claims/check.hpp"
#include "smt_export.hpp"

namespace metallic::claims {
namespace {

/// The workers share it, since an interrupted run does not wait for them.
struct Work {
  std::vector<const Claim*> claims;
  Options options;
  Progress progress;
  std::vector<std::optional<results::ClaimResult>> results{claims.size()};
  std::size_t next = 0;
  std::size_t finished = 0;
  bool abandoned = false;
  std::exception_ptr fault{};
  std::mutex mutex{};
  std::condition_variable changed{};

  void run() {
    std::unique_lock lock(mutex);
    try {
      while (next < claims.size() && !abandoned) {
        const std::size_t i = next++;
        lock.unlock();
        results::ClaimResult result = check(*claims[i], options);
        lock.lock();
        if (abandoned) break;
        results[i] = std::move(result);
        ++finished;
        if (progress) progress(finished, *results[i]);
      }
    } catch (...) {
      if (!lock.owns_lock()) lock.lock();
      fault = std::current_exception();
      abandoned = true;
    }
    changed.notify_all();
  }
};

}  // namespace

std::vector<results::ClaimResult> check_all(const std::vector<const Claim*>& claims, const Options& options,
                                            std::size_t jobs, const Progress& progress,
                                            const std::atomic<bool>* interrupted) {
  constexpr std::chrono::milliseconds kPatience(50);
  prepare_folder(options.smt_folder);
  prepare_folder(options.certificate_folder);
  const std::shared_ptr<Work> work(new Work{claims, options, progress});
  std::vector<std::jthread> workers;
  for (std::size_t job = 0; job < std::min(jobs, claims.size()); ++job)
    workers.emplace_back([work] { work->run(); });
  std::vector<results::ClaimResult> results;
  {
    std::unique_lock lock(work->mutex);
    while (work->finished < claims.size() && !work->abandoned) {
      work->changed.wait_for(lock, kPatience);
      if (interrupted == nullptr || !*interrupted) continue;
      work->abandoned = true;
      for (std::jthread& worker : workers) worker.detach();
    }
    if (work->fault) std::rethrow_exception(work->fault);
    for (auto& result : work->results) {
      if (result) results.push_back(std::move(*result));
    }
  }
  export_smt(results, options.smt_folder);
  return results;
}

}  // namespace metallic::claims
