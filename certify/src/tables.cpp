#include "tables.hpp"

#include <algorithm>

namespace metallic::certify {

using namespace language;

void Tables::read() {
  while (true) {
    if (reader_.take("guard")) {
      read_guard();
    } else if (reader_.take("automaton")) {
      read_automaton();
    } else if (reader_.take("moves")) {
      moves_.emplace_back();
      while (reader_.take("to")) moves_.back().push_back(tree());
    } else if (reader_.take("term")) {
      read_term();
    } else if (reader_.take("scan")) {
      read_scan();
    } else {
      return;
    }
  }
}

void Tables::read_guard() {
  const std::int64_t modulus = reader_.skip("mod") ? reader_.integer(2, INT32_MAX) : 0;
  Form form{.constant = reader_.integer(-INT64_MAX, INT64_MAX)};
  while (reader_.has_more()) {
    const std::int64_t factor = reader_.integer(-INT64_MAX, INT64_MAX);
    const std::size_t unknown = unknown_named(reader_.word());
    require(unknown < kUnknowns && form.factors[unknown] == 0, "an unknown is foreign, or named twice",
            Outcome::unreadable);
    form.factors[unknown] = factor;
  }
  guards_.push_back(trees_.literal(form, modulus));
}

Literal Tables::literal() {
  const std::int64_t number = reader_.integer(-INT32_MAX, INT32_MAX);
  return guards_[Reader::index_of(std::abs(number), guards_.size())] ^ (number < 0 ? 1 : 0);
}

Tree Tables::tree(std::size_t depth) {
  require(depth < kMaxDepth, "a tree is nested past the limit", Outcome::unreadable);
  std::string_view word = reader_.word();
  if (word.ends_with('?')) {
    const std::int64_t number = Reader::integer_in(word.substr(0, word.size() - 1), 1, INT32_MAX);
    const Literal test = guards_[Reader::index_of(number, guards_.size())];
    const Tree yes = tree(depth + 1);
    return trees_.fork(test, yes, tree(depth + 1));
  }
  States states;
  for (bool more = word != "-"; more; word.remove_prefix(word.find(',') + 1)) {
    more = word.find(',') != std::string_view::npos;
    states.push_back(
        static_cast<std::uint32_t>(Reader::integer_in(word.substr(0, word.find(',')), 0, INT32_MAX)));
  }
  return trees_.leaf(std::move(states));
}

void Tables::require_fit(Tree fitted, std::size_t tracks, std::size_t states) const {
  for (; !Trees::is_leaf(fitted); fitted = trees_.fork(fitted).no) {
    const Vector& factors = trees_.guard(trees_.fork(fitted).literal).form.factors;
    require(
        std::all_of(factors.data() + kFirstDigit + tracks, factors.data() + kUnknowns, std::logical_not()),
        "a tree tests a digit that it cannot see");
    require_fit(trees_.fork(fitted).yes, tracks, states);
  }
  const States& leaf = trees_.states(fitted);
  require(leaf.size() == 1 && leaf.front() < states, "a leaf of the automaton is not one of its states");
}

void Tables::read_automaton() {
  Dfa dfa{static_cast<std::size_t>(reader_.integer(0, kMostTracks)), tree()};
  std::vector<std::uint32_t> key{static_cast<std::uint32_t>(dfa.tracks), dfa.start};
  for (bool accepts = false; (accepts = reader_.take("yes")) || reader_.take("no");) {
    dfa.accepting.push_back(accepts);
    dfa.next.push_back(tree());
    key.insert(key.end(), {accepts ? 1U : 0U, dfa.next.back()});
  }
  if (!identities_.contains(key)) {
    require_fit(dfa.start, 0, dfa.next.size());
    for (const Tree next : dfa.next) require_fit(next, dfa.tracks, dfa.next.size());
  }
  automata_.push_back({std::move(dfa), identities_.add(key)});
}

ExpressionPtr Tables::term(bool is_condition) {
  const ExpressionPtr& found = terms_[reader_.reference(terms_.size())];
  require(found->is_condition() == is_condition,
          "a number stands for a condition, or a condition for a number");
  return found;
}

void Tables::read_term() {
  using Kind = Expression::Kind;
  const auto* const named = std::find(kOperators.begin(), kOperators.end(), reader_.word());
  require(named != kOperators.end(), "there is no such operator", Outcome::unreadable);
  Expression made{static_cast<Kind>(named - kOperators.begin())};
  if (made.kind == Kind::literal) made.value = reader_.integer(-INT64_MAX, INT64_MAX);
  if (made.kind == Kind::variable) made.name = reader_.word();
  require(made.name.find_first_of(std::string_view("|\\\0", 3)) == std::string::npos,
          "SMT-LIB cannot spell this name", Outcome::unreadable);
  const int operands = made.kind <= Kind::variable   ? 0
                       : made.kind == Kind::negation ? 1
                       : made.kind == Kind::choice   ? 3
                                                     : 2;
  std::size_t depth = 0;
  for (int i = 0; i < operands; ++i) {
    made.operands.push_back(term(made.kind >= Kind::negation || (made.kind == Kind::choice && i == 0)));
    depth = std::max(depth, depths_[made.operands.back().get()] + 1);
  }
  require(depth < kMaxDepth, "a term is nested past the limit", Outcome::unreadable);
  terms_.push_back(Term(made).expression);
  depths_[terms_.back().get()] = depth;
}

void Tables::read_scan() {
  Scan scan{std::string(reader_.word()), static_cast<std::size_t>(reader_.integer(0, kMostTracks))};
  const auto same_name = [&](const Scan& other) { return other.name == scan.name; };
  require(std::none_of(scans_.begin(), scans_.end(), same_name), "two scans have this name");
  scan.below = [met = Condition{term(true)}](const Terms&) { return met; };
  scan.above = [met = Condition{term(true)}](const Terms&) { return met; };
  Step step{{}, {term(true)}};
  for (bool rises = false; (rises = reader_.take("rising")) || reader_.take("falling");) {
    const auto low = static_cast<int>(reader_.integer(-INT32_MAX, INT32_MAX));
    const auto high = static_cast<int>(reader_.integer(low, INT32_MAX));
    scan.registers.push_back(rises ? rising(low, high) : falling(low, high));
    step.state.emplace_back(*term(false));
  }
  scan.step = [step](const Place&) { return step; };
  scans_.push_back(std::move(scan));
}

}  // namespace metallic::certify
