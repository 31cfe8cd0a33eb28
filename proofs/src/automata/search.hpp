#pragma once

#include <optional>

#include "automata/automaton.hpp"

// Emptiness. Some tracks may be tied: one repeats the digits of another, a step later. No finite automaton
// checks that for every q, so the search carries what is known of the digits in flight, as a region.
namespace metallic::proofs {

/// For each track, the track that repeats it, or `kZeroTrack` if none does.
using Echoes = Renaming;

struct Acceptance {
  /// Cubes over q. Their union holds every q for which some word is accepted.
  std::vector<Cube> cubes{};
  /// Whether it holds no other. To be sure to end, the search forgets large numbers about digits in flight.
  bool exact = true;
};

Acceptance accepting_q(const Automaton& automaton, const Echoes& echoes, const Cube& range_of_q);

/// A shortest accepted word for one q, high end first. Without echoes it is the first such word.
std::optional<std::vector<Point>> shortest_word(const Automaton& automaton, const Echoes& echoes,
                                                std::int64_t q);

}  // namespace metallic::proofs
