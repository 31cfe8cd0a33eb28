#include <gmp.h>
#include <malloc.h>
#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <exception>
#include <string_view>

#include "metallic/results/run.hpp"
#include "process.hpp"

// Z3 and GMP do not survive a failed allocation. So under `ulimit -v`, `-d` or `-s`, a crash for want of
// memory or stack is turned into a message and exit status 3.
namespace metallic::cli {
namespace {

constexpr rlim_t kUsualStack = rlim_t{8} << 20;

std::uintptr_t stack_top = 0;

rlim_t limit_on(int resource) {
  rlimit limit{};
  return ::getrlimit(resource, &limit) == 0 ? limit.rlim_cur : RLIM_INFINITY;
}

rlim_t memory_cap() { return std::min(limit_on(RLIMIT_AS), limit_on(RLIMIT_DATA)); }

[[noreturn]] void give_up(std::string_view line) {
  [[maybe_unused]] const ssize_t written = ::write(STDERR_FILENO, line.data(), line.size());
  ::_exit(static_cast<int>(results::ExitStatus::undecided));
}

[[noreturn]] void give_up_on_memory() { give_up("metallic: out of memory\n"); }

/// `errno` tells of this thread's last allocation, and a trial of the others'.
bool is_memory_exhausted() {
  constexpr std::size_t kTrial = std::size_t{32} << 20;
  return errno == ENOMEM ||
         ::mmap(nullptr, kTrial, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) == MAP_FAILED;
}

void explain_crash(int signal, siginfo_t* fault, void* /*context*/) {
  if (is_memory_exhausted()) give_up_on_memory();
  const std::uintptr_t depth = stack_top - reinterpret_cast<std::uintptr_t>(fault->si_addr);
  if (signal == SIGSEGV && depth < 2 * kUsualStack)
    give_up("metallic: out of stack memory: raise ulimit -s\n");
  std::raise(signal);
}

std::terminate_handler usual_termination = nullptr;

void explain_termination() {
  if (is_memory_exhausted()) give_up_on_memory();
  usual_termination();
}

void watch_for_crashes() {
  if (memory_cap() == RLIM_INFINITY && limit_on(RLIMIT_STACK) >= kUsualStack) return;
  stack_top = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  static std::array<char, 1 << 16> spare_stack;
  const stack_t spare{.ss_sp = spare_stack.data(), .ss_flags = 0, .ss_size = spare_stack.size()};
  ::sigaltstack(&spare, nullptr);
  struct sigaction action {};
  action.sa_sigaction = explain_crash;
  action.sa_flags = static_cast<int>(SA_SIGINFO | SA_ONSTACK | SA_RESETHAND);
  for (const int signal : {SIGSEGV, SIGBUS, SIGABRT}) ::sigaction(signal, &action, nullptr);
  usual_termination = std::set_terminate(explain_termination);
}

// It runs before the constructors of the shared libraries, which allocate too.
[[gnu::used, gnu::section(".preinit_array")]] void (*const kWatchFirst)() = watch_for_crashes;

/// GMP's manual allows such a function neither to return nothing nor to throw.
void* reallocate_for_gmp(void* block, std::size_t /*old_size*/, std::size_t size) {
  void* const moved = std::realloc(block, size);
  if (moved == nullptr) give_up_on_memory();
  return moved;
}

/// A thread's stack is otherwise as large as `ulimit -s`, which may be far too much or too little.
void fix_stacks_of_threads() {
  pthread_attr_t attributes;
  ::pthread_attr_init(&attributes);
  ::pthread_attr_setstacksize(&attributes, kUsualStack);
  ::pthread_setattr_default_np(&attributes);
  ::pthread_attr_destroy(&attributes);
}

}  // namespace

void prepare_memory() {
  mp_set_memory_functions([](std::size_t size) { return reallocate_for_gmp(nullptr, 0, size); },
                          reallocate_for_gmp, nullptr);
  fix_stacks_of_threads();
#ifdef M_ARENA_MAX
  // glibc would reserve 64 MiB of addresses for each thread.
  if (memory_cap() != RLIM_INFINITY) ::mallopt(M_ARENA_MAX, 1);
#endif
}

std::size_t affordable_jobs(std::int64_t wanted) {
  constexpr rlim_t kBytesForAJob = rlim_t{256} << 20;
  return static_cast<std::size_t>(
      std::clamp<rlim_t>(memory_cap() / kBytesForAJob, 1, static_cast<rlim_t>(wanted)));
}

}  // namespace metallic::cli
