#include "editing.hpp"
#include "metallic/io/files.hpp"
#include "metallic/io/shell.hpp"

namespace metallic::certify {
namespace {

using testing::contains;
using testing::run_metallic;

/// Never write these anew: every later version must accept them.
const std::string kSamples = testing::source_path("tests/certify/samples");

TEST(Format, TheKeptSamplesAreAcceptedAndCvc5Agrees) {
  const testing::Scratch scratch;
  const std::string folder = io::shell_command({scratch.path("smt")});
  const testing::Finished run = testing::run_shell("metallic certify " + io::shell_command({kSamples}) +
                                                   "/*.cert --export-smt " + folder);
  EXPECT_EQ(run.status, 0) << run.out << run.err;
  EXPECT_TRUE(contains(run.out, "father.cert: accepted\n  for every p >= 5:\n    n >= 1 -> father(n) < n\n"))
      << run.out;
  const std::string each =
      "for file in " + folder + R"(/*; do cvc5 --incremental --nl-ext-tplanes "$file" 2>&1 | sort -u; done)";
  EXPECT_EQ(testing::run_shell(each).out, "unsat\nunsat\nunsat\nunsat\nunsat\n");
}

TEST(Format, EveryCutIsUnreadable) {
  const std::string text = io::read_text_file(kSamples + "/father.cert");
  for (std::size_t lost = 2; lost <= text.size(); lost += lost < 20 ? 1 : 97)
    EXPECT_TRUE(is_refused(check(text.substr(0, text.size() - lost)), Outcome::unreadable,
                           lost + 30 < text.size() ? "cut short" : ""))
        << lost;
}

TEST(Format, AHarmlessChangeIsStillReported) {
  const std::string text = proofs::certificate_of("n + 1 > n").text;
  EXPECT_TRUE(is_refused(check(replaced(text, "n + 1", "n + 2")), Outcome::rejected, "it was altered"));
}

TEST(Format, WhatIsNoCertificateIsUnreadable) {
  const std::string start = "metallic certificate 1\nguard 0 1 q\n";
  std::string deep = start + "automaton 0";
  for (std::size_t i = 0; i <= kMaxDepth; ++i) deep += " 1?";
  const std::vector<std::pair<std::string, std::string>> bodies{
      {"", "no certificate"},
      {"metallic certificate 2\n", "has the version '2'"},
      {start + "lemma\n", "line 3: did not expect a line that begins with 'lemma'"},
      {start + "\n\nguard x\n", "line 5: expected a number"},
      {start + "statement\n| true\n", "expected 'p'"},
      {body_of("n = n") + "end 00000000\n", "more after the end"},
      {deep + "\n", "nested past the limit"},
      {start + std::string(kMaxBytes, '\n'), "past the limit of 67108864 bytes"}};
  for (const auto& body : bodies)
    EXPECT_TRUE(is_refused(check_body(body.first), Outcome::unreadable, body.second));
  EXPECT_TRUE(is_refused(check_body(start), Outcome::rejected, "states nothing"));
}

TEST(Format, ReadsFilesAsPeopleSaveThem) {
  std::string saved = "\xEF\xBB\xBF";
  for (const char byte : proofs::certificate_of("# A comment.\r\nn >= 1 ->\n\n  drop(n) < n").text)
    saved += byte == '\n' ? "\r\n\r\n" : std::string(1, byte);
  EXPECT_EQ(run_metallic({"certify", "-"}, saved).status, 0);
}

TEST(Format, TheWorstFileGivesTheExitStatus) {
  const testing::Scratch scratch;
  const std::string good = scratch.write("good", proofs::certificate_of("n + 1 > n # \x1B[2K").text);
  const std::string bad = scratch.write("bad", replaced(scratch.read("good"), "n + 1", "n"));
  const testing::Finished run = run_metallic({"certify", bad, good});
  EXPECT_EQ(run.status, 1);
  EXPECT_TRUE(contains(run.out, "bad: rejected: line 5: Z3 finds it false") &&
              contains(run.out, "n + 1 > n # \\x1b[2K"))
      << run.out;
  EXPECT_EQ(run_metallic({"certify", bad, scratch.path("missing"), good}).status, 2);
  EXPECT_EQ(run_metallic({"certify"}).status, 2);
}

TEST(Format, AHardQueryIsUndecidedAtTheTimeLimit) {
  const std::string body = replaced(body_of("x = x"), "x = x", "x * y * z = 0 or x^5 + y^5 != z^5");
  EXPECT_TRUE(is_refused(check(body + last_line(body), {std::chrono::milliseconds(100)}), Outcome::undecided,
                         "line "));
  EXPECT_EQ(check_body(body_of("n >= 1 -> drop(n) < n")).outcome, Outcome::accepted);
}

}  // namespace
}  // namespace metallic::certify
