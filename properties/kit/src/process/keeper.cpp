#include "process/keeper.hpp"

#include <sys/socket.h>
#include <sys/wait.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstring>
#include <optional>

#include "metallic/error.hpp"
#include "process/keep.hpp"
#include "process/start_advice.hpp"

namespace metallic::kit {
namespace {

/// For the signal handler: one more than the line to each running keeper, and 0 in a free place.
std::array<std::atomic<int>, 8> running_lines{};

void replace_running_line(int from, int to) {
  for (std::atomic<int>& place : running_lines) {
    if (int wanted = from + 1; place.compare_exchange_strong(wanted, to + 1)) return;
  }
}

constexpr std::array kEndingSignals{SIGINT, SIGTERM, SIGHUP, SIGQUIT};

/// The keeper's end of the line closes when it exits.
void hang_up_and_wait(int line) {
  ::shutdown(line, SHUT_WR);
  for (char unread = 0;;) {
    const ssize_t count = ::read(line, &unread, 1);
    if (count == 0 || (count < 0 && errno != EINTR)) return;
  }
}

/// The keeper would clean up anyway. This makes sure that it has done so when the shell's prompt returns.
void clean_up_and_die(int signal) {
  for (const int place : running_lines) {
    if (place > 0) hang_up_and_wait(place - 1);
  }
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

/// A signal that the host program handles or ignores is left alone.
void swap_handlers(void (*from)(int), void (*to)(int)) {
  for (const int signal : kEndingSignals) {
    struct sigaction current {};
    ::sigaction(signal, nullptr, &current);
    if (current.sa_handler == from) std::signal(signal, to);
  }
}

std::optional<int> receive_number(int line) {
  int number = 0;
  ssize_t count = 0;
  do {
    count = ::recv(line, &number, sizeof number, MSG_WAITALL);
  } while (count < 0 && errno == EINTR);
  return count == sizeof number ? std::optional(number) : std::nullopt;
}

}  // namespace

Keeper::Keeper(const std::vector<std::string>& command, std::array<int, 3> streams) {
  std::array<int, 2> ends{};
  if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
    throw std::system_error(errno, std::generic_category(), "socketpair");
  line_ = Descriptor(ends[0]);
  Descriptor keepers_end(ends[1]);
  pid_ = start_keeping(command, streams, keepers_end.get());
  keepers_end.close();
  replace_running_line(-1, line_.get());
  swap_handlers(SIG_DFL, clean_up_and_die);

  if (const int error = receive_number(line_.get()).value_or(ECHILD); error != 0) {
    dismiss();
    throw Error(why_not_started(command.at(0), error));
  }
}

Keeper::~Keeper() { dismiss(); }

void Keeper::dismiss() {
  hang_up_and_wait(line_.get());
  replace_running_line(line_.get(), -1);
  if (std::all_of(running_lines.begin(), running_lines.end(), [](int place) { return place == 0; }))
    swap_handlers(clean_up_and_die, SIG_DFL);
  while (::waitpid(pid_, nullptr, 0) < 0 && errno == EINTR) continue;
}

std::string Keeper::ending() {
  const int end = receive_number(line_.get()).value_or(-SIGKILL);
  if (end >= 0) return "exited with status " + std::to_string(end);
  return "was killed by signal " + std::to_string(-end) + " (" + ::strsignal(-end) + ")";
}

}  // namespace metallic::kit
