#include "process.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <thread>

namespace metallic::cli {
namespace {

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
}

std::int64_t core_count() { return std::max(1U, std::thread::hardware_concurrency()); }

}  // namespace metallic::cli
