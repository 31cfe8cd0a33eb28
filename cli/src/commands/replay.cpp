#include <filesystem>

#include "candidate_options.hpp"
#include "claim_replay.hpp"
#include "metallic/error.hpp"
#include "metallic/kit/corpus.hpp"
#include "metallic/kit/fuzz.hpp"
#include "metallic/reports/read.hpp"
#include "metallic/text.hpp"
#include "shared_options.hpp"
#include "version.hpp"

namespace metallic::cli {
namespace {

results::FuzzRun replay_on_candidate(const Arguments& arguments, const kit::Requests& requests) {
  kit::Program candidate = candidate_of(arguments);
  return kit::replay(candidate, requests, timeout_of(arguments));
}

/// `doubt` says why a pass would decide nothing.
ExitStatus replay_requests(const Arguments& arguments, const kit::Requests& requests,
                           const std::string& doubt = "") {
  ResultWriter writer(arguments);
  results::FuzzRun run = replay_on_candidate(arguments, requests);
  complete(run, "replay", arguments);
  if (run.failures.empty() && run.undecided.empty()) run.undecided = doubt;
  return writer.write(run);
}

void refuse_candidate(const Arguments& arguments) {
  if (!arguments.candidate.empty()) throw Error("only a corpus or a fuzz result takes a command after --");
}

/// The saved command is never run: a result may come from anyone.
ExitStatus replay_saved(const Arguments& arguments, const results::FuzzRun& saved) {
  kit::Requests requests;
  std::string doubt;
  for (const results::FuzzFailure& failure : saved.failures) {
    if (!failure.replay.empty() && !failure.replay.starts_with("metallic replay --request "))
      doubt = "the failure of " + failure.op +
              " needs more earlier requests than a result holds: use its own replay command";
    for (kit::Request& request : kit::requests_of(failure)) requests.push_back(std::move(request));
  }
  return replay_requests(arguments, requests, doubt);
}

ExitStatus replay_saved(const Arguments& arguments, const results::CheckRun& saved) {
  refuse_candidate(arguments);
  return replay_claims(arguments, saved);
}

ExitStatus replay_saved(const Arguments& arguments, const results::ProveRun& saved) {
  refuse_candidate(arguments);
  if (saved.formula.empty()) throw Error("the saved result holds no formula");
  return prove_command().run({{saved.formula}, arguments.options, {}});
}

bool looks_like_json(const std::string& text) {
  const std::size_t first = text.find_first_not_of(" \t\n");
  return first != std::string::npos && text[first] == '{';
}

ExitStatus run_replay(const Arguments& arguments) {
  const std::vector<std::string>& paths = arguments.positional;
  if (paths.empty() && !arguments.has("--request")) throw Error("replay needs a file, a folder or --request");
  kit::Requests requests;
  const auto append = [&](kit::Requests more) {
    requests.insert(requests.end(), std::move_iterator(more.begin()), std::move_iterator(more.end()));
  };
  for (const std::string& path : paths) {
    const std::string name = path == "-" ? "standard input" : path;
    if (std::error_code ignored; std::filesystem::is_directory(path, ignored)) {
      append(kit::read_corpus_folder(path));
    } else if (const std::string text = io::read_text_file(path); !looks_like_json(text)) {
      append(kit::parse_corpus(text, name));
    } else if (paths.size() > 1 || arguments.has("--request")) {
      throw Error(name + " is a saved result, which is replayed by itself");
    } else {
      return std::visit([&](const auto& saved) { return replay_saved(arguments, saved); },
                        reports::read_run(text, name));
    }
  }
  if (arguments.has("--request")) {
    for (const std::string& line : arguments.options.at("--request")) append({kit::parse_request(line)});
  }
  return replay_requests(arguments, requests);
}

}  // namespace

Command replay_command() {
  return {.name = "replay",
          .summary = "Run saved counterexamples again",
          .positional = "FILE",
          .positional_help = "Corpus files or folders, or one JSON result of fuzz, check or prove",
          .options = {{"--request", "LINE", "A request to send; repeat it for several", true},
                      timeout_option(),
                      format_option(),
                      output_option()},
          .takes_candidate = true,
          .footer = R"(Requests and fuzz results need the candidate's command after --.

Examples:
  metallic replay failures -- python3 adder.py
  metallic replay --request 'add 7 4.0.4 1.3' -- python3 adder.py
  metallic replay audit.json)",
          .run = run_replay};
}

}  // namespace metallic::cli
