#include "metallic/kit/fuzz.hpp"
#include "running.hpp"

namespace metallic::testing {
namespace {

std::string advice(const std::string& request, const std::string& reply) {
  kit::FunctionCandidate candidate([&](auto) { return reply; });
  return kit::replay(candidate, {kit::parse_request(request)}, kit::Seconds(1)).failures.at(0).diagnosis;
}

constexpr const char* kSum = "add 7 4.0.4 1.3";
constexpr const char* kSmallNumber = "decode 7 4.3.4";
/// Its value is 18446744073709551621, which is 2^64 + 5.
constexpr const char* kLargeNumber = "decode 4294967298 1.0.6";

TEST(Advice, KnowsFloats) {
  for (const char* reply : {"1e+21", "1.5E21", "115.0", "NaN", "-inf", "Infinity"})
    EXPECT_TRUE(says(advice(kSmallNumber, reply), "floating point")) << reply;
  for (const char* reply : {"4.0.2.0.2.0", "4.NaN.2"})
    EXPECT_TRUE(says(advice(kSum, reply), "floating point"));
  EXPECT_TRUE(says(advice(kLargeNumber, "18446744073709552000"), "floating point"));
}

TEST(Advice, KnowsLiterals) {
  for (const char* reply :
       {"[4, 2, 2]", "[ 4, 2, 2 ]", "(4, 2, 2)", "4,2,2", "4 2 2", "b'4.2.2'", "Some(\"4.2.2\")",
        "[object Object]", "<map object at 0x7f>", "None", "undefined", "null", "True"})
    EXPECT_TRUE(says(advice(kSum, reply), "literal")) << reply;
  for (const char* reply : {"115n", "115L", "np.int64(115)", "0x73", "[1] 115"})
    EXPECT_TRUE(says(advice(kSmallNumber, reply), "literal"));
  EXPECT_TRUE(says(advice("status 7 white 1", "Status.WHITE"), "white or black"));
}

TEST(Advice, KnowsOverflow) {
  EXPECT_TRUE(says(advice(kSmallNumber, "-13"), "overflows"));
  EXPECT_TRUE(says(advice(kLargeNumber, "5"), "64-bit integer overflows"));
  EXPECT_TRUE(says(advice("add 4294967298 2147483647 1", "-2147483648"), "32-bit integer overflows"));
  EXPECT_TRUE(says(advice("compare 7 1 4", "-3"), "-1, 0 or 1"));
}

TEST(Advice, KnowsBlanksOrderAndDecimals) {
  EXPECT_TRUE(says(advice("add 7 0 0", "0 "), "trailing blank"));
  EXPECT_TRUE(says(advice("add 7 0 0", "\t0"), "leading blank"));
  EXPECT_TRUE(says(advice(kSum, "4.2.2."), "ends in a dot"));
  EXPECT_TRUE(says(advice(kSum, "2.2.4"), "reverse order"));
  EXPECT_TRUE(says(advice(kSum, "108"), "in decimal"));
}

TEST(Advice, KeepsDebugLinesAndPlainErrorsApart) {
  for (const char* reply : {"carry = 1", "adding (4, 0, 4) now", "done"})
    EXPECT_TRUE(says(advice(kSum, reply), "debug lines")) << reply;
  EXPECT_EQ(advice(kSum, "4.2.1"), "The first differing digit is that of m_0: expected 2, got 1.");
}

TEST(Advice, ShowsATrailingBlank) {
  EXPECT_TRUE(says(
      run_shell("metallic fuzz add --timeout 60 -- sh -c 'while read r; do echo \"0 \"; done'").out, "'0 '"));
}

TEST(Advice, KnowsCrlfInAScriptsFirstLine) {
  const Scratch scratch;
  for (const std::string first : {"#!/bin/sh", "#!/usr/bin/env sh"}) {
    const std::string script =
        io::shell_command({scratch.write("script", first + "\r\nexec metallic eval\r\n")});
    EXPECT_TRUE(
        says(run_shell("chmod +x " + script + "; metallic fuzz add -- " + script + " 2>&1").out, "CRLF"));
  }
}

TEST(Advice, KnowsAModuleWithNoMainLoop) {
  const std::string module = io::shell_command({source_path("examples/python/functions.py")});
  const Fuzzed found = fuzzed("decode", "python3 " + module);
  EXPECT_TRUE(says(found.failure().diagnosis, "no main loop"));
  EXPECT_TRUE(says(found.failure().diagnosis, "--python"));
}

}  // namespace
}  // namespace metallic::testing
