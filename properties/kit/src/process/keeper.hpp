#pragma once

#include <sys/types.h>

#include <array>
#include <string>
#include <vector>

#include "process/descriptor.hpp"

namespace metallic::kit {

/// A process between the harness and the program. It adopts whatever the program leaves behind, and kills
/// all of it once its line to the harness closes. That holds even if the harness dies by SIGKILL, and for
/// descendants that left the process group.
class Keeper {
 public:
  /// `streams` become the program's standard input, output and error. Throws `Error` if it cannot be started.
  Keeper(const std::vector<std::string>& command, std::array<int, 3> streams);
  Keeper(const Keeper&) = delete;
  Keeper& operator=(const Keeper&) = delete;
  /// Returns when every process is gone.
  ~Keeper();

  /// Also the session of the program and of what it starts.
  pid_t pid() const { return pid_; }
  /// Becomes readable when the program has ended.
  int descriptor() const { return line_.get(); }
  /// Waits for the end and tells of it, such as "exited with status 1". Call it once.
  std::string ending();

 private:
  void dismiss();

  Descriptor line_;
  pid_t pid_ = -1;
};

}  // namespace metallic::kit
