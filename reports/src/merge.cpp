#include "metallic/reports/merge.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "metallic/error.hpp"
#include "metallic/text.hpp"
#include "phrases.hpp"

namespace metallic::reports {
namespace {

const results::CheckRun& check_of(const SavedRun& part) {
  if (const auto* run = std::get_if<results::CheckRun>(&part.run)) return *run;
  throw Error(fmt::format("{} is a result of {}: only those of check can be merged", shown(part.name),
                          kind_of(part.run)));
}

/// What the parts of one run share.
results::Inputs shared_settings(const results::CheckRun& run) {
  results::Inputs settings{{"version", run.version},
                           {"solver", run.solver},
                           {"seed", std::to_string(run.seed)},
                           {"effort", run.effort},
                           {"range", run.ranges},
                           {"number of shards", std::to_string(run.shard.count)}};
  settings.emplace_back("subject",
                        run.files.empty() || run.shard.count > 1 ? subject_phrase(run) : "files of claims");
  if (run.shard.count > 1) settings.emplace_back("list of claims", joined(run.planned, " "));
  return settings;
}

void require_one_run(const SavedRun& first, const SavedRun& part) {
  const results::Inputs wanted = shared_settings(check_of(first));
  const results::Inputs found = shared_settings(check_of(part));
  const auto differing = std::mismatch(wanted.begin(), wanted.end(), found.begin(), found.end());
  if (differing.first == wanted.end()) return;
  throw Error(fmt::format("{} is from another run than {}: its {} is {}, not {}", shown(part.name),
                          shown(first.name), differing.first->first, quote(differing.second->second),
                          quote(differing.first->second)));
}

/// Notes that `part` holds `what`, which no other may.
void claim_once(std::map<std::string, const SavedRun*>& holders, const std::string& what,
                const SavedRun& part) {
  const auto entry = holders.emplace(what, &part);
  if (!entry.second) {
    throw Error(fmt::format("{} is repeated: it is in {} and in {}", shown(what),
                            shown(entry.first->second->name), shown(part.name)));
  }
}

std::string shard_name(std::int64_t index, std::int64_t count) {
  return fmt::format("shard {}/{}", index, count);
}

/// Empty if all shards are there.
std::string missing_shards(const std::map<std::string, const SavedRun*>& holders, std::int64_t count) {
  constexpr std::size_t kMostNamed = 10;
  Lines missing;
  for (std::int64_t index = 1; count > 1 && index <= count; ++index) {
    if (!holders.contains(shard_name(index, count))) missing.push_back(fmt::format("{}/{}", index, count));
  }
  if (missing.size() <= 1) return missing.empty() ? "" : "shard " + missing[0] + " is missing";
  const std::string more =
      missing.size() > kMostNamed ? fmt::format(" and {} more", missing.size() - kMostNamed) : "";
  missing.resize(std::min(missing.size(), kMostNamed));
  return "shards " + joined(missing, ", ") + more + " are missing";
}

results::ClaimResult absent_claim(const results::CheckRun& run, const std::string& id,
                                  const std::string& cause) {
  results::ClaimResult result{.claim = {.id = id, .source = id.substr(0, id.find('/'))}, .message = cause};
  // Only the id is known, and the catalogue's ids show the form.
  if (id.find("repaired") != std::string::npos) result.claim.form = results::Form::repaired;
  if (result.claim.source == "library") result.claim.form = results::Form::library;
  if (!run.files.empty()) result.claim.form = results::Form::user;
  return result;
}

/// Puts the claims in the planned order, with `unknown` for those that no part has.
void follow_plan(results::CheckRun& run, const std::string& missing) {
  std::map<std::string, std::size_t> places;
  for (const std::string& id : run.planned) places.emplace(id, places.size());
  std::set<std::string> present;
  for (const results::ClaimResult& result : run.claims) {
    present.insert(result.claim.id);
    places.emplace(result.claim.id, places.size());
  }
  const std::size_t found = run.claims.size();
  const char* const otherwise =
      run.incomplete ? "the run was interrupted" : "planned, but in none of the results";
  for (const std::string& id : run.planned) {
    if (present.insert(id).second)
      run.claims.push_back(absent_claim(run, id, missing.empty() ? otherwise : missing));
  }
  std::stable_sort(run.claims.begin(), run.claims.end(), [&](const auto& a, const auto& b) {
    return places.at(a.claim.id) < places.at(b.claim.id);
  });
  if (!missing.empty() && run.claims.size() == found)
    run.claims.push_back(absent_claim(run, "missing-shards", missing));
}

template <class T>
void append_all(std::vector<T>& all, const std::vector<T>& more) {
  all.insert(all.end(), more.begin(), more.end());
}

}  // namespace

results::Run merge(const std::vector<SavedRun>& parts) {
  if (parts.size() == 1 && !std::holds_alternative<results::CheckRun>(parts[0].run)) return parts[0].run;
  results::CheckRun merged = check_of(parts.front());
  const std::int64_t count = std::exchange(merged.shard, {}).count;
  std::map<std::string, const SavedRun*> holders;
  for (const SavedRun& part : parts) {
    require_one_run(parts.front(), part);
    const results::CheckRun& run = check_of(part);
    if (count > 1) claim_once(holders, shard_name(run.shard.index, count), part);
    for (const auto& result : run.claims) claim_once(holders, "the claim " + result.claim.id, part);
    if (&part == parts.data()) continue;
    append_all(merged.claims, run.claims);
    merged.incomplete = merged.incomplete || run.incomplete;
    if (merged.misprints.empty()) merged.misprints = run.misprints;
    if (count > 1) continue;
    for (const std::string& file : run.files) {
      if (std::count(merged.files.begin(), merged.files.end(), file) == 0) merged.files.push_back(file);
    }
    append_all(merged.selection, run.selection);
    append_all(merged.planned, run.planned);
  }
  follow_plan(merged, missing_shards(holders, count));
  return merged;
}

}  // namespace metallic::reports
