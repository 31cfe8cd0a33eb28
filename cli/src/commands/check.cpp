#include "metallic/claims/check.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include "claim_selection.hpp"
#include "interrupt.hpp"
#include "metallic/claims/catalogue.hpp"
#include "metallic/error.hpp"
#include "metallic/paper/paper.hpp"
#include "metallic/text.hpp"
#include "process.hpp"
#include "shared_options.hpp"
#include "version.hpp"

namespace metallic::cli {
namespace {

constexpr std::int64_t kMostJobs = 256;
constexpr std::int64_t kMostShards = 10'000;

claims::Effort effort_of(const Arguments& arguments) {
  const std::string name = arguments.text("--effort", "normal");
  for (const auto effort : {claims::Effort::quick, claims::Effort::normal, claims::Effort::deep}) {
    if (name == name_of(effort)) return effort;
  }
  throw Error("--effort must be quick, normal or deep, not " + quote(name));
}

results::Shard shard_of(const Arguments& arguments) {
  const std::string text = arguments.text("--shard", "1/1");
  const std::size_t slash = text.find('/');
  if (slash != std::string::npos) {
    const results::Shard shard{parse_integer(text.substr(0, slash), "I of --shard"),
                               parse_integer(text.substr(slash + 1), "N of --shard")};
    if (1 <= shard.index && shard.index <= shard.count && shard.count <= kMostShards) return shard;
  }
  throw Error(fmt::format("--shard must be I/N with 1 <= I <= N <= {}, not {}", kMostShards, quote(text)));
}

/// Deals the claims out like cards, so that the dear claims of one source are spread.
std::vector<const claims::Claim*> share_of(const std::vector<const claims::Claim*>& all,
                                           results::Shard shard) {
  std::vector<const claims::Claim*> share;
  for (auto i = shard.index - 1; i < std::ssize(all); i += shard.count)
    share.push_back(all[static_cast<std::size_t>(i)]);
  return share;
}

claims::Progress terminal_progress(std::size_t total) {
  if (::isatty(STDERR_FILENO) == 0) return {};
  return [total](std::size_t finished, const results::ClaimResult& result) {
    constexpr const char* kClearLine = "\r\033[K";
    fmt::print(stderr, "{}[{}/{}] {:.60}{}", kClearLine, finished, total, result.claim.id,
               finished == total ? kClearLine : "");
  };
}

results::ClaimResult check_given_case(const Arguments& arguments, const Selection& selection) {
  const claims::Claim* claim =
      selection.ids.size() == 1 ? claims::find_claim(selection.ids[0], selection.all()) : nullptr;
  if (claim == nullptr) throw Error("--input needs the id of exactly one claim");
  results::Inputs inputs;
  for (const std::string& input : arguments.options.at("--input")) {
    const std::size_t equals = input.find('=');
    if (equals == std::string::npos) throw Error("--input must be NAME=VALUE, not " + quote(input));
    inputs.emplace_back(input.substr(0, equals), input.substr(equals + 1));
  }
  return claims::check_case(*claim, arguments.required("--p"), inputs);
}

ExitStatus run_check(const Arguments& arguments) {
  const claims::Options options{p_list_of(arguments), seed_of(arguments), effort_of(arguments),
                                arguments.text("--export-smt"), arguments.text("--certificates")};
  const auto jobs = affordable_jobs(arguments.integer("--jobs", core_count(), 1, kMostJobs));
  const Selection selection(arguments.positional);
  const auto chosen = selection.chosen();
  results::CheckRun run{.version = version(),
                        .solver = claims::solver_version(),
                        .seed = options.seed,
                        .effort = name_of(options.effort),
                        .p_list = arguments.text("--p"),
                        .ranges = claims::describe_ranges(options),
                        .selection = selection.ids,
                        .shard = shard_of(arguments),
                        .files = selection.files};
  if (arguments.positional.empty()) run.misprints = claims::misprints();
  ResultWriter writer(arguments);

  if (arguments.has("--input")) {
    run.claims = {check_given_case(arguments, selection)};
    run.planned = {run.claims.front().claim.id};
    run.ranges = "one given case";
  } else {
    for (const claims::Claim* claim : chosen) run.planned.push_back(claim->id);
    const auto share = share_of(chosen, run.shard);
    run.claims =
        claims::check_all(share, options, jobs, terminal_progress(share.size()), &catch_interrupts());
    run.incomplete = run.claims.size() < share.size();
  }
  const ExitStatus status = writer.write(run);
  // Threads may still be at work on the claims of the selection.
  die_if_interrupted();
  return status;
}

}  // namespace

Command check_command() {
  return {
      .name = "check",
      .summary = "Check the paper's claims, or your own, and compare with the expected verdicts",
      .positional = "ID",
      .positional_help = "Claims or sources (default: all), after any FILE.metallic that declares them",
      .options = {p_list_option(),
                  seed_option(),
                  {"--effort", "EFFORT", "quick, normal (default) or deep"},
                  {"--jobs", "N", "Threads (default: one a core); the result does not depend on it"},
                  {"--shard", "I/N", "Check part I of N, counted from 1; 'metallic report' merges the parts"},
                  {"--input", "NAME=VALUE",
                   "Run one claim on one case, with a single --p; repeat for each input", true},
                  {"--certificates", "DIR",
                   "Write the evidence for what is proved to DIR, for 'metallic certify'"},
                  {"--export-smt", "DIR", "Write the inductive obligations to DIR as SMT-LIB"},
                  order_option(),
                  summary_option(),
                  format_option(),
                  output_option()},
      .footer = R"(Examples:
  metallic check
  metallic check mine.metallic
  metallic check lemma-5 algorithm-3 --p 5..12,1000
  metallic check equation-9 --p 7 --input n=3 --input h=2
  metallic check --effort deep --seed 7 -o audit.html)",
      .run = run_check};
}

}  // namespace metallic::cli
