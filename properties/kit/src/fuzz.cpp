#include "metallic/kit/fuzz.hpp"

#include <algorithm>

#include "growth/growth.hpp"
#include "metallic/error.hpp"
#include "metallic/kit/corpus.hpp"
#include "metallic/kit/vocabulary.hpp"
#include "scope.hpp"
#include "search.hpp"

namespace metallic::kit {
namespace {

Requests saved_requests(const Scope& scope, const Operations& given, const Options& options) {
  if (options.corpus.empty()) return {};
  create_corpus_folder(options.corpus);
  Vocabulary of_run;
  for (const cases::Operation* operation : given) {
    if (operation->expected == nullptr) of_run.add(*operation);
  }
  Vocabulary& vocabulary = options.vocabulary != nullptr ? *options.vocabulary : of_run;
  return scope.within(vocabulary.corpus_folder(options.corpus, true));
}

/// The built-in ones come first, in the order of the manual.
Operations operations_of(const Requests& requests) {
  Operations all = built_in_operations();
  Operations used;
  for (const Request& request : requests) {
    if (std::count(used.begin(), used.end(), request.operation) == 0) used.push_back(request.operation);
  }
  const auto place = [&](const cases::Operation* operation) {
    return std::find(all.begin(), all.end(), operation);
  };
  std::stable_sort(used.begin(), used.end(),
                   [&](const auto* a, const auto* b) { return place(a) < place(b); });
  return used;
}

}  // namespace

results::FuzzRun fuzz(Candidate& candidate, const Operations& operations, const Options& options) {
  if (operations.empty()) throw Error("there is no operation to fuzz");
  if (!options.cases && !options.time) throw Error("a search needs a number of cases or a time");
  if (options.max_length < 1) throw Error("the longest word must have at least one digit");
  if (options.p_list.listed.empty()) throw Error("the list of p is empty");
  const Scope scope(operations, options);
  const Requests saved = saved_requests(scope, operations, options);
  Trial trial(candidate, scope.operations(), scope.options(), Trial::Purpose::search);
  results::FuzzRun run = trial.run([&] {
    trial.send_all(saved);
    search(trial, scope.operations(), scope.options());
    if (options.growth) measure_growth(trial, candidate, scope.options());
  });
  run.ranges = scope.description();
  return run;
}

results::FuzzRun replay(Candidate& candidate, const Requests& requests, Seconds timeout) {
  return replay_with(candidate, requests, {.timeout = timeout});
}

results::FuzzRun replay_with(Candidate& candidate, const Requests& requests, const Options& options) {
  Requests chosen = requests;
  std::erase_if(chosen, [&](const Request& request) { return !is_in_chosen_space(request, options); });
  Trial trial(candidate, operations_of(chosen), options, Trial::Purpose::replay);
  results::FuzzRun run = trial.run([&] {
    trial.send_all(chosen);
    for (const Tally& tally : trial.tallies()) {
      // A saved failure that is no longer answered has not been shown to be mended.
      if (trial.failures() == 0 && tally.cases() > 0 && tally.missed() > 0 && !tally.has_unjudged())
        trial.doubt("some saved requests for " + tally.operation().name + " were declined as unsupported");
    }
    if (options.growth) measure_growth(trial, candidate, options, chosen);
  });
  run.ranges = std::to_string(chosen.size()) + (chosen.size() == 1 ? " saved request" : " saved requests");
  return run;
}

}  // namespace metallic::kit
