#include "process.hpp"

#include <fcntl.h>
#include <malloc.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <thread>

namespace metallic::cli {
namespace {

rlim_t memory_cap() {
  rlim_t cap = RLIM_INFINITY;
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    if (rlimit limit{}; ::getrlimit(resource, &limit) == 0) cap = std::min(cap, limit.rlim_cur);
  }
  return cap;
}

/// A closed stream gets /dev/null the wrong way round, so that using it still fails.
void reserve_standard_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (::fcntl(stream, F_GETFD) < 0) ::open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

void restore_sigpipe() {
  sigset_t broken_pipe;
  ::sigemptyset(&broken_pipe);
  ::sigaddset(&broken_pipe, SIGPIPE);
  ::pthread_sigmask(SIG_UNBLOCK, &broken_pipe, nullptr);
  std::signal(SIGPIPE, SIG_DFL);
}

}  // namespace

void prepare_process() {
  reserve_standard_streams();
  restore_sigpipe();
  std::signal(SIGXFSZ, SIG_IGN);
#ifdef M_ARENA_MAX
  // glibc would reserve 64 MiB of addresses for each thread.
  if (memory_cap() != RLIM_INFINITY) ::mallopt(M_ARENA_MAX, 1);
#endif
}

std::int64_t core_count() { return std::max(1U, std::thread::hardware_concurrency()); }

std::size_t affordable_jobs(std::int64_t wanted) {
  constexpr rlim_t kBytesForAJob = rlim_t{256} << 20;
  return static_cast<std::size_t>(
      std::clamp<rlim_t>(memory_cap() / kBytesForAJob, 1, static_cast<rlim_t>(wanted)));
}

}  // namespace metallic::cli
