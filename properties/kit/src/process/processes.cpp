#include "process/processes.hpp"

#include <cstdint>
#include <ctime>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace metallic::kit {
namespace {

std::vector<std::filesystem::path> entries_of(const std::string& folder) {
  std::vector<std::filesystem::path> entries;
  std::error_code ignored;
  for (std::filesystem::directory_iterator entry(folder, ignored), end; entry != end;
       entry.increment(ignored))
    entries.push_back(entry->path());
  return entries;
}

Seconds waiting_of(const std::filesystem::path& thread) {
  std::int64_t running = 0;
  std::int64_t waiting = 0;
  std::ifstream(thread / "schedstat") >> running >> waiting;
  return std::chrono::nanoseconds(waiting);
}

}  // namespace

std::vector<Process> all_processes() {
  std::vector<Process> all;
  for (const std::filesystem::path& entry : entries_of("/proc")) {
    Process process{static_cast<pid_t>(std::strtol(entry.filename().c_str(), nullptr, 10))};
    std::string stat;
    if (process.pid <= 0 || !std::getline(std::ifstream(entry / "stat"), stat, '\0')) continue;
    // "PID (NAME) STATE PARENT GROUP SESSION ...", where the name may hold anything.
    char state = 0;
    pid_t group = 0;
    std::istringstream(stat.substr(stat.rfind(')') + 1)) >> state >> process.parent >> group >>
        process.session;
    all.push_back(process);
  }
  return all;
}

Usage usage_of(const std::vector<pid_t>& processes) {
  Usage usage;
  for (const pid_t pid : processes) {
    clockid_t clock{};
    timespec time{};
    if (::clock_getcpuclockid(pid, &clock) != 0 || ::clock_gettime(clock, &time) != 0) continue;
    usage.on_processor += std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
    for (const auto& thread : entries_of("/proc/" + std::to_string(pid) + "/task"))
      usage.kept_waiting += waiting_of(thread);
  }
  return usage;
}

Seconds own_waiting() { return waiting_of("/proc/thread-self"); }

}  // namespace metallic::kit
