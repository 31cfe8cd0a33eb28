#pragma once

#include <deque>

#include "automata/alphabet.hpp"
#include "automata/automaton.hpp"

namespace metallic::proofs {

/// For which constants each state of a growing automaton may be reached. A construction that lets the
/// parameters change from digit to digit meets far more states than any word does.
class Reach {
 public:
  /// For trees that test the guards of the NFA. Nothing if those cut the constants into too many cells.
  static std::optional<Reach> of(const Nfa& nfa);

  void start_at(const Forest& forest, Ref tree) { spread(forest, tree, cells_.cells_in({})); }
  /// A state that has been reached for more constants, if there is one.
  std::optional<std::size_t> next();
  void go_on(std::size_t state, const Forest& forest, Ref tree) { spread(forest, tree, reached_[state]); }

 private:
  explicit Reach(Alphabet cells) : cells_(std::move(cells)) {}

  void spread(const Forest& forest, Ref tree, Bits constants);

  Alphabet cells_;
  std::vector<Bits> reached_;
  std::vector<bool> is_pending_;
  std::deque<std::size_t> pending_;
};

}  // namespace metallic::proofs
