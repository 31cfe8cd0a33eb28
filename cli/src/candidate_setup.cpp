#include "candidate_setup.hpp"

#include <algorithm>

#include "candidate_options.hpp"
#include "candidate_progress.hpp"
#include "messages.hpp"
#include "metallic/error.hpp"
#include "metallic/io/files.hpp"
#include "metallic/io/shell.hpp"
#include "metallic/kit/guess.hpp"
#include "metallic/kit/python.hpp"
#include "metallic/kit/spec.hpp"
#include "metallic/language/file.hpp"
#include "metallic/proofs/warnings.hpp"
#include "version.hpp"

namespace metallic::cli {
namespace {

void warn_of_contracts(const language::File& file, const std::vector<std::string>& names) {
  for (const language::Declaration& declared : file.declarations) {
    const bool is_left_out = !names.empty() && std::count(names.begin(), names.end(), declared.name) == 0;
    if (!declared.algorithm || is_left_out) continue;
    for (const std::string& warning : proofs::warnings_about(*declared.algorithm))
      complain("warning: " + declared.name + ": " + warning);
  }
}

}  // namespace

CandidateSetup::CandidateSetup(std::string command, const Arguments& arguments)
    : command_(std::move(command)), arguments_(arguments), options_(candidate_options_of(arguments)) {
  if (arguments.has("--python") && !arguments.candidate.empty())
    throw Error("--python takes the place of the command after --: give only one of them");
  if (arguments.has("--reference")) {
    reference_ = std::make_unique<kit::Program>(reference_command(arguments.text("--reference")), startup());
    vocabulary_ = kit::Vocabulary([this](const std::string& name) {
      return kit::guess_operation(name, *reference_, options_.timeout);
    });
  }
  if (const std::string path = arguments.text("--spec"); arguments.has("--spec")) {
    const std::string text = io::read_text_file(path);
    for (cases::Operation& operation : kit::parse_spec(text, path)) vocabulary_.add(std::move(operation));
    warn_of_contracts(language::parse_file(text, path),
                      command_ == "fuzz" ? arguments.positional : std::vector<std::string>());
  }
  options_.reference = reference_.get();
  options_.vocabulary = &vocabulary_;
  std::vector<std::string>& words = options_.replay_words;
  for (const char* option : {"--spec", "--reference", "--python"}) {
    if (arguments.has(option)) words.insert(words.end(), {option, arguments.text(option)});
  }
  if (!arguments.has("--python")) words.emplace_back("--");
  words.insert(words.end(), arguments.candidate.begin(), arguments.candidate.end());
}

kit::Seconds CandidateSetup::startup() const { return 5 * std::max(options_.timeout, kit::Seconds(1)); }

kit::Program& CandidateSetup::candidate() {
  if (candidate_) return *candidate_;
  if (!arguments_.has("--python"))
    return *(candidate_ = std::make_unique<kit::Program>(arguments_.candidate, startup()));
  kit::Operations known = vocabulary_.own();
  for (const cases::Operation* operation : kit::built_in_operations()) {
    if (vocabulary_.find(operation->name) == operation) known.push_back(operation);
  }
  auto file = std::make_unique<kit::PythonFile>(arguments_.text("--python"), known, startup());
  defined_ = file->defined(options_.timeout);
  return *(candidate_ = std::move(file));
}

kit::Operations CandidateSetup::operations(const std::vector<std::string>& names) {
  kit::Operations chosen = names.empty() ? vocabulary_.own() : vocabulary_.named(names);
  if (names.empty() && arguments_.has("--spec") && chosen.empty())
    throw Error(arguments_.text("--spec") + " declares no operation, and no algorithm with a result");
  const auto is_unjudged = [&](const cases::Operation* operation) {
    return !operation->judge && !reference_;
  };
  if (names.empty() && !std::all_of(chosen.begin(), chosen.end(), is_unjudged))
    std::erase_if(chosen, is_unjudged);
  candidate();
  if (!defined_) return chosen.empty() ? kit::operations_named({}) : chosen;

  const auto is_defined = [&](const cases::Operation* operation) {
    return std::count(defined_->begin(), defined_->end(), operation) > 0;
  };
  if (chosen.empty() && !defined_->empty()) return *defined_;
  // A misspelt function must not leave an operation that was asked for untested.
  const auto missing = std::find_if_not(chosen.begin(), chosen.end(), is_defined);
  if (names.empty() ? std::any_of(chosen.begin(), chosen.end(), is_defined) : missing == chosen.end())
    return chosen;
  std::string function = chosen.empty() ? "add" : (*missing)->name;
  std::replace(function.begin(), function.end(), '-', '_');
  throw Error(arguments_.text("--python") + " has no function " +
              (chosen.empty() ? "that is named after an operation, such as add(p, a, b)" : function));
}

std::string CandidateSetup::whole_command() const {
  std::vector<std::string> words{"metallic", command_};
  words.insert(words.end(), arguments_.positional.begin(), arguments_.positional.end());
  for (const auto& option : arguments_.options) {
    if (option.first == "--output" || option.first == "--format") continue;
    for (const std::string& value : option.second) {
      words.push_back(option.first);
      if (option.first != "--growth" || !value.empty()) words.push_back(value);
    }
  }
  if (!arguments_.candidate.empty()) words.emplace_back("--");
  words.insert(words.end(), arguments_.candidate.begin(), arguments_.candidate.end());
  return io::shell_command(words);
}

results::FuzzRun CandidateSetup::run(const Work& work) {
  kit::Program& program = candidate();
  FuzzProgress progress;
  kit::Options watched = options_;
  watched.watcher = progress.watcher();
  results::FuzzRun run = work(program, watched);
  candidate_.reset();
  reference_.reset();
  // A failure that needs too many requests to spell out gets the whole run as its replay.
  for (results::FuzzFailure& failure : run.failures) {
    if (failure.replay.empty()) failure.replay = whole_command();
  }
  run.version = version();
  return run;
}

}  // namespace metallic::cli
