#include "process/keep.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <system_error>

#include "process/processes.hpp"

// All but `start_keeping` runs in the forked keeper, with every signal blocked.
namespace metallic::kit {
namespace {

/// The keeper's standard streams are the program's, and its line to the harness comes next.
constexpr int kLine = 3;

void tell_harness(int number) {
  // If the harness is gone, the closed line says so at the next wait.
  [[maybe_unused]] const ssize_t written = ::write(kLine, &number, sizeof number);
}

void arrange_descriptors(std::array<int, 3> streams, int line) {
  std::array kept{streams[0], streams[1], streams[2], line};
  for (int& descriptor : kept) descriptor = ::fcntl(descriptor, F_DUPFD, kLine + 1);
  int place = 0;
  for (const int descriptor : kept) ::dup2(descriptor, place++);
  ::fcntl(kLine, F_SETFD, FD_CLOEXEC);
  ::closefrom(kLine + 1);
}

/// Unlike `execvp`, `posix_spawnp` never hands a file to a shell.
int spawn_program(pid_t& program, char* const* words) {
  sigset_t none;
  sigset_t all;
  ::sigemptyset(&none);
  ::sigfillset(&all);
  posix_spawnattr_t attributes;
  ::posix_spawnattr_init(&attributes);
  ::posix_spawnattr_setflags(&attributes,
                             POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
  ::posix_spawnattr_setsigmask(&attributes, &none);
  ::posix_spawnattr_setsigdefault(&attributes, &all);
  return ::posix_spawnp(&program, words[0], nullptr, &attributes, words, environ);
}

/// The program is not reaped here, so that the number of its group cannot pass to a stranger.
void watch_until_hang_up(pid_t program) {
  sigset_t child_ended;
  ::sigemptyset(&child_ended);
  ::sigaddset(&child_ended, SIGCHLD);
  std::array<pollfd, 2> watched{{{kLine, POLLIN, 0}, {::signalfd(-1, &child_ended, 0), POLLIN, 0}}};
  while (watched[0].revents == 0) {
    if (::poll(watched.data(), watched.size(), -1) <= 0 || watched[1].revents == 0) continue;
    signalfd_siginfo taken{};
    siginfo_t end{};
    if (::read(watched[1].fd, &taken, sizeof taken) < 0) continue;
    ::waitid(P_PID, static_cast<id_t>(program), &end, WEXITED | WNOHANG | WNOWAIT);
    if (end.si_pid != program) continue;
    tell_harness(end.si_code == CLD_EXITED ? end.si_status : -end.si_status);
    watched[1].fd = -1;
  }
}

void kill_adopted_children() {
  for (const Process& process : all_processes()) {
    if (process.parent == ::getpid()) ::kill(process.pid, SIGKILL);
  }
}

void kill_everything(pid_t program) {
  constexpr int kMostWaits = 2000;
  constexpr int kWaitsToASearch = 8;
  ::kill(-program, SIGKILL);
  ::kill(program, SIGKILL);
  ::waitpid(program, nullptr, 0);
  for (int waits = 0; waits < kMostWaits;) {
    const pid_t reaped = ::waitpid(-1, nullptr, WNOHANG);
    if (reaped < 0) return;
    if (reaped > 0) continue;
    if (++waits % kWaitsToASearch == 0) kill_adopted_children();
    ::usleep(1000);
  }
}

[[noreturn]] void keep(char* const* words, std::array<int, 3> streams, int line) noexcept {
  ::setsid();
  ::prctl(PR_SET_CHILD_SUBREAPER, 1);
  std::signal(SIGCHLD, SIG_DFL);
  // Shrinking a crash would write hundreds of core files.
  const rlimit no_core{0, 0};
  ::setrlimit(RLIMIT_CORE, &no_core);
  arrange_descriptors(streams, line);

  pid_t program = 0;
  const int error = spawn_program(program, words);
  for (int stream = 0; stream < kLine; ++stream) ::close(stream);
  tell_harness(error);
  if (error == 0) {
    watch_until_hang_up(program);
    kill_everything(program);
  }
  ::_exit(0);
}

}  // namespace

pid_t start_keeping(const std::vector<std::string>& command, std::array<int, 3> streams, int line) {
  std::vector<std::string> copies = command;
  std::vector<char*> words(copies.size() + 1);
  for (std::size_t i = 0; i < copies.size(); ++i) words[i] = copies[i].data();

  sigset_t all;
  sigset_t before;
  ::sigfillset(&all);
  ::pthread_sigmask(SIG_SETMASK, &all, &before);
  const pid_t keeper = ::fork();
  if (keeper == 0) keep(words.data(), streams, line);
  const int error = errno;
  ::pthread_sigmask(SIG_SETMASK, &before, nullptr);
  if (keeper < 0) throw std::system_error(error, std::generic_category(), "fork");
  return keeper;
}

}  // namespace metallic::kit
