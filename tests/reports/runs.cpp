#include "runs.hpp"

#include <gtest/gtest.h>

#include "metallic/io/shell.hpp"
#include "support/program.hpp"

namespace metallic::testing {

using results::Verdict;

const std::string kAwkwardText =
    "</pre></script><b id=\"stray\">&amp; ]]> \\end{document} $x_1_2^{ 100% # ~ | ``` [a](b) \x1b[2J\a\r "
    "\xff\xc2\x9b\xed\xa0\x80\xef\xbf\xbf \xc3\xa9\n# line";

results::ClaimResult true_claim(const std::string& id, Verdict verdict) {
  return {.claim = {.id = id,
                    .source = id.substr(0, id.find('/')),
                    .subject = "Level sizes",
                    .form = id.ends_with("/repaired") ? results::Form::repaired : results::Form::printed,
                    .statement = "`m_{n+2} <= (p-2) m_{n+1}` for every `n`."},
          .verdict = verdict,
          .expected = verdict,
          .evidence = {{results::Method::exhaustive, 1200, "the smallest inputs"}}};
}

results::ClaimResult false_claim(const std::string& id, results::Severity severity) {
  results::ClaimResult result = true_claim(id, Verdict::refuted);
  result.claim.repair = result.claim.finding = result.claim.source + "/repaired";
  result.claim.change = "Turn the sign.";
  result.claim.severity = severity;
  result.counterexample = {"5", {{"n", "1"}, {"h", "1"}}, {"20", "22"}, "metallic check " + id + " --p 5"};
  return result;
}

results::CheckRun small_audit() {
  results::CheckRun run{
      .version = "1.0", .solver = "Z3 4.8.12", .seed = 7, .effort = "quick", .ranges = "p = 5..16"};
  run.claims = {true_claim("theorem-1"),
                false_claim("equation-9", results::Severity::slip),
                true_claim("equation-9/repaired"),
                false_claim("lemma-5/wa/side-1", results::Severity::error),
                false_claim("lemma-5/wa/side-2", results::Severity::error),
                true_claim("lemma-5/repaired", Verdict::tested),
                true_claim("lemma-6", Verdict::tested),
                true_claim("lemma-7", Verdict::skipped)};
  for (const auto& result : run.claims) run.planned.push_back(result.claim.id);
  return run;
}

namespace {

results::Counterexample counterexample_saying(const std::string& text) {
  return {"5",
          {{text, text}},
          {text,
           text,
           {text, "`" + text},
           {{text, {{text, text}}}, {text, {{text, "1." + text}}}},
           results::TreeFigure{"white", "1.0", text, "2"},
           results::TileFigure{4, "1:1", 2, text, "1:2"}},
          text};
}

}  // namespace

results::CheckRun audit_saying(const std::string& text) {
  results::ClaimResult refuted{{text,
                                text,
                                text,
                                results::Form::printed,
                                text,
                                {text},
                                text,
                                text,
                                text,
                                results::Severity::edge,
                                text},
                               Verdict::refuted,
                               Verdict::refuted,
                               {{results::Method::proof, 2, text, {text}}},
                               counterexample_saying(text),
                               text};
  refuted.claim.place = {text, text, text, 7};
  refuted.claim.listing = {{text, true}, {text, false}};
  refuted.warnings = {text};
  results::ClaimResult surprise = refuted;
  surprise.claim.form = results::Form::repaired;
  surprise.claim.id += "/surprise";
  surprise.expected = Verdict::proved;
  return {text,
          text,
          18'446'744'073'709'551'615U,
          text,
          text,
          text,
          {text},
          {text},
          {2, 3},
          {refuted, surprise},
          {},
          {{refuted.claim.place, text}}};
}

results::FuzzRun fuzz_saying(const std::string& text) {
  return {text,
          3,
          text,
          {text},
          12,
          {{text, true, 12, text}},
          {{text, results::FailureKind::malformed, text, text, text, text, text, text}},
          text};
}

results::ProveRun proof_saying(const std::string& text) {
  return {text, text, text, Verdict::refuted, text, counterexample_saying(text), text};
}

std::size_t occurrences(const std::string& text, const std::string& part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + part.size()))
    ++count;
  return count;
}

std::string xpath(const std::string& xml, const std::string& path) {
  Finished found = run_shell(io::shell_command({"xmllint", "--xpath", path, "-"}), xml);
  EXPECT_EQ(found.status, 0) << found.err;
  if (found.out.ends_with('\n')) found.out.pop_back();
  return found.out;
}

}  // namespace metallic::testing
