#include "command.hpp"

namespace metallic::cli {

Command prove_command() {
  return {.name = "prove", .summary = "Not built yet", .run = [](const Arguments&) {
            return ExitStatus::undecided;
          }};
}

}  // namespace metallic::cli
