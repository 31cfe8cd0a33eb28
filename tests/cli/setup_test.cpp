#include <gtest/gtest.h>

#include "metallic/io/shell.hpp"
#include "support/program.hpp"

namespace metallic::testing {
namespace {

TEST(Setup, ChoosesAPackageThatCanBeInstalledOverOneThatIsOnlyMentioned) {
  const std::string script = R"sh(set -eu; source "$0"
    apt-cache() {
      case ${*: -1} in
        mentioned) printf 'mentioned:\n  Installed: (none)\n  Candidate: (none)\n' ;;
        real*) printf 'real:\n  Installed: (none)\n  Candidate: 1:1.83\n' ;;
      esac
    }
    first_available 'unheard|mentioned|real|real-too')sh";
  EXPECT_EQ(run_shell(io::shell_command({"bash", "-c", script, source_path("scripts/setup.sh")})).out,
            "real\n");
}

}  // namespace
}  // namespace metallic::testing
