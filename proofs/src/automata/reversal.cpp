#include "automata/reversal.hpp"

#include <algorithm>
#include <bit>
#include <map>

#include "automata/subset_table.hpp"

// Brzozowski's construction, on the cells of the guards. Sums carry upward, so the sets of states that accept
// one ending are about as few as the states, where the sets that one beginning reaches can be far more. A
// beginning is then known by the endings that complete it, which gives the minimal automaton at once.
namespace metallic::proofs {
namespace {

constexpr std::size_t kFewestEdges = 400;
constexpr std::size_t kCellsForAnEdge = 4;
constexpr std::size_t kMostCells = 150'000;
constexpr std::size_t kMostStates = 65'535;
/// Of each table.
constexpr std::size_t kMostEntries = 30'000'000;

template <class Visit>
void for_each_bit(const Bits& bits, const Visit& visit) {
  for (std::size_t word = 0; word < bits.size(); ++word) {
    for (std::uint64_t rest = bits[word]; rest != 0; rest &= rest - 1)
      visit(64 * word + static_cast<std::size_t>(std::countr_zero(rest)));
  }
}

bool has_bit(const Bits& bits, std::size_t index) { return ((bits[index / 64] >> (index % 64)) & 1) != 0; }
void set_bit(Bits& bits, std::size_t index) { bits[index / 64] |= std::uint64_t{1} << (index % 64); }

/// The guards of the edges, and then those that say that the digits which these test are 0.
struct GuardsInUse {
  Guards all;
  Guards zeros{};

  explicit GuardsInUse(const Nfa& nfa) : all(nfa.guards()) {
    for (std::size_t track = 0; track < nfa.tracks; ++track) {
      const auto tests = [&](const Guard* guard) { return guard->atom.factors[track] != 0; };
      if (std::any_of(all.begin(), all.end(), tests))
        zeros.push_back(guard_of(at_most(Linear::slot(track), 0)));
    }
    all.insert(all.end(), zeros.begin(), zeros.end());
  }
};

class Reversal {
 public:
  Reversal(const Nfa& nfa, const Alphabet& alphabet) : nfa_(nfa), alphabet_(alphabet) {}

  std::optional<Automaton> build(const Guards& zeros) {
    if (!find_letters()) return std::nullopt;
    const std::size_t most = kMostEntries / std::max(arrows_.size(), nfa_.states.size() / 16);
    SubsetTable endings(nfa_.states.size(), arrows_.size());
    Bits accepting(endings.words());
    for (std::size_t state = 0; state < nfa_.states.size(); ++state) {
      if (nfa_.states[state].accepting) set_bit(accepting, state);
    }
    endings.number_of(accepting);
    const auto back = [&](std::size_t letter, const Bits& from, Bits& to) {
      for (const Arrow arrow : arrows_[letter]) to[arrow.source] |= from[arrow.target];
    };
    if (!endings.close(back, std::min(most, 20 * nfa_.states.size()))) return std::nullopt;

    SubsetTable beginnings(endings.size(), arrows_.size());
    std::vector<Alphabet::Entry> starts;
    for_each_bit(alphabet_.cells_in(zeros), [&](std::size_t cell) {
      starts.push_back(
          {static_cast<std::uint32_t>(cell), beginnings.number_of(met_by(start_at(cell), endings))});
    });
    const auto forth = [&](std::size_t letter, const Bits& from, Bits& to) {
      Budget::allow_states(beginnings.size());
      const std::vector<std::uint32_t>& longer = endings.after(letter);
      for (std::size_t ending = 0; ending < longer.size(); ++ending) to[ending] = from[longer[ending]];
    };
    if (!beginnings.close(forth, std::min(most, kMostEntries / beginnings.words()))) return std::nullopt;
    return with_trees(beginnings, starts);
  }

 private:
  struct Arrow {
    std::uint16_t source;
    std::uint16_t target;

    bool operator==(const Arrow&) const = default;
  };

  /// Cells with the same arrows are one letter. False if the arrows are too many.
  bool find_letters() {
    std::vector<std::vector<Arrow>> columns(alphabet_.size());
    std::size_t count = 0;
    for (std::size_t source = 0; source < nfa_.states.size() && count <= kMostEntries; ++source) {
      std::map<std::size_t, Bits> labels;
      for (const Nfa::Edge& edge : nfa_.states[source].edges) {
        Budget::tick();
        const Bits cells = alphabet_.cells_in(edge.region->guards());
        Bits& label = labels.try_emplace(edge.target, cells.size()).first->second;
        for (std::size_t word = 0; word < cells.size(); ++word) label[word] |= cells[word];
      }
      for (const auto& label : labels) {
        for_each_bit(label.second, [&](std::size_t cell) {
          columns[cell].push_back(
              {static_cast<std::uint16_t>(source), static_cast<std::uint16_t>(label.first)});
          ++count;
        });
      }
    }
    std::unordered_map<std::size_t, std::size_t> by_hash;
    for (std::vector<Arrow>& column : columns) {
      std::size_t hash = 0;
      for (const Arrow arrow : column) hash = (hash * 65'599 + arrow.source) * 65'599 + arrow.target + 1;
      std::size_t letter = by_hash.try_emplace(hash, arrows_.size()).first->second;
      if (letter < arrows_.size() && arrows_[letter] != column) letter = arrows_.size();
      if (letter == arrows_.size()) arrows_.push_back(std::move(column));
      letter_of_.push_back(letter);
    }
    return count <= kMostEntries;
  }

  /// The states after any number of leading zeros, for a cell whose digits are 0.
  Bits start_at(std::size_t cell) const {
    Bits states((nfa_.states.size() + 63) / 64);
    for (const Nfa::Edge& edge : nfa_.starts) {
      if (has_bit(alphabet_.cells_in(edge.region->guards()), cell)) set_bit(states, edge.target);
    }
    for (Bits before; before != states;) {
      before = states;
      for (const Arrow arrow : arrows_[letter_of_[cell]]) {
        if (has_bit(states, arrow.source)) set_bit(states, arrow.target);
      }
    }
    return states;
  }

  static Bits met_by(const Bits& states, const SubsetTable& endings) {
    Bits met((endings.size() + 63) / 64);
    for (std::size_t ending = 0; ending < endings.size(); ++ending) {
      for (std::size_t word = 0; word < states.size(); ++word) {
        if ((endings.set(ending)[word] & states[word]) != 0) set_bit(met, ending);
      }
    }
    return met;
  }

  Automaton with_trees(const SubsetTable& beginnings, std::vector<Alphabet::Entry>& starts) const {
    Automaton result{.tracks = nfa_.tracks};
    result.start = alphabet_.tree_of(starts, result.forest);
    result.forest.rename(Renaming(nfa_.tracks, kZeroTrack));
    std::vector<Alphabet::Entry> function(alphabet_.size());
    for (std::size_t state = 0; state < beginnings.size(); ++state) {
      for (std::uint32_t cell = 0; cell < function.size(); ++cell)
        function[cell] = {cell, beginnings.after(letter_of_[cell])[state]};
      // Ending 0 is the empty one.
      result.states.push_back(
          {alphabet_.tree_of(function, result.forest), (beginnings.set(state)[0] & 1) != 0});
    }
    return result;
  }

  const Nfa& nfa_;
  const Alphabet& alphabet_;
  Indices letter_of_;
  /// For each letter.
  std::vector<std::vector<Arrow>> arrows_;
};

}  // namespace

std::optional<Automaton> determinized_by_reversal(const Nfa& nfa) {
  std::size_t edges = 0;
  for (const Nfa::State& state : nfa.states) edges += state.edges.size();
  if (edges < kFewestEdges || nfa.states.size() > kMostStates) return std::nullopt;
  const GuardsInUse guards(nfa);
  const std::optional<Alphabet> alphabet = Alphabet::of(
      guards.all,
      std::min({kCellsForAnEdge * edges, kMostCells, 4 * kMostEntries / (guards.all.size() + 1)}));
  return alphabet ? Reversal(nfa, *alphabet).build(guards.zeros) : std::nullopt;
}

}  // namespace metallic::proofs
