#include <algorithm>
#include <cstdlib>

#include "logic/core.hpp"
#include "logic/primitives.hpp"

// Each subterm gets a variable, quantified as closely as possible: the automata stay narrow, and equal
// subterms of different formulas become equal subformulas, which are compiled once.
namespace metallic::proofs {
namespace {

std::int64_t machine_integer(const Number& literal) {
  constexpr std::int64_t kLargest = 4'000'000'000;
  if (abs(literal) > kLargest) throw LimitHit("a literal is past the limit of the automata");
  return literal.convert_to<std::int64_t>();
}

/// What a side of a comparison adds up. Every factor is positive, and q stands in for p.
struct Side {
  std::vector<Summand> summands{};
  std::int64_t q_factor = 0;
  std::int64_t constant = 0;

  bool is_variable() const {
    return summands.size() == 1 && q_factor == 0 && constant == 0 && summands[0].function == nullptr &&
           summands[0].factor == 1;
  }
};

/// The terms of the sum that have the sign.
Side side_of(const Sum& sum, std::int64_t sign) {
  Side side{{},
            std::max<std::int64_t>(machine_integer(sign * sum.p_factor), 0),
            std::max<std::int64_t>(machine_integer(sign * (sum.constant + 2 * sum.p_factor)), 0)};
  for (Summand summand : sum.summands) {
    summand.factor *= sign;
    if (summand.factor > 0) side.summands.push_back(summand);
    // A function with the factor 0 must still be defined, so it stands on both sides.
    if (summand.factor == 0 && summand.function != nullptr)
      side.summands.push_back({1, 0, summand.function, summand.arguments});
  }
  return side;
}

class Lowering {
 public:
  explicit Lowering(Core& core) : core_(core) {}

  Node lower(const Formula& formula) {
    std::vector<Node> parts;
    parts.reserve(formula.parts.size());
    for (const Formula& part : formula.parts) parts.push_back(lower(part));
    Node node = formula.shape == Shape::atom     ? atom(formula)
                : formula.shape == Shape::exists ? narrowly_exists(formula.variable, std::move(parts.front()))
                : formula.shape == Shape::equivalence
                    ? Node{.shape = formula.shape, .parts = std::move(parts)}
                    : joined(formula.shape, std::move(parts));
    node.negated = node.negated != formula.negated;
    return node;
  }

 private:
  /// A formula about a variable.
  using About = std::function<Node(std::size_t)>;

  static Node narrowly_exists(std::size_t variable, Node body) {
    if (body.shape != Shape::conjunction || body.negated) return exists(variable, std::move(body));
    std::vector<Node> inside;
    std::vector<Node> outside;
    for (Node& part : body.parts) (part.mentions(variable) ? inside : outside).push_back(std::move(part));
    outside.push_back(exists(variable, joined(Shape::conjunction, std::move(inside))));
    return joined(Shape::conjunction, std::move(outside));
  }

  /// Some new variable satisfies both.
  Node some(const About& definition, const About& use, bool is_word = false) {
    const std::size_t variable = core_.is_word.size();
    core_.is_word.push_back(is_word);
    Node defined = definition(variable);
    return exists(variable, both(std::move(defined), use(variable)));
  }

  Node symbol_atom(const Symbol& symbol, const std::vector<std::size_t>& variables) {
    if (!symbol.lemma.empty()) core_.foundations.insert(symbol.lemma);
    return applied(symbol_primitive(symbol), variables);
  }

  Node sum_atom(std::size_t a, std::size_t b, std::size_t total) {
    core_.foundations.insert("addition");
    return applied(sum_primitive(), {a, b, total});
  }

  Node with_side(const Side& side, const About& use, bool is_word = false) {
    if (side.is_variable()) return use(side.summands[0].variable);
    return some([&](std::size_t total) { return adds_up_to(side, total); }, use, is_word);
  }

  /// False if the sum is negative.
  Node with_value(const Sum& sum, const About& use) {
    const Side added = side_of(sum, 1);
    const Side taken = side_of(sum, -1);
    if (taken.summands.empty() && taken.q_factor == 0 && taken.constant == 0)
      return with_side(added, use, sum.is_word);
    const auto definition = [&](std::size_t value) {
      return with_side(added, [&](std::size_t total) {
        return with_side(taken, [&](std::size_t rest) { return sum_atom(value, rest, total); });
      });
    };
    return some(definition, use);
  }

  Node sum_of(const Side& first, const Side& second, std::size_t total) {
    return with_side(first, [&](std::size_t a) {
      return with_side(second, [&](std::size_t b) {
        Node sum = sum_atom(a, b, total);
        sum.is_wide = !second.summands.empty();
        return sum;
      });
    });
  }

  Node adds_up_to(Side side, std::size_t total) {
    const std::size_t kinds =
        side.summands.size() + (side.q_factor > 0 ? 1 : 0) + (side.constant > 0 ? 1 : 0);
    if (kinds <= 1) return single(side, total);
    Side last;
    if (side.constant > 0) {
      std::swap(last.constant, side.constant);
    } else if (side.q_factor > 0) {
      std::swap(last.q_factor, side.q_factor);
    } else {
      last.summands.push_back(side.summands.back());
      side.summands.pop_back();
    }
    return sum_of(side, last, total);
  }

  /// For a side of one term.
  Node single(const Side& side, std::size_t total) {
    const std::int64_t factor =
        side.summands.empty() ? side.q_factor : machine_integer(side.summands[0].factor);
    core_.largest_literal = std::max(core_.largest_literal, side.constant);
    if (factor == 0) return applied(literal_primitive(side.constant), {total});
    if (factor > 1) {
      Side unit = side;
      unit.q_factor = side.summands.empty() ? 1 : 0;
      for (Summand& summand : unit.summands) summand.factor = 1;
      return with_side(unit, [&](std::size_t value) { return multiple(factor, value, total); });
    }
    if (side.summands.empty()) return applied(q_primitive(), {total});
    const Summand& only = side.summands[0];
    if (only.function == nullptr) return applied(order_primitive(kEqual), {only.variable, total});
    return with_value(only.arguments.front(), [&](std::size_t argument) {
      return symbol_atom(*only.function, {argument, total});
    });
  }

  /// By doubling, for a factor of at least 2.
  Node multiple(std::int64_t factor, std::size_t value, std::size_t total) {
    if (factor == 2) return sum_atom(value, value, total);
    const bool odd = factor % 2 == 1;
    return some([&](std::size_t part) { return multiple(odd ? factor - 1 : factor / 2, value, part); },
                [&](std::size_t part) { return sum_atom(part, odd ? value : part, total); });
  }

  static Node comparison_of_p(const Sum& difference, unsigned signs) {
    const std::int64_t constant = machine_integer(difference.constant + 2 * difference.p_factor);
    const std::int64_t factor = machine_integer(difference.p_factor);
    const Node greater = applied(bound_on_q_primitive(factor, constant - 1), {});
    const Node less = applied(bound_on_q_primitive(-factor, -constant - 1), {});
    const bool equal = (signs & kEqual) != 0;
    Node node{.shape = Shape::disjunction, .negated = equal};
    if (((signs & kGreater) != 0) != equal) node.parts.push_back(greater);
    if (((signs & kLess) != 0) != equal) node.parts.push_back(less);
    return node;
  }

  Node comparison(const Sum& difference, unsigned signs) {
    if (difference.summands.empty()) return comparison_of_p(difference, signs);
    Side left = side_of(difference, 1);
    Side right = side_of(difference, -1);
    if (signs == kEqual) {
      if (right.is_variable()) std::swap(left, right);
      return with_side(left, [&](std::size_t value) { return adds_up_to(right, value); });
    }
    return with_side(left, [&](std::size_t a) {
      return with_side(right, [&](std::size_t b) { return applied(order_primitive(signs), {a, b}); });
    });
  }

  Node atom(const Formula& formula, const std::vector<std::size_t>& arguments = {}) {
    if (formula.signs != 0) return comparison(formula.arguments.front(), formula.signs);
    if (arguments.size() < formula.arguments.size()) {
      return with_value(formula.arguments[arguments.size()], [&](std::size_t next) {
        std::vector<std::size_t> more = arguments;
        more.push_back(next);
        return atom(formula, more);
      });
    }
    if (formula.predicate != nullptr) return symbol_atom(*formula.predicate, arguments);
    return applied(
        formula.pattern ? pattern_primitive(formula.pattern) : relation_primitive(formula.relation),
        arguments);
  }

  Core& core_;
};

}  // namespace

Core lowered(const Formula& formula, const std::vector<Variable>& variables) {
  Core core{.foundations = {"code-existence", "code-order", "code-uniqueness"}};
  const auto refuse_if = [](bool unread) {
    if (unread) throw LimitHit("it holds a symbol that no automaton reads");
  };
  for_each_summand(formula, [&](const Summand& summand) {
    const Symbol* function = summand.function;
    refuse_if(function != nullptr &&
              (!function->decidable || function->is_operator() || !summand.ranks.empty()));
  });
  for_each_atom(formula, [&](const Formula& atom) { refuse_if(!atom.ranks.empty()); });
  for (const Variable& variable : variables) refuse_if(variable.is_parameter);
  for (const Variable& variable : variables) core.is_word.push_back(variable.is_word);
  core.root = Lowering(core).lower(formula);
  return core;
}

}  // namespace metallic::proofs
