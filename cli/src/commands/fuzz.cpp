#include "metallic/kit/fuzz.hpp"

#include "candidate_options.hpp"
#include "candidate_setup.hpp"
#include "shared_options.hpp"

namespace metallic::cli {
namespace {

constexpr kit::Seconds kDefaultFuzzTime{10};
constexpr kit::Seconds kFuzzTimeBeforeGrowth{2};
constexpr std::int64_t kMostFuzzCases = 1'000'000'000'000;
constexpr std::int64_t kLongestFuzzWord = 2000;

void add_search_options(kit::Options& options, const Arguments& arguments) {
  options.p_list = p_list_of(arguments);
  options.seed = seed_of(arguments);
  options.cases = std::nullopt;
  options.time = seconds_of(arguments, "--time");
  options.corpus = arguments.text("--corpus");
  options.max_length = arguments.integer("--max-length", options.max_length, 1, kLongestFuzzWord);
  if (arguments.has("--cases")) {
    options.cases = static_cast<std::uint64_t>(arguments.integer("--cases", 0, 0, kMostFuzzCases));
  } else if (!options.time) {
    options.time = options.growth ? kFuzzTimeBeforeGrowth : kDefaultFuzzTime;
  }
}

ExitStatus run_fuzz(const Arguments& arguments) {
  CandidateSetup setup("fuzz", arguments);
  add_search_options(setup.options(), arguments);
  ResultWriter writer(arguments);
  const kit::Operations operations = setup.operations(arguments.positional);
  return writer.write(setup.run([&](kit::Candidate& candidate, const kit::Options& options) {
    return kit::fuzz(candidate, operations, options);
  }));
}

}  // namespace

Command fuzz_command() {
  std::vector<std::string> names;
  for (const cases::Operation* operation : kit::built_in_operations()) names.push_back(operation->name);
  return {
      .name = "fuzz",
      .summary = "Test a program of your own against the oracles",
      .positional = "OP",
      .positional_help =
          "Operations, as in 'metallic eval --help' or of your own (default: all but distance and route)",
      .positional_choices = names,
      .options = with_candidate_options(
          {p_list_option(),
           seed_option(),
           {"--cases", "N", "Stop after N distinct cases in all; a seed then always gives the same run"},
           {"--time", "S",
            "Stop searching after S seconds (default: 10, 2 with --growth, no limit with --cases)"},
           {"--max-length", "N", "Generate words of up to about N digits (default: 300, at most 2000)"},
           {"--corpus", "DIR", "Send the requests saved in DIR first, and save each failure there"}}),
      .takes_candidate = true,
      .footer =
          R"(The command after -- is started without a shell. It reads one request a line, as 'metallic eval'
does, and writes and flushes one reply a line, or 'error unsupported' to skip a request.

Examples:
  metallic fuzz add -- python3 adder.py
  metallic fuzz father son --p 5..12 --cases 100000 --corpus failures -- ./tree
  metallic fuzz add --python mine.py --growth linear
  metallic fuzz half --spec mine.metallic -- ./half
  metallic fuzz product --reference 'python3 slow.py' -- ./fast
  metallic fuzz -- metallic eval)",
      .run = run_fuzz};
}

}  // namespace metallic::cli
