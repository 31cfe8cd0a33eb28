#include "command.hpp"

namespace metallic::cli {

Command replay_command() {
  return {.name = "replay", .summary = "Not built yet", .run = [](const Arguments&) {
            return ExitStatus::undecided;
          }};
}

}  // namespace metallic::cli
