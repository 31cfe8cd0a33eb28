#include "random_formula.hpp"

#include <optional>
#include <random>

#include "metallic/oracles/greedy.hpp"

namespace metallic::proofs {
namespace {

using Point = std::array<std::int64_t, 2>;
using Value = std::optional<std::int64_t>;
using World = const SmallWorld&;

constexpr std::string_view kBoundOnY = R"(matches(y, ". .?"))";

template <class Result>
struct Piece {
  std::string text;
  std::function<Result(World, Point)> at;
};

const oracles::EnumeratedTree::Node& node_of(World world, std::size_t tree, std::int64_t number) {
  return world.trees[tree].node(static_cast<std::size_t>(number));
}

Value tree_function(World world, std::size_t tree, std::size_t which, std::int64_t n) {
  if (n == 0) return std::nullopt;
  if (which == 0) return static_cast<std::int64_t>(node_of(world, tree, n).father);
  const auto index = static_cast<std::size_t>(n);
  return which == 1 ? world.first_sons[tree].at(index) : world.first_sons[tree].at(index + 1) - 1;
}

std::int64_t code_function(World world, std::size_t which, std::int64_t n) {
  oracles::Digits digits = oracles::greedy_code(world.p, n);
  if (digits.empty()) return 0;
  if (which == 0) return digits.front();
  if (which == 1) digits.erase(digits.begin());
  if (which == 2) digits.insert(digits.begin(), 0);
  return oracles::value_of(world.p, digits).convert_to<std::int64_t>();
}

class FormulaMaker {
 public:
  FormulaMaker(unsigned seed, RandomFormula::Terms terms) : random_(seed), terms_(terms) {}

  Piece<bool> formula(int depth) {
    const std::size_t kind = depth == 0 ? 0 : below(6);
    if (kind == 0) return below(3) == 0 && !is_arithmetic() ? predicate() : comparison();
    if (kind <= 2 && variables_ == 1) return quantified(depth, kind == 1);
    const Piece<bool> a = formula(depth - 1);
    const Piece<bool> b = formula(depth - 1);
    const std::size_t which = below(5);
    return {"(" + a.text + std::array{" and ", " or ", " -> ", " <-> ", " or not "}[which] + b.text + ")",
            [=](World world, Point at) {
              const bool u = a.at(world, at);
              const bool v = b.at(world, at);
              return std::array{u && v, u || v, !u || v, u == v, u || !v}[which];
            }};
  }

 private:
  std::size_t below(std::size_t count) { return random_() % count; }

  bool is_arithmetic() const { return terms_ == RandomFormula::Terms::arithmetic; }

  Piece<bool> quantified(int depth, bool universal) {
    ++variables_;
    const Piece<bool> body = formula(depth - 1);
    --variables_;
    const bool by_literal = is_arithmetic();
    const std::string bound = by_literal ? "y <= 9" : std::string(kBoundOnY);
    return {(universal ? "(forall y: " + bound + " -> " : "(exists y: " + bound + " and ") + body.text + ")",
            [=](World world, Point at) {
              for (at[1] = 0; at[1] <= (by_literal ? 9 : world.last_small()); ++at[1]) {
                if (body.at(world, at) != universal) return !universal;
              }
              return universal;
            }};
  }

  Piece<Value> simple() {
    const std::size_t index = below(3) == 0 ? 0 : variables_ - 1;
    const std::string name = index == 0 ? "x" : "y";
    const auto offset = static_cast<std::int64_t>(below(8)) - 1;
    if (offset == 0 || offset > 2) return {name, [=](World, Point at) { return at[index]; }};
    return {name + (offset < 0 ? " - 1" : " + " + std::to_string(offset)),
            [=](World, Point at) { return at[index] + offset; }};
  }

  Piece<Value> application() {
    const Piece<Value> argument = simple();
    const std::size_t family = below(3);
    const std::size_t which = below(3);
    const std::string name = family == 2 ? std::array{"signature", "drop", "append0"}[which]
                                         : std::string(family == 1 ? "b_" : "") +
                                               std::array{"father", "first_son", "last_son"}[which];
    return {name + "(" + argument.text + ")", [=](World world, Point at) -> Value {
              const std::int64_t n = *argument.at(world, at);
              if (n < 0) return std::nullopt;
              return family == 2 ? code_function(world, which, n) : tree_function(world, family, which, n);
            }};
  }

  Piece<Value> operation() {
    const Piece<Value> a = term();
    const Piece<Value> b = term();
    const auto k = static_cast<std::int64_t>(2 + below(4));
    const std::size_t which = below(is_arithmetic() ? 4 : 5);
    const std::string factor = std::to_string(k);
    const std::string gap = "(" + a.text + " - (" + b.text + "))";
    return {std::array{gap + " / " + factor, gap + " mod " + factor, factor + " * " + gap,
                       "(" + a.text + " + 1000) / " + factor + " - " + std::to_string(1000 / k),
                       "(p - " + factor + ") * (" + a.text + ")"}[which],
            [=](World world, Point at) -> Value {
              const Value u = a.at(world, at);
              const Value v = which < 3 ? b.at(world, at) : 0;
              if (!u || !v) return std::nullopt;
              const std::int64_t rest = ((*u - *v) % k + k) % k;
              return std::array{(*u - *v - rest) / k, rest, k * (*u - *v), (*u + 1000) / k - 1000 / k,
                                (world.p - k) * *u}[which];
            }};
  }

  Piece<Value> side() {
    return terms_ != RandomFormula::Terms::basic && below(2) == 0 ? operation() : term();
  }

  Piece<Value> term() {
    const std::size_t kind = below(9);
    const auto small = static_cast<std::int64_t>(below(7));
    const std::size_t index = variables_ - 1;
    if (kind == 0) return {std::to_string(small), [=](World, Point) { return small; }};
    if (kind == 1)
      return {"p - " + std::to_string(small), [=](World world, Point) { return world.p - small; }};
    if (kind == 2)
      return {index == 0 ? "2 * x" : "x + y", [=](World, Point at) { return at[0] + at[index]; }};
    return kind <= 5 || is_arithmetic() ? simple() : application();
  }

  Piece<bool> comparison() {
    const Piece<Value> a = side();
    const Piece<Value> b = term();
    const std::size_t which = below(6);
    return {a.text + std::array{" = ", " != ", " < ", " <= ", " > ", " >= "}[which] + b.text,
            [=](World world, Point at) {
              const Value u = a.at(world, at);
              const Value v = b.at(world, at);
              return u && v && std::array{u == v, u != v, u<v, u <= v, u> v, u >= v}[which];
            }};
  }

  Piece<bool> predicate() {
    const Piece<Value> a = simple();
    const Piece<Value> b = simple();
    const std::size_t tree = below(2);
    const std::size_t which = below(3);
    const std::string text = std::array{"black(", "white(", "same_level("}[which] + a.text +
                             (which == 2 ? ", " + b.text : "") + ")";
    return {(tree == 1 ? "b_" : "") + text, [=](World world, Point at) {
              const std::int64_t u = *a.at(world, at);
              const std::int64_t v = which == 2 ? *b.at(world, at) : u;
              if (u < 1 || v < 1) return false;
              if (which == 2) return node_of(world, tree, u).level == node_of(world, tree, v).level;
              return (node_of(world, tree, u).colour == oracles::Colour::black) == (which == 0);
            }};
  }

  std::mt19937 random_;
  RandomFormula::Terms terms_;
  std::size_t variables_ = 1;
};

}  // namespace

SmallWorld::SmallWorld(std::int64_t polygon) : p(polygon) {
  for (const auto root : {oracles::Colour::white, oracles::Colour::black}) {
    std::vector<std::int64_t>& sons = first_sons[trees.size()];
    const auto& tree = trees.emplace_back(p, root, static_cast<std::size_t>(p * p * p));
    sons.push_back(0);
    for (std::size_t number = 2; number <= tree.size(); ++number) {
      if (tree.node(number).rank == 1) sons.push_back(static_cast<std::int64_t>(number));
    }
  }
}

RandomFormula::RandomFormula(unsigned seed, Terms terms) {
  const Piece<bool> body = FormulaMaker(seed, terms).formula(2);
  body_ = body.text;
  text_ = R"(matches(x, ". .?") -> )" + body.text;
  holds_ = body.at;
}

std::string RandomFormula::unbounded_text() const {
  std::string text = body_;
  for (std::size_t at = 0; (at = text.find(kBoundOnY)) != std::string::npos;)
    text.replace(at, kBoundOnY.size(), "true");
  return text;
}

}  // namespace metallic::proofs
