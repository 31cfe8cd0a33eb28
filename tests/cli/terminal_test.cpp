#include <gtest/gtest.h>

#include <algorithm>

#include "metallic/io/shell.hpp"
#include "support/program.hpp"

namespace metallic::testing {
namespace {

/// A saved audit with forty findings.
std::string large_audit() {
  std::string claims;
  for (int i = 0; i < 40; ++i) {
    claims += std::string(i == 0 ? "" : ",") +
              R"({"verdict": "refuted", "expected": "refuted", "id": "lemma-)" + std::to_string(i) + "\"}";
  }
  return R"({"schema": 1, "claims": [)" + claims + "]}";
}

auto lines_on_a_terminal(const std::string& line) {
  const std::string spawn = "import pty, sys; pty.spawn(['sh', '-c', sys.argv[1]])";
  const std::string out = run_shell(io::shell_command({"python3", "-c", spawn, line})).out;
  EXPECT_TRUE(contains(out, "OK: every verdict")) << out;
  return std::count(out.begin(), out.end(), '\n');
}

TEST(Terminal, GetsOneScreenOfALargeAuditAndAPipeGetsAll) {
  const Scratch scratch;
  const std::string report = "metallic report " + scratch.write("audit.json", large_audit());
  EXPECT_LE(lines_on_a_terminal(report), 24);
  EXPECT_LE(lines_on_a_terminal(report + " -o " + scratch.path("audit.txt")), 24);
  EXPECT_TRUE(contains(scratch.read("audit.txt"), "lemma-39: refuted"));
  EXPECT_GT(lines_on_a_terminal(report + " | cat"), 100);
  EXPECT_GT(lines_on_a_terminal(report + " --format text"), 100);
}

}  // namespace
}  // namespace metallic::testing
