#include "command.hpp"

namespace metallic::cli {

Command tiling_command() {
  return {.name = "tiling", .summary = "Not built yet", .run = [](const Arguments&) {
            return ExitStatus::undecided;
          }};
}

}  // namespace metallic::cli
