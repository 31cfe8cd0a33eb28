#pragma once

#include "logic/core.hpp"

namespace metallic::proofs {

/// An automaton and what its tracks hold. It is right whenever each track holds what it should: a code or a
/// word, then its zeros.
struct Recogniser {
  std::shared_ptr<const Automaton> automaton{};
  std::vector<Track> tracks{};
  /// The tracks on which it is known to reject anything else.
  std::vector<bool> guarded{};

  /// `tracks.size()` if it has no such track.
  std::size_t index_of(const Track& track) const;
  /// Adds the track, unread, unless it is there. Returns its index.
  std::size_t include(const Track& track);
};

inline std::shared_ptr<const Automaton> shared(Automaton automaton) {
  return std::make_shared<const Automaton>(std::move(automaton));
}

Recogniser constant_recogniser(bool truth);
Recogniser complement(const Recogniser& recogniser);
Recogniser combined(const Recogniser& a, const Recogniser& b, Connective connective);
/// The same with every track guarded.
Recogniser fully_guarded(Recogniser recogniser, const std::vector<bool>& is_word);
/// The variable has at most one track.
Recogniser without_variable(const Recogniser& recogniser, std::size_t variable,
                            const std::vector<bool>& is_word);

/// Gives the same recogniser for a key in every thread, building it if none is kept.
Recogniser remembered(const std::string& key, const std::function<Recogniser()>& build);

}  // namespace metallic::proofs
