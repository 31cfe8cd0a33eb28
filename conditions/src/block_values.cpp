#include <algorithm>

#include "forks.hpp"

// Expressions as forms.
namespace metallic::conditions {

std::int64_t BlockRunner::distance_to(Block& block, const Expr& place) const {
  const std::optional<Spot> spot = spot_of(evaluate(block, place));
  if (!spot) refuse(block, "has an index that is not a place plus a literal");
  if (block.anchor.value_or(spot->first) != spot->first) throw Elsewhere();
  block.anchor = spot->first;
  require(block, side_of(kOrigin, spot->second), kEqual | kGreater);
  return spot->second;
}

/// A form in sides with the sign of the difference of two places.
Linear BlockRunner::as_sides(Block& block, const Linear& difference) const {
  Linear added = difference.constant;
  Linear taken;
  for (const auto& term : difference.factors)
    (term.second > 0 ? added : taken).factors[term.first] = std::abs(term.second);
  const std::optional<Spot> left = spot_of(added);
  const std::optional<Spot> right = spot_of(taken);
  if (!left || !right) refuse(block, "computes with places; the prover only compares them and adds literals");
  // Looking upwards never leaves the places that are read.
  if (!block.anchor) block.anchor = left->second >= 0 ? left->first : right->first;
  if (block.anchor != left->first && block.anchor != right->first) throw Elsewhere();
  const std::int64_t sign = block.anchor == left->first ? 1 : -1;
  const Spot other{sign > 0 ? right->first : left->first, -sign * left->second};
  if (other.second <= 2) return sign * side_of(other.first, -other.second);
  if (block.anchor != kMoving) throw Elsewhere();
  const auto mark = known_.far_marks.find(other);
  if (mark == known_.far_marks.end()) throw NeedsMark{other};
  return sign * side_of(mark->second);
}

Linear BlockRunner::divide(Block& block, const Expr& expr) const {
  constexpr std::int64_t kLargestQuotient = 4;
  const Linear a = evaluate(block, expr.operands[0]);
  const Linear b = evaluate(block, expr.operands[1]);
  const auto result = [&](std::int64_t quotient) {
    return expr.kind == Expr::Kind::quotient ? Linear(quotient) : a - quotient * b;
  };
  if (a.has(Unknown::Kind::place) || b.has(Unknown::Kind::place)) refuse(block, "divides a place");
  require(block, b, kGreater);
  if (a.is_constant() && b.is_constant())
    return result(a.constant / b.constant - (a.constant % b.constant < 0 ? 1 : 0));
  if (!b.has(Unknown::Kind::q)) refuse(block, "divides digits by other than a multiple of p");
  require(block, a + kLargestQuotient * b, kEqual | kGreater);
  for (std::int64_t quotient = -kLargestQuotient; quotient <= kLargestQuotient; ++quotient) {
    if (decide(block, a - (quotient + 1) * b, kLess)) return result(quotient);
  }
  throw Fault();
}

Linear BlockRunner::evaluate(Block& block, const Expr& expr) const {
  using Kind = Expr::Kind;
  if (expr.kind == Kind::literal) return expr.literal;
  if (expr.kind == Kind::p) return q_plus(2);
  if (expr.kind == Kind::scalar) {
    // To read a stale place shows that the guess was wrong.
    if (block.scalars[expr.local].factors.contains({Unknown::Kind::place, kStale})) throw Fault();
    return block.scalars[expr.local];
  }
  if (expr.kind == Kind::top) {
    const auto is_own = [&](const auto& write) { return write.first.first == expr.local; };
    if (!known_.tops.contains(expr.local) || std::any_of(block.written.begin(), block.written.end(), is_own))
      throw Elsewhere();
    return place_of(known_.tops.at(expr.local));
  }
  if (expr.kind == Kind::cell) {
    const std::int64_t distance = distance_to(block, expr.operands[0]);
    const auto written = block.written.find({expr.local, distance});
    return written == block.written.end() ? cell_of(expr.local, distance) : written->second;
  }
  if (expr.kind == Kind::quotient || expr.kind == Kind::remainder) return divide(block, expr);
  const Linear a = evaluate(block, expr.operands[0]);
  const Linear b = evaluate(block, expr.operands[1]);
  if (expr.kind != Kind::product) return expr.kind == Kind::sum ? a + b : a - b;
  if (a.is_constant() || b.is_constant()) return a.is_constant() ? a.constant * b : b.constant * a;
  // A factor that is held in a small range is known once the ways are told apart.
  for (std::size_t i = 0; i < 2; ++i) {
    const Expr& factor = expr.operands[i];
    if (factor.kind != Kind::scalar || !is_small(algorithm_.locals[factor.local])) continue;
    return value_of_small(block, factor.local) * (i == 0 ? b : a);
  }
  refuse(block, "multiplies two unknowns");
}

std::int64_t BlockRunner::value_of_small(const Block& block, std::size_t local) const {
  const Linear& form = block.scalars[local];
  for (std::int64_t value = algorithm_.locals[local].low.offset;
       value <= algorithm_.locals[local].high.offset; ++value) {
    if (decide(block, form - value, kEqual)) return value;
  }
  throw Fault();
}

}  // namespace metallic::conditions
