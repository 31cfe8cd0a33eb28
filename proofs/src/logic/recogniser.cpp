#include "logic/recogniser.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mutex>
#include <utility>

#include "logic/primitives.hpp"

namespace metallic::proofs {
namespace {

/// One track, of variable 0.
Recogniser domain_of(bool is_word, int offset) {
  return remembered(fmt::format("domain {} {}", is_word, offset), [&] {
    Automaton automaton = offset > 0 ? shifted(*domain_of(is_word, offset - 1).automaton)
                          : is_word  ? automaton_of(Atom{}, 1)
                                     : valid_codes();
    return Recogniser{shared(std::move(automaton)), {{0, offset}}, {true}};
  });
}

}  // namespace

std::size_t Recogniser::index_of(const Track& track) const {
  return static_cast<std::size_t>(std::find(tracks.begin(), tracks.end(), track) - tracks.begin());
}

std::size_t Recogniser::include(const Track& track) {
  const std::size_t index = index_of(track);
  if (index < tracks.size()) return index;
  if (index == kMaxTracks)
    throw LimitHit(fmt::format("an automaton passed the limit of {} tracks", kMaxTracks));
  tracks.push_back(track);
  guarded.push_back(false);
  return index;
}

Recogniser constant_recogniser(bool truth) { return {shared({.states = {{Ref::leaf(0), truth}}})}; }

Recogniser complement(const Recogniser& recogniser) {
  return {shared(complement(*recogniser.automaton)), recogniser.tracks,
          std::vector<bool>(recogniser.tracks.size())};
}

Recogniser combined(const Recogniser& a, const Recogniser& b, Connective connective) {
  Region::tidy_up();
  Recogniser result = a;
  Renaming renaming;
  for (const Track& track : b.tracks) renaming.push_back(result.include(track));
  if (connective != Connective::conjunction) result.guarded.assign(result.tracks.size(), false);
  for (std::size_t i = 0; i < b.tracks.size(); ++i) {
    if (connective == Connective::conjunction && b.guarded[i]) result.guarded[renaming[i]] = true;
  }
  result.automaton =
      shared(product(*a.automaton, renamed(*b.automaton, renaming, result.tracks.size()), connective));
  return result;
}

Recogniser fully_guarded(Recogniser recogniser, const std::vector<bool>& is_word) {
  // A few domains are joined first, which saves passes over a large automaton.
  constexpr std::size_t kMostAtOnce = 3;
  Recogniser domains;
  const auto apply = [&] {
    recogniser = combined(recogniser, std::exchange(domains, {}), Connective::conjunction);
  };
  for (std::size_t i = 0; i < recogniser.tracks.size(); ++i) {
    const Track track = recogniser.tracks[i];
    if (is_word[track.variable] && track.offset == 0) recogniser.guarded[i] = true;
    if (recogniser.guarded[i]) continue;
    Recogniser domain = domain_of(is_word[track.variable], track.offset);
    domain.tracks = {track};
    domains = domains.automaton ? combined(domains, domain, Connective::conjunction) : domain;
    if (domains.tracks.size() == kMostAtOnce) apply();
  }
  if (domains.automaton) apply();
  return recogniser;
}

Recogniser without_variable(const Recogniser& recogniser, std::size_t variable,
                            const std::vector<bool>& is_word) {
  const auto& tracks = recogniser.tracks;
  const auto holds_it = [&](const Track& track) { return track.variable == variable; };
  const auto index = std::find_if(tracks.begin(), tracks.end(), holds_it) - tracks.begin();
  if (index == std::ssize(tracks)) return recogniser;
  if (std::count_if(tracks.begin(), tracks.end(), holds_it) > 1)
    throw std::logic_error("a bound variable has two tracks");
  Recogniser result = fully_guarded(recogniser, is_word);
  result.automaton = shared(projected_where_reached(*result.automaton, static_cast<std::size_t>(index)));
  result.tracks.erase(result.tracks.begin() + index);
  result.guarded.pop_back();
  return result;
}

Recogniser remembered(const std::string& key, const std::function<Recogniser()>& build) {
  constexpr std::size_t kMostBytes = 100'000'000;
  static std::mutex mutex;
  static std::unordered_map<std::string, Recogniser> kept;
  static std::size_t bytes = 0;
  {
    const std::lock_guard lock(mutex);
    const auto known = kept.find(key);
    if (known != kept.end()) return known->second;
  }
  Recogniser built = build();
  const std::size_t size = key.size() + 2 * sizeof(Forest::Branch) * built.automaton->forest.size();
  const std::lock_guard lock(mutex);
  if (bytes + size <= kMostBytes && kept.emplace(key, built).second) bytes += size;
  return built;
}

}  // namespace metallic::proofs
