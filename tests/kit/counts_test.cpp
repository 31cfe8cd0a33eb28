#include <set>

#include "metallic/kit/check.hpp"
#include "running.hpp"

namespace metallic::testing {
namespace {

TEST(Counts, AreOfDistinctRequests) {
  std::set<std::string> seen;
  const kit::Report report =
      kit::check_lines({"increment"}, [&](auto line) { return answer(*seen.emplace(line).first); },
                       {.p_list = cases::PList::parse("5"), .cases = 500, .max_length = 4});
  EXPECT_EQ(report.run.cases, 500);
  EXPECT_EQ(seen.size(), 500);
}

TEST(Counts, NextToNothingIsUndecided) {
  const auto only_zero = [](std::string_view line) {
    return std::string(line.ends_with(" 0 0") ? "0" : kit::kUnsupported);
  };
  const kit::Report one_p =
      kit::check_lines({"add"}, only_zero, {.p_list = cases::PList::parse("5"), .cases = 200});
  EXPECT_EQ(one_p.run.cases, 1);
  EXPECT_TRUE(says(one_p.run.undecided, "next to nothing"));
  EXPECT_FALSE(kit::check_lines({"add"}, only_zero, {.cases = 20, .max_length = 20}).passed());
}

TEST(Counts, OnePAmongManyIsEnough) {
  const auto only_five = [](std::string_view line) {
    return line.starts_with("add 5 ") ? answer(line) : std::string(kit::kUnsupported);
  };
  EXPECT_TRUE(kit::check_lines({"add", "level"}, only_five, {.cases = 200, .max_length = 20}).passed());
}

TEST(Counts, ASearchEndsWhenNoRequestIsNew) {
  cases::Operation digit = cases::declared("digit", {{.sort = cases::Sort::integer, .low = -1, .high = 1}},
                                           {cases::Sort::integer});
  const auto same = [](int n) { return n; };
  const kit::Report report = kit::check_against(digit, same, same, {.p_list = cases::PList::parse("5,6")});
  EXPECT_TRUE(report.passed());
  EXPECT_EQ(report.run.cases, 6);
}

TEST(Junit, TellsTwoCandidatesApart) {
  const auto test_of = [](const std::string& command) {
    const std::string xml = run_shell("metallic fuzz add --cases 5 --format junit -- " + command).out;
    const std::size_t start = xml.find("<testcase ");
    return xml.substr(start, xml.find('\n', start) - start);
  };
  const std::string padding(200, 'x');
  EXPECT_NE(test_of("metallic eval"), test_of("env metallic eval"));
  EXPECT_NE(test_of("env A=" + padding + "1" + padding + " metallic eval"),
            test_of("env A=" + padding + "2" + padding + " metallic eval"));
}

TEST(Interruption, KeepsAFailureThatIsBeingShrunk) {
  bool has_failed = false;
  kit::Options options;
  options.watcher.should_stop = [&] { return has_failed; };
  const auto wrong_at_large_p = [&](std::string_view line) {
    const bool is_large = request_words(line)[1].size() > 3;
    has_failed = has_failed || is_large;
    return is_large ? "1.1" : answer(line);
  };
  const kit::Report report = kit::check_lines({"add"}, wrong_at_large_p, options);
  EXPECT_TRUE(report.run.incomplete);
  ASSERT_EQ(report.run.failures.size(), 1);
  EXPECT_TRUE(says(report.run.failures[0].diagnosis, "before this failure was fully shrunk"));
}

/// Hangs on a long request. On a shorter one it is only too slow for the hasty tries of shrinking.
struct Sluggish : kit::FunctionCandidate {
  using FunctionCandidate::FunctionCandidate;

  std::optional<kit::Breakdown> ask(const Lines& requests, kit::Seconds patience,
                                    const OnReply& on_reply) override {
    bool wanted = true;
    for (auto line = requests.begin(); line != requests.end() && wanted; ++line) {
      const bool is_late = patience < kit::Seconds(1) && line->size() > 12;
      misled = misled || (is_late && line->size() <= 100);
      if (is_late || line->size() > 100) return kit::Breakdown{kit::Breakdown::Kind::timeout, "No reply."};
      wanted = on_reply(answer(*line));
    }
    return std::nullopt;
  }

  bool misled = false;
};

TEST(Interruption, KeepsATimeoutOnlyIfItCameAtTheFullPatience) {
  Sluggish candidate(nullptr);
  kit::Options options;
  options.watcher.should_stop = [&] { return candidate.misled; };
  const results::FuzzRun run = kit::fuzz(candidate, kit::operations_named({"add"}), options);
  ASSERT_TRUE(run.incomplete);
  EXPECT_GT(run.failures.at(0).request.size(), 100);
}

TEST(Interruption, ShowsFailuresAsTheyComeAndSparesAnEarlierFile) {
  const Scratch scratch;
  scratch.write("run.json", "earlier");
  const Finished finished = run_shell(
      "cd " + io::shell_command({scratch.path()}) +
      "\nmetallic fuzz compare add --time 600 --timeout 60 -o run.json -- " + mock("wrong p-above-2^8") +
      " >/dev/null 2>errors &\nuntil grep -qs 'compare 257 0 0' errors || ! kill -0 $!; do sleep 0.05; done\n"
      "kill -TERM $!; wait $!; echo $?");
  EXPECT_EQ(finished.out, "143\n");
  EXPECT_EQ(scratch.read("run.json"), "earlier");
  const auto saved =
      std::get<results::FuzzRun>(reports::read_run(scratch.read("run.incomplete.json"), "run"));
  EXPECT_TRUE(saved.incomplete);
  ASSERT_EQ(saved.failures.size(), 1);
  EXPECT_EQ(saved.failures[0].request, "compare 257 0 0");
}

TEST(Interruption, EndsTheWaitForAReplyAndIsNoPass) {
  const Scratch scratch;
  const Finished finished = run_shell(
      "cd " + io::shell_command({scratch.path()}) +
      "\nmetallic fuzz add --timeout 600 -- sh -c 'read r; echo 0; read r; touch stuck; sleep 600' &\n"
      "until [ -e stuck ]; do sleep 0.05; done; kill -TERM $!; wait $!");
  EXPECT_TRUE(says(finished.out, "UNDECIDED: the run is incomplete"));
}

}  // namespace
}  // namespace metallic::testing
