#include "automata/reach.hpp"

#include <algorithm>

namespace metallic::proofs {

std::optional<Reach> Reach::of(const Nfa& nfa) {
  constexpr std::size_t kMostCells = 20'000;
  Guards guards = nfa.guards();
  std::erase_if(guards, [](const Guard* guard) { return guard->atom.mentions_digits(); });
  std::optional<Alphabet> cells = Alphabet::of(std::move(guards), kMostCells);
  return cells ? std::optional(Reach(std::move(*cells))) : std::nullopt;
}

std::optional<std::size_t> Reach::next() {
  if (pending_.empty()) return std::nullopt;
  const std::size_t state = pending_.front();
  pending_.pop_front();
  is_pending_[state] = false;
  return state;
}

void Reach::spread(const Forest& forest, Ref tree, Bits constants) {
  for (; !tree.is_leaf(); tree = forest[tree].no) {
    Budget::tick();
    Bits yes = constants;
    // Any other test may go either way.
    if (const Bits* cells = cells_.cells_of(forest[tree].guard)) {
      for (std::size_t word = 0; word < yes.size(); ++word) {
        yes[word] &= (*cells)[word];
        constants[word] &= ~(*cells)[word];
      }
    }
    if (std::any_of(yes.begin(), yes.end(), [](std::uint64_t word) { return word != 0; }))
      spread(forest, forest[tree].yes, std::move(yes));
  }
  const std::size_t state = tree.value();
  if (state >= reached_.size()) {
    reached_.resize(state + 1, Bits(constants.size()));
    is_pending_.resize(state + 1);
  }
  for (std::size_t word = 0; word < constants.size(); ++word) {
    if ((constants[word] & ~reached_[state][word]) == 0) continue;
    reached_[state][word] |= constants[word];
    if (!is_pending_[state]) pending_.push_back(state);
    is_pending_[state] = true;
  }
}

}  // namespace metallic::proofs
