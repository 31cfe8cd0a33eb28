#include "automata/search.hpp"

#include <algorithm>
#include <cstdlib>

#include "guards/presburger.hpp"

namespace metallic::proofs {
namespace {

/// Breadth first over pairs of a state and a region. The region speaks of q and of the next digit of each
/// echo.
class Explorer {
 public:
  /// With `one_q`, nothing is forgotten and the search stops at the first word.
  Explorer(const Automaton& automaton, const Echoes& echoes, const Cube& range_of_q, bool one_q)
      : automaton_(automaton), echoes_(echoes), one_q_(one_q), seen_(automaton.states.size()) {
    Cube first = range_of_q;
    for (const std::size_t echo : echoes) {
      if (echo != kZeroTrack) first.push_back(at_most(Linear::slot(echo), 0));
    }
    if (Region* region = Region::whole()->within(first)) {
      for (const Move& move : moves(automaton.start, region))
        visit({move.target, move.letters, kNoParent, nullptr});
    }
  }

  Acceptance all_q() {
    for (std::size_t next = 0; next < visits_.size(); ++next) {
      if (automaton_.states[visits_[next].state].accepting) note_accepted(visits_[next]);
      if (!covered(visits_[next].region, accepted_)) expand(next);
    }
    Acceptance acceptance{.exact = exact_};
    for (const Region* region : accepted_) acceptance.cubes.push_back(cube_of(region->guards()));
    for (const std::vector<Region*>& regions : seen_) {
      std::vector<Cube>& cubes = acceptance.reached.emplace_back();
      for (const Region* region : regions) cubes.push_back(cube_of(region->guards()));
    }
    return acceptance;
  }

  std::optional<std::vector<Point>> first_word() {
    for (std::size_t next = 0; next < visits_.size(); ++next) {
      if (automaton_.states[visits_[next].state].accepting) return word_to(next);
      expand(next);
    }
    return std::nullopt;
  }

 private:
  static constexpr std::size_t kNoParent = ~std::size_t{0};

  struct Visit {
    std::size_t state;
    Region* region;
    std::size_t parent;
    /// The letters that led here.
    Region* letters;
    /// Whether something was forgotten on the way.
    bool loose = false;
  };
  struct Later {
    Region* region = nullptr;
    bool loose = false;
  };
  struct Move {
    std::size_t target;
    Region* letters;
    Point least{};
  };

  static bool covered(Region* region, const std::vector<Region*>& others) {
    return std::any_of(others.begin(), others.end(), [&](Region* other) { return region->inside(*other); });
  }

  std::vector<Move> moves(Ref tree, Region* region) const {
    std::vector<Move> found;
    automaton_.forest.all_leaves(tree, region, [&](std::size_t target, Region* letters) {
      if (!automaton_.is_dead(target)) found.push_back({target, letters});
      return true;
    });
    return found;
  }

  /// Projects away the tracks that have no echo, or all of them.
  std::vector<Region*> reduced(Region* region, bool keep_echoed) const {
    std::vector<Region*> parts{region};
    for (std::size_t track = automaton_.tracks; track-- > 0;) {
      if (keep_echoed && echoes_[track] != kZeroTrack) continue;
      std::vector<Region*> fewer;
      for (Region* part : parts) {
        for (Region* rest : part->without(track)) {
          if (!covered(rest, fewer)) fewer.push_back(rest);
        }
      }
      parts = std::move(fewer);
    }
    return parts;
  }

  static bool is_large(const Atom& atom) {
    constexpr int kLargestKeptFactor = 4;
    constexpr int kLargestKeptConstant = 16;
    const auto large = [](std::int32_t factor) { return std::abs(factor) > kLargestKeptFactor; };
    return atom.mentions_digits() && (std::abs(atom.constant) > kLargestKeptConstant || large(atom.modulus) ||
                                      std::any_of(atom.factors.begin(), atom.factors.end(), large));
  }

  /// What is known one step later.
  Later handed_on(Region* region) {
    Later& later = later_[region];
    if (later.region != nullptr) return later;
    Cube cube;
    for (const Guard* guard : region->guards()) {
      const bool forget = !one_q_ && is_large(guard->atom);
      later.loose = later.loose || forget;
      if (!forget) cube.push_back(renamed(guard->atom, echoes_));
    }
    later.region = Region::whole()->within(cube);
    return later;
  }

  void expand(std::size_t index) {
    std::vector<Move> found = moves(automaton_.states[visits_[index].state].next, visits_[index].region);
    if (one_q_) {
      std::erase_if(found, [&](const Move& move) { return covered(move.letters, settled(move.target)); });
      for (Move& move : found) move.least = move.letters->sample();
      std::sort(found.begin(), found.end(), [](const Move& a, const Move& b) { return a.least < b.least; });
    }
    for (const Move& move : found) {
      for (Region* part : reduced(move.letters, true)) {
        const Later later = handed_on(part);
        visit({move.target, later.region, index, move.letters, later.loose || visits_[index].loose});
      }
    }
  }

  /// The regions seen at a state that say nothing of digits.
  std::vector<Region*> settled(std::size_t state) const {
    std::vector<Region*> regions = seen_[state];
    std::erase_if(regions, [](const Region* region) {
      const Guards& guards = region->guards();
      return std::any_of(guards.begin(), guards.end(),
                         [](const Guard* guard) { return guard->atom.mentions_digits(); });
    });
    return regions;
  }

  void visit(const Visit& next) {
    std::vector<Region*>& seen = seen_[next.state];
    if (covered(next.region, seen)) return;
    std::erase_if(seen, [&](Region* old) { return old->inside(*next.region); });
    seen.push_back(next.region);
    visits_.push_back(next);
    Budget::allow_states(visits_.size());
  }

  void note_accepted(const Visit& last) {
    for (Region* part : reduced(last.region, false)) {
      if (covered(part, accepted_)) continue;
      accepted_.push_back(part);
      exact_ = exact_ && !last.loose;
    }
  }

  /// Chooses the letters from the last one back, so that each digit is the one that its echo needs.
  std::vector<Point> word_to(std::size_t index) const {
    std::vector<Point> word;
    for (; visits_[index].parent != kNoParent; index = visits_[index].parent) {
      Cube cube = cube_of(visits_[index].letters->guards());
      for (std::size_t track = 0; track < echoes_.size() && !word.empty(); ++track) {
        if (echoes_[track] == kZeroTrack) continue;
        for (const Atom& atom : equal_to(Linear::slot(track), word.back()[echoes_[track]]))
          cube.push_back(atom);
      }
      word.push_back(least_solution(cube));
    }
    std::reverse(word.begin(), word.end());
    return word;
  }

  const Automaton& automaton_;
  const Echoes& echoes_;
  bool one_q_;
  bool exact_ = true;
  std::vector<Visit> visits_;
  std::vector<std::vector<Region*>> seen_;
  std::vector<Region*> accepted_;
  std::unordered_map<const Region*, Later> later_;
};

}  // namespace

Acceptance accepting_q(const Automaton& automaton, const Echoes& echoes, const Cube& range_of_q) {
  return Explorer(automaton, echoes, range_of_q, false).all_q();
}

std::optional<std::vector<Point>> shortest_word(const Automaton& automaton, const Echoes& echoes,
                                                const Point& constants) {
  Cube fixed;
  for (std::size_t slot = kSlotOfQ; slot < kSlots; ++slot) {
    for (const Atom& atom : equal_to(Linear::slot(slot), constants[slot])) fixed.push_back(atom);
  }
  return Explorer(automaton, echoes, fixed, true).first_word();
}

}  // namespace metallic::proofs
