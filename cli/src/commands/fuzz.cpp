#include "command.hpp"

namespace metallic::cli {

Command fuzz_command() {
  return {.name = "fuzz", .summary = "Not built yet", .run = [](const Arguments&) {
            return ExitStatus::undecided;
          }};
}

}  // namespace metallic::cli
