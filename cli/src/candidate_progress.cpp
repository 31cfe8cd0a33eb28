#include "candidate_progress.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "interrupt.hpp"
#include "messages.hpp"
#include "metallic/text.hpp"

namespace metallic::cli {
namespace {

constexpr kit::Seconds kTerminalPause{0.25};
constexpr kit::Seconds kLogPause{15};
constexpr kit::Seconds kLongestLogPause{300};

std::size_t terminal_columns() {
  constexpr std::size_t kUsual = 80;
  winsize size{};
  return ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : kUsual;
}

}  // namespace

FuzzProgress::FuzzProgress()
    : on_terminal_(::isatty(STDERR_FILENO) == 1), due_(on_terminal_ ? kTerminalPause : kLogPause) {}

kit::Watcher FuzzProgress::watcher() {
  catch_interrupts();
  return {.on_progress =
              [this](const std::string& activity, std::uint64_t cases, std::size_t failures) {
                activity_ = activity;
                cases_ = cases;
                failures_ = failures;
              },
          .on_failure =
              [this](const results::FuzzFailure& failure) {
                constexpr std::size_t kMostShown = 200;
                erase();
                complain("found a failure on " + quote(failure.request) + ": " +
                         failure.diagnosis.substr(0, kMostShown));
              },
          .should_stop =
              [this] {
                show_if_due();
                return interrupted();
              }};
}

void FuzzProgress::show_if_due() {
  const kit::Seconds elapsed = std::chrono::steady_clock::now() - start_;
  if (elapsed < due_) return;
  due_ = elapsed + (on_terminal_ ? kTerminalPause : std::min(elapsed, kLongestLogPause));
  std::string line =
      fmt::format("{:.0f} s, {} cases, {} failed; {}", elapsed.count(), cases_, failures_, activity_);
  if (!on_terminal_) return complain(line);
  // A line that wraps cannot be written over.
  line.resize(std::min(std::max(line.size(), shown_width_), terminal_columns() - 1), ' ');
  shown_width_ = line.size();
  std::fputs(("\r" + line).c_str(), stderr);
}

void FuzzProgress::erase() {
  if (shown_width_ > 0) std::fputs(("\r" + std::string(shown_width_, ' ') + "\r").c_str(), stderr);
  shown_width_ = 0;
}

}  // namespace metallic::cli
