#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <optional>

#include "statements.hpp"

// Times `metallic prove` as a user runs it. Each run is a process of its own, since the prover keeps its
// automata and would do a statement faster the second time.
namespace metallic::bench {
namespace {

/// Nothing unless it is proved.
std::optional<double> cpu_seconds(std::vector<std::string> words) {
  words.insert(words.begin(), {METALLIC_PROGRAM, "prove"});
  std::vector<char*> argv(words.size() + 1);
  std::transform(words.begin(), words.end(), argv.begin(), [](std::string& word) { return word.data(); });
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  pid_t child = 0;
  const int fault = posix_spawn(&child, argv.front(), &actions, nullptr, argv.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  int status = 0;
  rusage usage{};
  if (fault != 0 || wait4(child, &status, 0, &usage) != child || status != 0) return std::nullopt;
  return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
         static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

/// The least of three runs, as noise only ever adds time. A target of 0 is none.
std::string cell(const std::vector<std::string>& words, double target) {
  double least = 0;
  for (int run = 0; run < 3; ++run) {
    const std::optional<double> seconds = cpu_seconds(words);
    if (!seconds) return "**not proved**";
    least = run == 0 ? *seconds : std::min(least, *seconds);
  }
  if (target == 0) return fmt::format("{:.0f}", least * 1e3);
  return fmt::format("{:.0f} ({:.0f}{})", least * 1e3, target * 1e3, least <= target ? "" : ": **missed**");
}

double target_beside(double walnut_seconds) {
  return walnut_seconds == 0 ? 0 : std::max(walnut_seconds / 5, 0.03);
}

}  // namespace
}  // namespace metallic::bench

int main() {
  using namespace metallic::bench;
  fmt::print("CPU time of the whole process in ms, and its target in brackets.\n\n");
  fmt::print("| statement | every p | `--p 5` | `--p 7` |\n|---|---|---|---|\n");
  for (const Theorem& theorem : theorems()) {
    fmt::print("| {} | {} | {} | {} |\n", theorem.name,
               cell({theorem.formula}, theorem.is_plain_arithmetic ? 0.2 : 3),
               cell({"--p", "5", theorem.formula}, target_beside(theorem.walnut_seconds_at_5)),
               cell({"--p", "7", theorem.formula}, target_beside(theorem.walnut_seconds_at_7)));
  }
}
