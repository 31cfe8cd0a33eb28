#include "process/keeper.hpp"

#include <sys/socket.h>
#include <sys/wait.h>

#include <atomic>
#include <csignal>
#include <cstring>
#include <optional>

#include "metallic/error.hpp"
#include "metallic/text.hpp"
#include "process/keep.hpp"

namespace metallic::kit {
namespace {

/// The line to the running keeper, for the signal handler.
std::atomic<int> running_line{-1};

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
  if (const int line = running_line; line >= 0) hang_up_and_wait(line);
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

std::string why_not_started(const std::string& program, int error) {
  std::string cause = "cannot start " + quote(program) + ": " + std::strerror(error);
  if (error == ENOEXEC) return cause + "; a script needs a #! line, or its interpreter named first";
  if (error == EACCES) return cause + "; make it executable, or name its interpreter first";
  if (error != ENOENT) return cause;
  if (::access(program.c_str(), F_OK) == 0) {
    return cause + (program.find('/') == std::string::npos ? "; for a file in this folder write ./ before it"
                                                           : "; check the interpreter on its #! line");
  }
  if (program.find(' ') == std::string::npos) return cause;
  return cause + "; the command is not passed through a shell, so give each word by itself";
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
  running_line = line_.get();
  swap_handlers(SIG_DFL, clean_up_and_die);

  if (const int error = receive_number(line_.get()).value_or(ECHILD); error != 0) {
    dismiss();
    throw Error(why_not_started(command.at(0), error));
  }
}

Keeper::~Keeper() { dismiss(); }

void Keeper::dismiss() {
  hang_up_and_wait(line_.get());
  running_line = -1;
  swap_handlers(clean_up_and_die, SIG_DFL);
  while (::waitpid(pid_, nullptr, 0) < 0 && errno == EINTR) continue;
}

std::string Keeper::ending() {
  const int end = receive_number(line_.get()).value_or(-SIGKILL);
  if (end >= 0) return "exited with status " + std::to_string(end);
  return "was killed by signal " + std::to_string(-end) + " (" + ::strsignal(-end) + ")";
}

}  // namespace metallic::kit
