#include "meanings.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <set>

#include "metallic/meaning/contract.hpp"
#include "metallic/oracles/greedy.hpp"
#include "metallic/oracles/tiling.hpp"

namespace metallic::meaning {
namespace {

bool in_class(const DigitClass& digits, std::int64_t q, Digit digit, const Valuation& values) {
  const auto value = [&](const DigitName& name) {
    return name.offset + (name.parameter ? values[*name.parameter]->number : name.from_q ? q : 0);
  };
  return digits.complemented !=
         std::any_of(digits.ranges.begin(), digits.ranges.end(), [&](const DigitRange& range) {
           return value(range.low) <= digit && digit <= value(range.high);
         });
}

/// Nothing if it is no machine integer.
std::optional<std::int64_t> narrowed(const oracles::Number& number) {
  if (abs(number) > std::numeric_limits<std::int64_t>::max()) return std::nullopt;
  return number.convert_to<std::int64_t>();
}

}  // namespace

oracles::Digits Meanings::digits_of(const Datum& datum) const {
  if (datum.word) return *datum.word;
  if (msb(datum.number + 1) > 2 * kLongestTable * (msb(oracles::Number(p_)) - 1)) throw OutOfReach();
  return oracles::greedy_code(p_, datum.number);
}

std::optional<oracles::Descent> Meanings::tree_of(const Symbol& symbol, const Data& ranks) const {
  oracles::Placement placement;
  if (!ranks.empty())
    placement = {narrowed(ranks[0].number).value_or(0), narrowed(ranks[1].number).value_or(0)};
  if (!placement.fits(p_)) return std::nullopt;
  return oracles::Descent(p_, symbol.name.starts_with("b_") ? oracles::Colour::black : oracles::Colour::white,
                          placement);
}

std::optional<Datum> Meanings::of_digits(const std::string& function, const Data& arguments) const {
  const Datum& argument = arguments.front();
  if (function == "value") return Datum{argument.number};
  if (function == "weight") {
    if (argument.number > kLongestTable) throw OutOfReach();
    return Datum{oracles::weight(p_, argument.number.convert_to<std::int64_t>())};
  }
  oracles::Digits digits = digits_of(argument);
  if (function == "length") return Datum{std::max<std::size_t>(digits.size(), 1)};
  if (digits.empty()) return Datum{};
  if (function == "top") return Datum{digits.size() - 1};
  if (function == "digit_sum")
    return Datum{std::accumulate(digits.begin(), digits.end(), oracles::Number(0))};
  if (function == "signature") return Datum{digits.front()};
  if (function == "digit")
    return Datum{arguments[1].number < digits.size() ? digits[arguments[1].number.convert_to<std::size_t>()]
                                                     : 0};
  if (function == "drop") digits.erase(digits.begin());
  if (function == "append0") digits.insert(digits.begin(), 0);
  return Datum{oracles::value_of(p_, digits), digits};
}

std::optional<Datum> Meanings::of_tree(const Symbol& function, const Data& arguments,
                                       const Data& ranks) const {
  const oracles::Number& node = arguments.front().number;
  const std::optional<oracles::Descent> tree = tree_of(function, ranks);
  if (node == 0 || !tree) return std::nullopt;
  if (function.name.ends_with("father")) return Datum{tree->father(node)};
  if (function.name.ends_with("level")) return Datum{tree->level(node)};
  if (function.name.ends_with("first_son")) return Datum{tree->son(node, 1)};
  if (function.name.ends_with("last_son")) return Datum{tree->last_son(node)};
  oracles::Path path = tree->path_to(node);
  if (arguments[1].number > path.size()) return std::nullopt;
  path.resize(arguments[1].number.convert_to<std::size_t>());
  return Datum{tree->node_at(path)};
}

std::optional<Datum> Meanings::of_tiles(const std::string& function, const Data& arguments) const {
  if (function == "sector") return Datum{arguments[0].number % (p_ + 3)};
  if (function == "node") return Datum{arguments[0].number / (p_ + 3)};
  if (arguments[0].number < 3 || arguments[0].number > 4) return std::nullopt;
  const oracles::Tiling tiling(p_, arguments[0].number.convert_to<int>());
  const oracles::Descent tree(p_, oracles::Colour::white);
  const auto tile_of = [&](const Datum& datum) -> std::optional<oracles::Tile> {
    const auto sector = oracles::Number(datum.number % (p_ + 3)).convert_to<std::int64_t>();
    if (datum.number == 0) return oracles::Tile{};
    if (sector == 0 || sector > tiling.side_count() || datum.number == sector) return std::nullopt;
    return oracles::Tile{sector, tree.path_to(datum.number / (p_ + 3))};
  };
  const std::optional<oracles::Tile> tile = tile_of(arguments[1]);
  if (function == "distance") {
    const std::optional<oracles::Tile> other = tile_of(arguments[2]);
    return tile && other ? std::optional(Datum{tiling.distance(*tile, *other)}) : std::nullopt;
  }
  const oracles::Number& side = arguments[2].number;
  if (!tile || side < 1 || side > tiling.side_count()) return std::nullopt;
  const oracles::Tile next = tiling.cross(*tile, side.convert_to<std::int64_t>()).tile;
  return Datum{next.is_central() ? 0 : tree.node_at(next.path) * (p_ + 3) + next.sector};
}

std::optional<Datum> Meanings::of_operator(const std::string& function, const Data& arguments) const {
  constexpr unsigned kMostBits = 4'000'000;
  const oracles::Number& a = arguments.front().number;
  const oracles::Number& b = arguments.back().number;
  if (function == "q*") return Datum{(p_ - 2) * a};
  if (function == "*" && msb(abs(a) + 1) + msb(abs(b) + 1) > kMostBits) throw OutOfReach();
  if (function == "*") return Datum{a * b};
  if (b <= 0) return std::nullopt;
  const oracles::Number rest = (a % b + b) % b;
  return Datum{function == "mod" ? rest : (a - rest) / b};
}

Datum Meanings::datum_of(const Local& local, const Value& value) const {
  if (local.is_scalar()) return {value.wide.value_or(value.integer)};
  if (value.table.size() > 2 * kLongestTable) throw OutOfReach();
  const oracles::Number number = oracles::value_of(p_, value.table);
  return local.is_table() ? Datum{number, value.table} : Datum{number * (p_ + 3) + value.integer};
}

std::optional<Value> Meanings::value_of(const Local& local, const Datum& datum) const {
  if (local.is_scalar())
    return narrowed(datum.number) ? std::optional(Value{*narrowed(datum.number)}) : std::nullopt;
  if (datum.number < 0) return std::nullopt;
  if (local.is_table()) return Value{0, digits_of(local.is_code() ? Datum{datum.number} : datum)};
  return Value{*narrowed(datum.number % (p_ + 3)), digits_of({datum.number / (p_ + 3)})};
}

std::optional<Datum> Meanings::of_call(const Algorithm& algorithm, const Data& arguments) const {
  Values values;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const std::optional<Value> value = value_of(algorithm.locals[i], arguments[i]);
    if (!value) return std::nullopt;
    values.push_back(*value);
  }
  const std::optional<bool> admitted = admits(algorithm, p_, values, Search::brief).met;
  if (admitted == false) return std::nullopt;
  if (!admitted) throw OutOfReach();
  const Execution execution = run(algorithm, p_, values);
  if (execution.overflowed) throw OutOfReach();
  if (execution.ending == Execution::Ending::undecided)
    throw Unsettled(algorithm.name + " " + execution.message);
  const Local& result = algorithm.locals[algorithm.parameters];
  if (execution.ending != Execution::Ending::stopped || !type_fault(result, p_, execution.results[0]).empty())
    return std::nullopt;
  return Datum{datum_of(result, execution.results[0]).number};
}

std::optional<Datum> Meanings::apply(const Symbol& function, const Data& arguments, const Data& ranks) const {
  const std::string& name = function.name;
  if (function.algorithm) return of_call(*function.algorithm, arguments);
  if (function.is_operator()) return of_operator(name, arguments);
  if (std::any_of(arguments.begin(), arguments.end(), [](const Datum& datum) { return datum.number < 0; }))
    return std::nullopt;
  if (function.of_trees) return of_tree(function, arguments, ranks);
  const bool is_of_tiles = name == "sector" || name == "node" || name == "distance" || name == "neighbour";
  return is_of_tiles ? of_tiles(name, arguments) : of_digits(name, arguments);
}

bool Meanings::holds(const Symbol& predicate, const Data& arguments, const Data& ranks) const {
  if (predicate.name == "same_word") return digits_of(arguments[0]) == digits_of(arguments[1]);
  const std::optional<oracles::Descent> tree = tree_of(predicate, ranks);
  if (!tree || arguments.front().number == 0 || arguments.back().number == 0) return false;
  if (predicate.name.ends_with("same_level"))
    return tree->level(arguments[0].number) == tree->level(arguments[1].number);
  return (tree->colour(arguments[0].number) == oracles::Colour::black) == predicate.name.ends_with("black");
}

bool Meanings::matches(const Pattern& pattern, const Datum& datum, const Valuation& values) const {
  oracles::Digits digits = digits_of(datum);
  if (digits.empty()) digits.push_back(0);
  std::set<std::size_t> open(pattern.first.begin(), pattern.first.end());
  bool complete = false;
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
    std::set<std::size_t> next;
    complete = false;
    for (const std::size_t index : open) {
      const Pattern::Position& position = pattern.positions[index];
      if (!in_class(position.digits, p_ - 2, *digit, values)) continue;
      next.insert(position.follow.begin(), position.follow.end());
      complete = complete || position.last;
    }
    open = std::move(next);
  }
  return complete;
}

Interval Meanings::preimage(const Symbol& symbol, const oracles::Number& image, const Data& ranks) const {
  const std::string& name = symbol.name;
  if (symbol.algorithm || symbol.is_operator()) return {};
  const std::optional<oracles::Descent> tree = tree_of(symbol, ranks);
  if (image < 0 || !tree) return {1, 0};
  if (name == "value") return {image, image};
  if (name == "drop") {
    const oracles::Number first = of_digits("append0", {{image}})->number;
    return {first, first + p_ - 3};
  }
  if (name == "append0") {
    const oracles::Number only = of_digits("drop", {{image}})->number;
    return {only, only};
  }
  if (!symbol.of_trees || !symbol.decidable) return {};
  if (image == 0) return {1, 1};
  if (name.ends_with("father")) return {tree->son(image, 1), tree->last_son(image)};
  if (name.ends_with("_son")) return {tree->father(image), tree->father(image)};
  if (!name.ends_with("same_level")) return {};
  const std::int64_t level = tree->level(image);
  return {tree->size_through(level - 1) + 1, tree->size_through(level)};
}

}  // namespace metallic::meaning
