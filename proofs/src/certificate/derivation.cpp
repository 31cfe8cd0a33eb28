#include "certificate/derivation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "certificate/ledger.hpp"
#include "certificate/offsets.hpp"

// Chooses the rules, bottom up along the goal that the checker makes of the statement.
namespace metallic::proofs {
namespace {

using certify::FormulaId;
using certify::Goal;

/// How a quantified variable with several offsets is approximated.
struct Recall {
  /// The smallest and the largest digits that are told apart.
  int low;
  int high;
  /// Whether a lower bound tries each offset as the one that is kept.
  bool thorough;
};

class Deriver {
 public:
  using Entry = Ledger::Entry;

  Deriver(const Goal& goal, Ledger& ledger, FormulaId formula)
      : goal_(goal), ledger_(ledger), formula_(formula) {
    offsets_ = offsets_in(goal, formula, [&](const std::string& name) {
      const certify::Relation& relation = goal_.relations.at(name);
      std::vector<int> offsets = relation.offsets;
      if (!relation.definition) return offsets;
      for (const Ledger::Lane& lane : definition(name).lanes)
        offsets.at(lane.variable - relation.first_variable) = lane.offset;
      return offsets;
    });
  }

  const std::set<std::size_t>& entangled() const { return offsets_.entangled; }
  /// Whether the last upper bound may be loose.
  bool approximated() const { return approximated_; }

  Entry upper_bound(Recall recall) {
    recall_ = recall;
    done_.clear();
    return derived(formula_, true).entry;
  }

 private:
  /// Its lanes count from `base`, so that a subformula has the same automata however far it is shifted.
  struct Placed {
    Entry entry;
    int base = 0;
  };

  const Entry& definition(const std::string& name) {
    if (!definitions_.contains(name)) {
      Deriver inner(goal_, ledger_, *goal_.relations.at(name).definition);
      definitions_[name] = ledger_.guarded(inner.upper_bound(recall_));
    }
    return definitions_[name];
  }

  Placed derived(FormulaId formula, bool upper) {
    if (certify::is_negated(formula)) {
      const Placed plain = derived(certify::negated(formula), !upper);
      return {plain.entry.negated(), plain.base};
    }
    const auto known = done_.find({formula, upper});
    if (known != done_.end()) return known->second;
    const Goal::Node& node = goal_.node(formula);
    Placed placed;
    if (node.kind == Goal::Node::Kind::atom) {
      const bool defined = goal_.relations.at(node.relation).definition.has_value();
      placed = {ledger_.guarded(ledger_.atom(node, defined ? &definition(node.relation) : nullptr)),
                offsets_.of_atoms.at(formula)};
    } else if (node.kind == Goal::Node::Kind::exists) {
      placed = derived(node.parts.front(), upper);
      placed.entry = quantified(node.variables.front(), placed.entry, upper);
    } else {
      std::vector<Placed> parts;
      for (const FormulaId part : node.parts) parts.push_back(derived(part, upper));
      placed = parts.empty() ? Placed{ledger_.truth()} : folded(std::move(parts));
    }
    return done_[{formula, upper}] = placed;
  }

  /// Joins next the part that widens the automaton least, and that ties its new lanes to the old.
  Placed folded(std::vector<Placed> parts) {
    Placed all;
    const auto cost = [&](const Placed& part) {
      std::size_t fresh = 0;
      bool loose = false;
      for (const Ledger::Lane& lane : part.entry.lanes) {
        if (all.entry.index_of({lane.variable, lane.offset + part.base - all.base}) < all.entry.lanes.size())
          continue;
        ++fresh;
        loose = loose || !lane.guarded;
      }
      return std::tuple(fresh > 0 && fresh == part.entry.lanes.size(), loose, fresh);
    };
    while (!parts.empty()) {
      const auto next = std::min_element(parts.begin(), parts.end(),
                                         [&](const Placed& a, const Placed& b) { return cost(a) < cost(b); });
      all = all.entry.built ? joined(all, *next) : *next;
      parts.erase(next);
    }
    return all;
  }

  Placed joined(const Placed& a, const Placed& b) {
    const int base = a.entry.lanes.empty()   ? b.base
                     : b.entry.lanes.empty() ? a.base
                                             : std::min(a.base, b.base);
    const Entry left = ledger_.shifted(a.entry, a.base - base);
    return {ledger_.both(left, ledger_.shifted(b.entry, b.base - base)), base};
  }

  /// An upper bound in which the variable has only the offset `kept`.
  Entry with_one_offset(Entry entry, std::size_t variable, const std::set<int>& offsets, int kept) {
    const auto forget = [&](int offset, int towards) {
      const Entry echo = ledger_.echo(variable, std::min(offset, towards), recall_.low, recall_.high);
      entry = ledger_.without(ledger_.both(entry, echo), {variable, offset}, false);
    };
    for (int offset = *offsets.begin(); offset < kept; ++offset) forget(offset, offset + 1);
    for (int offset = *offsets.rbegin(); offset > kept; --offset) forget(offset, offset - 1);
    return entry;
  }

  Entry quantified(std::size_t variable, const Entry& body, bool upper) {
    std::set<int> offsets;
    for (const Ledger::Lane& lane : body.lanes) {
      if (lane.variable == variable) offsets.insert(lane.offset);
    }
    if (offsets.empty()) throw std::logic_error("a quantified variable has no track");
    const int lowest = *offsets.begin();
    approximated_ = approximated_ || offsets.size() > 1;
    if (upper || offsets.size() == 1)
      return ledger_.without(with_one_offset(body, variable, offsets, lowest), {variable, lowest}, true);
    // A lower bound is the complement of an upper bound of the negation.
    Entry none;
    for (int kept = lowest; kept <= (recall_.thorough ? *offsets.rbegin() : lowest); ++kept) {
      const Entry sure = with_one_offset(body.negated(), variable, offsets, kept).negated();
      const Entry some = ledger_.without(sure, {variable, kept}, true);
      none = none.built ? ledger_.both(none, some.negated()) : some.negated();
    }
    return none.negated();
  }

  const Goal& goal_;
  Ledger& ledger_;
  FormulaId formula_;
  Recall recall_{};
  bool approximated_ = false;
  std::map<std::string, Entry> definitions_;
  Offsets offsets_;
  std::map<std::pair<FormulaId, bool>, Placed> done_;
};

/// The outer variables that need several offsets. Left free, they are tied exactly by the last rule.
std::set<std::size_t> worth_opening(const Goal& goal) {
  Ledger ledger(goal);
  std::set<std::size_t> opened = Deriver(goal, ledger, goal.failure).entangled();
  std::erase_if(opened, [&](std::size_t variable) { return !goal.outer.contains(variable); });
  return opened;
}

}  // namespace

void derive(const Statement& statement, const certify::PRange& range, std::string opening,
            Transcript& transcript) {
  Cube of_q{at_most(range.low - 2, Linear::q())};
  if (range.high) of_q.push_back(at_most(Linear::q(), *range.high - 2));
  const Region::Assumption assumption(of_q);
  const std::set<std::size_t> opened = worth_opening(certify::goal_of(statement, range));
  if (!opened.empty()) opening += fmt::format("\nopen {}", fmt::join(opened, " "));
  const Goal goal = certify::goal_of(statement, range, opened);
  std::vector<Recall> recalls{{3, 2, false}, {3, 2, true}, {5, 3, true}};
  // With all the digits told apart, nothing is lost.
  constexpr std::int64_t kLastPOfFullRecall = 40;
  if (range.high && *range.high <= kLastPOfFullRecall)
    recalls.push_back({static_cast<int>(*range.high) - 2, 0, false});
  Ledger ledger(goal);
  Deriver deriver(goal, ledger, goal.failure);
  for (const Recall recall : recalls) {
    if (ledger.conclude(deriver.upper_bound(recall), opening, transcript)) return;
    if (!deriver.approximated()) break;
  }
  throw LimitHit(deriver.entangled().empty()
                     ? "the automata of the checker's goal accept a counterexample"
                     : "it ties a code to a shift of itself in a way that the rules do not reach");
}

}  // namespace metallic::proofs
