#pragma once

#include <sys/types.h>

#include <vector>

#include "metallic/kit/candidate.hpp"

// What /proc tells of processes. What it does not tell counts as nothing.
namespace metallic::kit {

struct Process {
  pid_t pid = 0;
  pid_t parent = 0;
  pid_t session = 0;
};

std::vector<Process> all_processes();

Usage usage_of(const std::vector<pid_t>& processes);
/// How long this thread has been ready to run without a processor.
Seconds own_waiting();

}  // namespace metallic::kit
