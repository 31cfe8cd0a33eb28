#include <gtest/gtest.h>

#include "support/program.hpp"

namespace metallic::testing {
namespace {

Finished run_under(int kilobytes, const std::string& line) {
  return run_shell("ulimit -v " + std::to_string(kilobytes) + "; " + line);
}

class MemoryCap : public ::testing::Test {
 protected:
  void SetUp() override {
    int enough = 1'000'000;
    if (run_under(enough, "metallic --version").status != 0)
      GTEST_SKIP() << "a sanitizer reserves more addresses than the cap allows";
    for (int step = enough / 2; step > 100; step /= 2) {
      if (run_under(enough - step, "metallic --version").status == 0) enough -= step;
    }
    smallest_cap = enough;
  }

  /// Whether it ran out of memory, which it must say.
  static bool gives_up(int kilobytes, const std::string& line) {
    const Finished run = run_under(kilobytes, line);
    if (run.status == 0) return false;
    EXPECT_EQ(run.status, 3) << kilobytes << ": " << line << ": " << run.err;
    EXPECT_TRUE(contains(run.out + run.err, "memory"))
        << kilobytes << ": " << line << ": " << run.out << run.err;
    return true;
  }

  int smallest_cap = 0;
};

TEST_F(MemoryCap, AProofSucceedsOrSaysThatMemoryIsShort) {
  for (const char* line :
       {"metallic prove 'n >= 1 -> father(n) < n'", "metallic check equation-9 --effort quick --p 5"}) {
    int refusals = 0;
    while (refusals < 30 && gives_up(smallest_cap + 3000 * refusals, line)) ++refusals;
    EXPECT_GT(refusals, 0) << line;
  }
}

TEST_F(MemoryCap, SoDoesArithmeticOnLongNumbers) {
  const Scratch scratch;
  const std::string line =
      "metallic eval <" + scratch.write("request", "encode 7 " + std::string(400'000, '7') + "\n");
  int refusals = 0;
  while (refusals < 30 && gives_up(smallest_cap + 1000 * refusals, line)) ++refusals;
  EXPECT_GT(refusals, 0);
}

TEST_F(MemoryCap, ASmallStackIsNamed) {
  const Finished run = run_shell("ulimit -s 48; env -i " + program_path() + " eval </dev/null");
  EXPECT_TRUE(run.status == 0 || (run.status == 3 && contains(run.err, "ulimit -s")))
      << run.status << run.err;
}

}  // namespace
}  // namespace metallic::testing
