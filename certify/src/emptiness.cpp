#include "automata.hpp"

// An invariant that holds at the start, is kept by every letter, and holds of no accepting state.
namespace metallic::certify {

using namespace language;

void check_empty(Regions& regions, const Dfa& dfa,
                 const std::vector<std::pair<std::size_t, std::size_t>>& echoes,
                 const std::vector<std::vector<std::vector<Literal>>>& reached) {
  const auto invariant = [&](std::uint32_t state, const Terms& values) {
    Condition any = !always();
    for (const std::vector<Literal>& literals : reached[state]) {
      Conditions all;
      for (const Literal literal : literals) all.push_back(regions.trees.condition(literal, values));
      any = any || all_of(all);
    }
    return any;
  };
  const auto require_kept = [&](const Condition& before, Tree tree, const Terms& after) {
    const auto fails = [&](const States& leaf) { return !invariant(leaf.front(), after); };
    require(!regions.solver.examine({before, regions.trees.condition(tree, unknowns(), fails)}).model,
            "a state is reached outside its regions");
  };
  // A word may begin with zeros. After that, only the digits of the echoes are known a step ahead.
  Terms first = unknowns();
  Terms later = unknowns();
  for (std::size_t i = kFirstDigit; i < kUnknowns; ++i) {
    first[i] = 0;
    later[i] = variable("later" + std::to_string(i));
  }
  for (const auto& echo : echoes) later[kFirstDigit + echo.second] = unknowns()[kFirstDigit + echo.first];
  require_kept(always(), dfa.start, first);
  for (std::uint32_t state = 0; state < dfa.next.size(); ++state) {
    if (reached[state].empty()) continue;
    require(!dfa.accepting[state], "an accepting state has a region");
    require_kept(invariant(state, unknowns()), dfa.next[state], later);
  }
}

}  // namespace metallic::certify
