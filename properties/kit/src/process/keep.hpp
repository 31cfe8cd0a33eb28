#pragma once

#include <sys/types.h>

#include <array>
#include <string>
#include <vector>

namespace metallic::kit {

/// Forks the process that `Keeper` stands for. It sends two `int` on `line`: the errno of starting the
/// command, or 0; and later the command's exit status, or minus the signal that killed it.
pid_t start_keeping(const std::vector<std::string>& command, std::array<int, 3> streams, int line);

}  // namespace metallic::kit
