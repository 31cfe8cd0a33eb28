#include "command.hpp"

namespace metallic::cli {

Command report_command() {
  return {.name = "report", .summary = "Not built yet", .run = [](const Arguments&) {
            return ExitStatus::undecided;
          }};
}

}  // namespace metallic::cli
