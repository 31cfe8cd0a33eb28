#include "certificate/ledger.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mutex>

#include "automata/search.hpp"
#include "automata/sources.hpp"

namespace metallic::proofs {

struct Ledger::Built {
  Automaton automaton;
  /// Of a projection.
  std::optional<Moves> moves{};
  /// Never given twice.
  std::size_t serial = 0;
};

namespace {

/// The same for a key and a range of p in every thread, as long as there is room to keep it.
std::shared_ptr<const Ledger::Built> built_once(std::string key,
                                                const std::function<Ledger::Built()>& build) {
  constexpr std::size_t kMostBranchesKept = 6'000'000;
  static std::mutex mutex;
  static std::unordered_map<std::string, std::shared_ptr<const Ledger::Built>> kept;
  static std::size_t branches = 0;
  static std::size_t serial = 0;
  for (const Guard* assumed : Region::whole()->guards()) key += fmt::format(" if {}", assumed->number);
  std::unique_lock lock(mutex);
  if (const auto known = kept.find(key); known != kept.end()) return known->second;
  lock.unlock();
  Region::tidy_up();
  const auto built = std::make_shared<Ledger::Built>(build());
  lock.lock();
  built->serial = ++serial;
  branches += built->automaton.forest.size() + (built->moves ? built->moves->forest.size() : 0);
  if (branches > kMostBranchesKept) {
    kept.clear();
    branches = 0;
  }
  return kept.try_emplace(key, built).first->second;
}

Automaton automaton_in(const Ledger::Entry& entry) {
  return entry.complemented ? complement(entry.built->automaton) : entry.built->automaton;
}

std::string key_of(const Ledger::Entry& entry) {
  return fmt::format("{}{}", entry.complemented ? "-" : "", entry.built->serial);
}

}  // namespace

Ledger::Entry Ledger::Entry::negated() const {
  Entry opposite{-number, built, !complemented, lanes};
  for (Lane& lane : opposite.lanes) lane.guarded = false;
  return opposite;
}

std::size_t Ledger::Entry::index_of(const Lane& lane) const {
  return static_cast<std::size_t>(std::find(lanes.begin(), lanes.end(), lane) - lanes.begin());
}

Ledger::Entry Ledger::noted(Line line, std::vector<Lane> lanes) {
  Budget::time_left();
  const auto known = known_.try_emplace({line.rule, line.premises}, std::ssize(lines_) + 1);
  if (known.second) lines_.push_back(line);
  return {known.first->second, std::move(line.built), false, std::move(lanes)};
}

Ledger::Entry Ledger::given(const std::string& rule, const certify::Relation& relation,
                            std::vector<Lane> lanes) {
  if (lanes.size() > kMaxTracks)
    throw LimitHit(fmt::format("an automaton passed the limit of {} tracks", kMaxTracks));
  const auto build = [&] {
    return Built{relation.pattern ? automaton_of(*relation.pattern) : automaton_of(relation.scan)};
  };
  return noted({rule, {}, built_once("given " + relation.identity, build)}, std::move(lanes));
}

Ledger::Entry Ledger::truth() { return given("true", certify::truth_relation(), {}); }

Ledger::Entry Ledger::domain(std::size_t variable, int offset) {
  const certify::Relation relation = certify::domain_relation(goal_.is_word[variable]);
  return shifted(given(fmt::format("domain {}", variable), relation, {{variable, 0, true}}), offset);
}

Ledger::Entry Ledger::echo(std::size_t variable, int offset, int low, int high) {
  const std::string rule = fmt::format("echo {} {} {}", variable, low, high);
  return shifted(given(rule, certify::echo_relation(low, high), {{variable, 1}, {variable, 0}}), offset);
}

Ledger::Entry Ledger::atom(const certify::Goal::Node& node, const Entry* definition) {
  const certify::Relation& relation = goal_.relations.at(node.relation);
  std::string rule = "atom " + node.relation;
  std::vector<Lane> lanes;
  for (std::size_t i = 0; i < node.variables.size(); ++i) {
    rule += fmt::format(" {}", node.variables[i]);
    lanes.push_back({node.variables[i], relation.offsets[i]});
  }
  if (definition == nullptr) return given(rule, relation, lanes);
  Entry applied = *definition;
  applied.number = noted({rule + " from", {definition->number}, nullptr}, {}).number;
  for (Lane& lane : applied.lanes) lane.variable = node.variables.at(lane.variable - relation.first_variable);
  return applied;
}

Ledger::Entry Ledger::both(const Entry& a, const Entry& b) {
  Entry joined;
  const auto merged = [&](const Entry& part) {
    Renaming renaming;
    for (const Lane& lane : part.lanes) {
      renaming.push_back(joined.index_of(lane));
      if (renaming.back() == joined.lanes.size()) joined.lanes.push_back(lane);
      joined.lanes[renaming.back()].guarded |= lane.guarded;
    }
    return renaming;
  };
  const Renaming of_a = merged(a);
  const Renaming of_b = merged(b);
  const std::size_t tracks = joined.lanes.size();
  if (tracks > kMaxTracks)
    throw LimitHit(fmt::format("an automaton passed the limit of {} tracks", kMaxTracks));
  const auto build = [&] {
    return Built{product(renamed(automaton_in(a), of_a, tracks), renamed(automaton_in(b), of_b, tracks),
                         Connective::conjunction)};
  };
  const std::string key =
      fmt::format("and {} {} {} {}", key_of(a), key_of(b), fmt::join(of_a, ","), fmt::join(of_b, ","));
  return noted({"and", {a.number, b.number}, built_once(key, build)}, joined.lanes);
}

Ledger::Entry Ledger::shifted(Entry entry, int zeros) {
  for (; zeros > 0 && !entry.lanes.empty(); --zeros) {
    for (Lane& lane : entry.lanes) ++lane.offset;
    const auto build = [&] { return Built{proofs::shifted(automaton_in(entry))}; };
    entry = noted({"shift", {entry.number}, built_once("shift " + key_of(entry), build)}, entry.lanes);
  }
  return entry;
}

Ledger::Entry Ledger::guarded(Entry entry) {
  for (const Lane& lane : std::vector(entry.lanes)) {
    if (!entry.lanes[entry.index_of(lane)].guarded ||
        std::count(entry.lanes.begin(), entry.lanes.end(), lane) > 1)
      entry = both(entry, domain(lane.variable, lane.offset));
  }
  return entry;
}

Ledger::Entry Ledger::without(const Entry& entry, const Lane& lane, bool binds) {
  Entry whole = guarded(entry);
  const std::size_t track = whole.index_of(lane);
  const auto build = [&] {
    const Automaton automaton = automaton_in(whole);
    return Built{projected(automaton, track), moves_without(automaton, track)};
  };
  const auto built = built_once(fmt::format("without {} {}", key_of(whole), track), build);
  whole.lanes.erase(whole.lanes.begin() + static_cast<std::ptrdiff_t>(track));
  return noted({fmt::format("{} {} {}", binds ? "exists" : "forget", lane.variable, lane.offset),
                {whole.number},
                built},
               whole.lanes);
}

std::ptrdiff_t Ledger::written(std::ptrdiff_t number, std::map<std::ptrdiff_t, std::ptrdiff_t>& numbers,
                               Transcript& transcript) {
  if (number < 0) return -written(-number, numbers, transcript);
  if (numbers.contains(number)) return numbers[number];
  const Line& line = lines_[static_cast<std::size_t>(number - 1)];
  std::string text = line.rule;
  for (const std::ptrdiff_t premise : line.premises)
    text += fmt::format(" {}", written(premise, numbers, transcript));
  if (line.built && !spelt_.contains(line.built.get())) {
    std::string& spelt = spelt_[line.built.get()];
    if (line.built->moves) spelt = fmt::format(" moves {}", transcript.number_of(*line.built->moves));
    spelt += fmt::format(" by {}", transcript.number_of(line.built->automaton));
  }
  transcript.add(line.built ? text + spelt_[line.built.get()] : text);
  return numbers.emplace(number, std::ssize(numbers) + 1).first->second;
}

bool Ledger::conclude(Entry entry, const std::string& opening, Transcript& transcript) {
  entry = guarded(entry);
  // The offsets of a variable must leave no gap, so that each can echo the next.
  Echoes echoes;
  for (std::size_t i = 0; i < entry.lanes.size(); ++i) {
    const Lane lane = entry.lanes[i];
    const Lane echo{lane.variable, lane.offset - 1};
    const auto is_lower = [&](const Lane& other) {
      return other.variable == lane.variable && other.offset < lane.offset;
    };
    const bool is_echoed = std::any_of(entry.lanes.begin(), entry.lanes.end(), is_lower);
    if (is_echoed && entry.index_of(echo) == entry.lanes.size())
      entry = both(entry, domain(echo.variable, echo.offset));
    echoes.push_back(is_echoed ? entry.index_of(echo) : kZeroTrack);
  }
  const Automaton automaton = automaton_in(entry);
  const Acceptance acceptance = accepting_q(automaton, echoes, {});
  if (!acceptance.cubes.empty()) return false;

  transcript.add(opening);
  std::map<std::ptrdiff_t, std::ptrdiff_t> numbers;
  std::string lines = fmt::format("empty {}", written(entry.number, numbers, transcript));
  for (std::size_t state = 0; state < automaton.states.size(); ++state) {
    for (const Cube& cube : automaton.is_dead(state) ? std::vector<Cube>(1) : acceptance.reached[state]) {
      lines += fmt::format("\n  region {}", state);
      for (const Atom& atom : cube) lines += fmt::format(" {}", transcript.number_of(atom));
    }
  }
  transcript.add(lines);
  return true;
}

}  // namespace metallic::proofs
