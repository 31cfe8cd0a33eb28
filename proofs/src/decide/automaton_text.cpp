#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "metallic/proofs/solve.hpp"

namespace metallic::proofs {

// Names hold only letters, figures and underscores, so none needs escaping.
std::string to_graphviz(const SolutionAutomaton& automaton) {
  std::string text = fmt::format(
      "digraph solutions {{\n  label=\"p = {}; the digits of {}, from the high end\";\n  rankdir=LR;\n"
      "  node [shape=circle];\n  start [shape=point];\n",
      automaton.p, automaton.names.empty() ? "no number" : fmt::to_string(fmt::join(automaton.names, ",")));
  for (std::size_t state = 0; state < automaton.accepting.size(); ++state)
    text += fmt::format("  {}{};\n", state, automaton.accepting[state] ? " [shape=doublecircle]" : "");
  text += "  start -> 0;\n";
  std::map<std::pair<std::size_t, std::size_t>, std::vector<std::string>> edges;
  for (const SolutionAutomaton::Transition& transition : automaton.transitions)
    edges[{transition.from, transition.to}].push_back(fmt::to_string(fmt::join(transition.digits, ",")));
  for (const auto& edge : edges) {
    text += fmt::format("  {} -> {} [label=\"{}\"];\n", edge.first.first, edge.first.second,
                        fmt::join(edge.second, automaton.names.size() == 1 ? " " : "\\n"));
  }
  return text + "}\n";
}

std::string to_walnut(const SolutionAutomaton& automaton) {
  if (automaton.names.empty()) return automaton.accepting.front() ? "true\n" : "false\n";
  std::vector<std::size_t> order(automaton.names.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(),
            [&](std::size_t a, std::size_t b) { return automaton.names[a] < automaton.names[b]; });
  std::vector<Digit> digits(static_cast<std::size_t>(automaton.p - 2));
  std::iota(digits.begin(), digits.end(), 0);
  const std::vector<std::string> alphabets(order.size(), fmt::format("{{{}}}", fmt::join(digits, ",")));
  std::string text = fmt::format("{}\n", fmt::join(alphabets, " "));
  auto transition = automaton.transitions.begin();
  for (std::size_t state = 0; state < automaton.accepting.size(); ++state) {
    text += fmt::format("\n{} {}\n", state, automaton.accepting[state] ? 1 : 0);
    for (; transition != automaton.transitions.end() && transition->from == state; ++transition) {
      for (const std::size_t unknown : order) text += fmt::format("{} ", transition->digits[unknown]);
      text += fmt::format("-> {}\n", transition->to);
    }
  }
  return text;
}

}  // namespace metallic::proofs
