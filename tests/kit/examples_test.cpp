#include "running.hpp"

namespace metallic::testing {
namespace {

std::string python_example(const std::string& name) {
  return io::shell_command({"python3", source_path("examples/python/" + name)});
}

TEST(Examples, ThePythonAdderPasses) {
  const Fuzzed found = fuzzed("add father --cases 1500", python_example("adder.py"));
  EXPECT_EQ(found.status, 0);
  EXPECT_EQ(found.run.operations.at(0).cases, 1500);
  EXPECT_FALSE(found.run.operations.at(1).supported);
}

TEST(Examples, TheBuggyPythonAdderIsCaught) {
  const Fuzzed found = fuzzed("add --cases 5000", python_example("adder_buggy.py"));
  EXPECT_TRUE(says(found.failure().request, "add 5 "));
  EXPECT_EQ(found.failure().actual, "2.1.2");
}

TEST(Examples, TheCppCandidatePassesUnlessItIsBuggy) {
  const std::string candidate = io::shell_command({EXAMPLE_CANDIDATE});
  EXPECT_EQ(fuzzed("increment --cases 5000", candidate).status, 0);
  EXPECT_TRUE(says(fuzzed("increment --cases 100000", candidate + " --buggy").failure().request,
                   "increment 5 2.1.1."));
}

}  // namespace
}  // namespace metallic::testing
