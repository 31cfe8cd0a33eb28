#include "metallic/kit/fuzz.hpp"

#include "candidate_options.hpp"
#include "shared_options.hpp"

namespace metallic::cli {
namespace {

constexpr kit::Seconds kDefaultFuzzTime{10};
constexpr std::int64_t kMostFuzzCases = 1'000'000'000'000;
constexpr std::int64_t kLongestFuzzWord = 2000;

kit::Options fuzz_options_of(const Arguments& arguments) {
  kit::Options options{.p_list = p_list_of(arguments),
                       .seed = seed_of(arguments),
                       .cases = std::nullopt,
                       .time = seconds_of(arguments, "--time"),
                       .timeout = timeout_of(arguments),
                       .corpus = arguments.text("--corpus")};
  options.max_length = arguments.integer("--max-length", options.max_length, 1, kLongestFuzzWord);
  if (arguments.has("--cases")) {
    options.cases = static_cast<std::uint64_t>(arguments.integer("--cases", 0, 0, kMostFuzzCases));
  } else if (!options.time) {
    options.time = kDefaultFuzzTime;
  }
  return options;
}

results::FuzzRun fuzz_candidate(const Arguments& arguments, const kit::Options& options) {
  kit::Program candidate = candidate_of(arguments);
  return kit::fuzz(candidate, kit::operations_named(arguments.positional), options);
}

ExitStatus run_fuzz(const Arguments& arguments) {
  const kit::Options options = fuzz_options_of(arguments);
  ResultWriter writer(arguments);
  results::FuzzRun run = fuzz_candidate(arguments, options);
  complete(run, "fuzz", arguments);
  return writer.write(run);
}

}  // namespace

Command fuzz_command() {
  return {
      .name = "fuzz",
      .summary = "Test a program of your own against the oracles",
      .positional = "OP",
      .positional_help = "Operations, as in 'metallic eval --help' (default: all)",
      .options = {p_list_option(),
                  seed_option(),
                  {"--cases", "N", "Stop after N cases in all; a seed then always gives the same run"},
                  {"--time", "S", "Stop searching after S seconds (default: 10, or no limit with --cases)"},
                  timeout_option(),
                  {"--max-length", "N",
                   "Generate words of up to about N digits (default: 300, at most 2000)"},
                  {"--corpus", "DIR", "Send the requests saved in DIR first, and save each failure there"},
                  format_option(),
                  output_option()},
      .takes_candidate = true,
      .footer =
          R"(The command after -- is started without a shell. It reads one request a line, as 'metallic eval'
does, and writes and flushes one reply a line, or 'error unsupported' to skip a request.

Examples:
  metallic fuzz add -- python3 adder.py
  metallic fuzz father son --p 5..12 --cases 100000 --corpus failures -- ./tree
  metallic fuzz -- metallic eval)",
      .run = run_fuzz};
}

}  // namespace metallic::cli
