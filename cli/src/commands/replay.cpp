#include <algorithm>
#include <filesystem>
#include <map>

#include "candidate_options.hpp"
#include "candidate_setup.hpp"
#include "claim_replay.hpp"
#include "claim_selection.hpp"
#include "metallic/error.hpp"
#include "metallic/kit/fuzz.hpp"
#include "metallic/reports/read.hpp"
#include "metallic/text.hpp"
#include "shared_options.hpp"
#include "version.hpp"

namespace metallic::cli {
namespace {

/// `doubt` says why a pass would decide nothing.
ExitStatus replay_requests(CandidateSetup& setup, const Arguments& arguments, const kit::Requests& requests,
                           const std::string& doubt = "") {
  ResultWriter writer(arguments);
  results::FuzzRun run = setup.run([&](kit::Candidate& candidate, kit::Options options) {
    // A replay is short, and its report lists the failures.
    options.watcher.on_failure = nullptr;
    return kit::replay_with(candidate, requests, options);
  });
  if (run.failures.empty() && run.undecided.empty()) run.undecided = doubt;
  return writer.write(run);
}

void refuse_claims(const Arguments& arguments) {
  if (std::any_of(arguments.positional.begin(), arguments.positional.end(), is_file_of_claims))
    throw Error("a .metallic file goes with a result of check; for its operations, give it with --spec");
}

void refuse_candidate(const Arguments& arguments) {
  if (!arguments.candidate.empty()) throw Error("only a corpus or a fuzz result takes a command after --");
  for (const char* option : {"--python", "--reference", "--growth", "--q", "--tree"}) {
    if (arguments.has(option)) throw Error(std::string("only a corpus or a fuzz result takes ") + option);
  }
}

/// The saved commands are never run: a result may come from anyone.
ExitStatus replay_saved(const Arguments& arguments, const results::FuzzRun& saved) {
  refuse_claims(arguments);
  CandidateSetup setup("replay", arguments);
  kit::Requests requests;
  std::string doubt;
  for (const results::FuzzFailure& failure : saved.failures) {
    if (!failure.replay.empty() && !failure.replay.starts_with("metallic replay --request "))
      doubt = "the failure of " + failure.op +
              " needs more earlier requests than a result holds: use its own replay command";
    const bool was_timed =
        failure.kind == results::FailureKind::slow || failure.replay.find("' --growth ") != std::string::npos;
    const auto& growth = setup.options().growth;
    if (was_timed &&
        (!growth || (failure.kind == results::FailureKind::slow && growth == kit::GrowthBound::none)))
      doubt = "the failure of " + failure.op + " shows only when it is timed: give --growth and its bound";
    for (kit::Request& request : setup.vocabulary().requests(failure)) requests.push_back(std::move(request));
  }
  return replay_requests(setup, arguments, requests, doubt);
}

ExitStatus replay_saved(const Arguments& arguments, const results::CheckRun& saved) {
  refuse_candidate(arguments);
  Arguments with_spec = arguments;
  if (arguments.has("--spec")) with_spec.positional.push_back(arguments.text("--spec"));
  return replay_claims(with_spec, saved);
}

ExitStatus replay_saved(const Arguments& arguments, const results::ProveRun& saved) {
  refuse_candidate(arguments);
  refuse_claims(arguments);
  if (saved.formula.empty()) throw Error("the saved result holds no formula");
  auto options = arguments.options;
  if (!saved.p_list.empty()) options["--p"] = {saved.p_list};
  return prove_command().run({{saved.formula}, options, {}});
}

bool looks_like_json(const std::string& text) {
  const std::size_t first = text.find_first_not_of(" \t\n");
  return first != std::string::npos && text[first] == '{';
}

std::string name_of_input(const std::string& path) { return path == "-" ? "standard input" : path; }

ExitStatus run_replay(const Arguments& arguments) {
  std::vector<std::string> paths = arguments.positional;
  std::erase_if(paths, is_file_of_claims);
  if (paths.empty() && !arguments.has("--request"))
    throw Error("replay needs a saved result, a corpus or --request" +
                std::string(arguments.positional.empty() ? "" : ", besides the .metallic file"));
  std::map<std::string, std::string> texts;
  for (const std::string& path : paths) {
    if (std::error_code ignored; std::filesystem::is_directory(path, ignored) || texts.contains(path))
      continue;
    const std::string& text = texts[path] = io::read_text_file(path);
    if (!looks_like_json(text)) continue;
    if (paths.size() > 1 || arguments.has("--request"))
      throw Error(name_of_input(path) + " is a saved result, which is replayed by itself");
    return std::visit([&](const auto& saved) { return replay_saved(arguments, saved); },
                      reports::read_run(text, name_of_input(path)));
  }

  refuse_claims(arguments);
  CandidateSetup setup("replay", arguments);
  kit::Vocabulary& vocabulary = setup.vocabulary();
  kit::Requests requests;
  for (const std::string& path : paths) {
    kit::Requests more = texts.contains(path) ? vocabulary.corpus(texts[path], name_of_input(path))
                                              : vocabulary.corpus_folder(path);
    requests.insert(requests.end(), std::move_iterator(more.begin()), std::move_iterator(more.end()));
  }
  if (arguments.has("--request")) {
    for (const std::string& line : arguments.options.at("--request"))
      requests.push_back(vocabulary.request(line));
  }
  return replay_requests(setup, arguments, requests);
}

}  // namespace

Command replay_command() {
  return {.name = "replay",
          .summary = "Run saved counterexamples again",
          .positional = "FILE",
          .positional_help =
              "Corpus files or folders, or one JSON result of fuzz, check or prove, and the .metallic files "
              "it checked",
          .options = with_candidate_options(
              {{"--request", "LINE", "A request to send; repeat it for several", true}}),
          .takes_candidate = true,
          .footer = R"(Requests and fuzz results need the candidate's command after --, or --python.

Examples:
  metallic replay failures -- python3 adder.py
  metallic replay --request 'add 7 4.0.4 1.3' -- python3 adder.py
  metallic replay audit.json)",
          .run = run_replay};
}

}  // namespace metallic::cli
