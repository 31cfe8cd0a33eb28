#include "command.hpp"

namespace metallic::cli {

Command draw_command() {
  return {.name = "draw", .summary = "Not built yet", .run = [](const Arguments&) {
            return ExitStatus::undecided;
          }};
}

}  // namespace metallic::cli
