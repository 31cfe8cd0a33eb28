#pragma once

#include <optional>

#include "automata/automaton.hpp"

// Emptiness. Some tracks may be tied: one repeats the digits of another, a step later. No finite automaton
// checks that for every q, so the search carries what is known of the digits in flight, as a region.
namespace metallic::proofs {

/// For each track, the track that repeats it, or `kZeroTrack` if none does.
using Echoes = Renaming;

struct Acceptance {
  /// Cubes over the constants. Their union holds all those for which some word is accepted.
  std::vector<Cube> cubes{};
  /// Whether it holds no other. To be sure to end, the search forgets large numbers about digits in flight.
  bool exact = true;
  /// For each state, what may hold of the constants and the digits in flight when it is reached. It is
  /// complete only if there are no `cubes`.
  std::vector<std::vector<Cube>> reached{};
};

Acceptance accepting_q(const Automaton& automaton, const Echoes& echoes, const Cube& range_of_q);

/// A shortest accepted word for the constants of one point, high end first. Without echoes it is the first
/// such word.
std::optional<std::vector<Point>> shortest_word(const Automaton& automaton, const Echoes& echoes,
                                                const Point& constants);

}  // namespace metallic::proofs
