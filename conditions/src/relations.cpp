#include "relations.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace metallic::conditions {
namespace {

/// Merges the states that have the same edges to merged states.
Acceptor merged(const Acceptor& acceptor) {
  // A long chain of counting takes a round for each link, and has nothing to merge.
  constexpr std::size_t kMostRounds = 40;
  std::vector<std::size_t> classes(acceptor.states);
  for (std::size_t count = 0, round = 0; round < kMostRounds; ++round) {
    Acceptor result{.states = 0};
    using Signature = std::pair<int, std::set<std::pair<std::size_t, Tests>>>;
    std::vector<Signature> signatures(acceptor.states);
    signatures[0].first = 2;
    for (const std::size_t state : acceptor.accepting) signatures[state].first = 1;
    for (const Acceptor::Edge& edge : acceptor.edges)
      signatures[edge.from].second.emplace(classes[edge.to], edge.tests);
    std::map<Signature, std::size_t> numbers;
    for (std::size_t state = 0; state < classes.size(); ++state)
      classes[state] = numbers.try_emplace(std::move(signatures[state]), numbers.size()).first->second;
    if (std::exchange(count, numbers.size()) != numbers.size()) continue;
    result.states = count;
    for (const Acceptor::Edge& edge : acceptor.edges)
      result.edges.insert({classes[edge.from], classes[edge.to], edge.tests});
    for (const std::size_t state : acceptor.accepting) result.accepting.insert(classes[state]);
    return result;
  }
  return acceptor;
}

language::Condition condition_of(const Tests& tests, const Place& at) {
  std::vector<language::Condition> all;
  for (const auto& test : tests) {
    Term form = test.first.constant;
    for (const auto& term : test.first.factors)
      form = form + term.second * (term.first.kind == Unknown::Kind::q ? at.q : at.digit[term.first.id]);
    const std::array<language::Condition, 6> by_signs{form<0, form == 0, form <= 0, form> 0, form != 0,
                                                      form >= 0};
    all.push_back(by_signs.at(test.second - 1));
  }
  return all_of(all);
}

/// The digits of `acceptor` are numbered as the arguments.
Scan scan_of(const Acceptor& acceptor, std::size_t arguments, std::string name) {
  const auto shared = std::make_shared<const Acceptor>(acceptor);
  return {.name = std::move(name),
          .arguments = arguments,
          .registers = {rising(0, static_cast<int>(acceptor.states) - 1)},
          .below = [](const Terms& state) { return state[0] == 0; },
          .above =
              [shared](const Terms& state) {
                const auto number = static_cast<std::size_t>(state[0].expression->value);
                return shared->accepting.contains(number) ? always() : !always();
              },
          .choices =
              [shared](const Place& at) {
                const auto from = static_cast<std::size_t>(at.state[0].expression->value);
                std::vector<Step> steps;
                for (auto edge = shared->edges.lower_bound({from, 0, {}});
                     edge != shared->edges.end() && edge->from == from; ++edge)
                  steps.push_back({{static_cast<std::int64_t>(edge->to)}, condition_of(edge->tests, at)});
                return steps;
              }};
}

}  // namespace

std::size_t Variables::add(std::string name, bool is_word, bool place) {
  list.push_back({std::move(name), is_word});
  is_place.push_back(place);
  return list.size() - 1;
}

Sum Variables::term_of(std::size_t variable) const {
  return {.summands = {{.variable = variable}}, .is_word = list[variable].is_word};
}

Sum Variables::term_of(const Source& source) const {
  if (!source.variable) return {};
  Sum term = term_of(*source.variable);
  for (std::int64_t done = 0; done < std::abs(source.shift); ++done)
    term = applied(*find_symbol(source.shift > 0 ? "drop" : "append0"), {term});
  return term;
}

Formula Atoms::atom_of(const Acceptor& acceptor, const Variables& variables) {
  if (acceptor.accepting.empty()) return truth_of(false);
  std::map<Unknown, std::size_t> arguments;
  for (const Acceptor::Edge& edge : acceptor.edges) {
    for (const auto& test : edge.tests) {
      for (const auto& term : test.first.factors) {
        if (term.first.kind == Unknown::Kind::digit) arguments[term.first];
      }
    }
  }
  Formula atom;
  for (auto& argument : arguments) {
    argument.second = atom.arguments.size();
    atom.arguments.push_back(variables.term_of(Source{argument.first.id, argument.first.offset}));
  }
  if (arguments.empty()) atom.arguments.emplace_back();

  Acceptor plain{{}, acceptor.accepting, acceptor.states};
  const auto as_argument = [&](const Unknown& unknown) {
    return unknown.kind == Unknown::Kind::q ? unknown : digit_of(arguments.at(unknown));
  };
  for (const Acceptor::Edge& edge : acceptor.edges) {
    Tests tests;
    for (const auto& test : edge.tests) add_test(tests, test.first.substituted(as_argument), test.second);
    plain.edges.insert({edge.from, edge.to, std::move(tests)});
  }
  auto& entry = known_[plain];
  if (!entry) {
    const std::string name = "run" + std::to_string(known_.size());
    entry = Relations({scan_of(merged(plain), atom.arguments.size(), name)}).find(name);
  }
  atom.relation = entry;
  return atom;
}

}  // namespace metallic::conditions
