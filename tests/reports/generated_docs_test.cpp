#include <gtest/gtest.h>

#include "metallic/io/shell.hpp"
#include "support/program.hpp"

namespace metallic::testing {
namespace {

// The only test that checks every claim at the normal effort. The script fails unless `check` exits with 0.
TEST(FullAudit, IsAsRecordedAndTheGeneratedDocsAreFresh) {
  const Scratch fresh;
  const Finished update =
      run_shell(io::shell_command({source_path("scripts/update-docs"), program_path(), fresh.path()}));
  ASSERT_EQ(update.status, 0) << update.out << update.err;
  for (const std::string name : {"README.md", "docs/errata.md", "docs/images/tiling.svg"}) {
    const Finished diff = run_shell(io::shell_command({"diff", source_path(name), fresh.path(name)}));
    EXPECT_EQ(diff.status, 0) << name << " is stale: run scripts/update-docs\n"
                              << diff.out.substr(0, 4000) << diff.err;
  }
}

}  // namespace
}  // namespace metallic::testing
