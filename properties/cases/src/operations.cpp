#include <algorithm>
#include <stdexcept>

#include "metallic/cases/numbers.hpp"
#include "metallic/cases/tiles.hpp"
#include "operation_groups.hpp"
#include "tile_groups.hpp"
#include "trees.hpp"

namespace metallic::cases {
namespace {

/// For any parameter but a tile.
std::optional<std::string> spell_argument(const Parameter& parameter, const Case& input) {
  switch (parameter.sort) {
    case Sort::number:
      return number_of(input, parameter.variable).str();
    case Sort::integer:
      return std::to_string(input.integer(parameter.variable));
    case Sort::boolean:
      return input.integer(parameter.variable) == 1 ? "true" : "false";
    case Sort::tree:
      return spell_tree(input);
    case Sort::tiling:
      return std::to_string(tiling_of(input).q());
    default:
      return spell(input.digits(parameter.variable));
  }
}

std::optional<std::string> spell_arguments(const std::vector<Parameter>& parameters, const Case& input) {
  std::vector<std::string> prefixes;
  for (const Parameter& parameter : parameters) {
    if (parameter.sort == Sort::tile) prefixes.push_back(parameter.variable);
  }
  const auto tiles = prefixes.empty() ? std::vector<oracles::Tile>() : tile_group(input, prefixes);
  if (!tiles) return {};
  auto tile = tiles->begin();
  std::string words;
  for (const Parameter& parameter : parameters) {
    const auto word =
        parameter.sort == Sort::tile ? spell_tile(input.p, *tile++) : spell_argument(parameter, input);
    if (!word) return {};
    words += (words.empty() ? "" : " ") + *word;
  }
  return words;
}

/// For any parameter but a tile, a tree or a tiling.
Variable variable_for(const Parameter& parameter) {
  const std::string_view name = lasting_name(parameter.variable);
  switch (parameter.sort) {
    case Sort::number:
    case Sort::code:
      return code(name);
    case Sort::word:
      return word(name);
    case Sort::node:
      return node(name);
    case Sort::integer:
      return parameter.high ? choice(name, parameter.low, *parameter.high)
                            : index(name, parameter.low.offset);
    case Sort::boolean:
      return one_of(name, {"false", "true"});
    default:
      throw std::logic_error("a declared operation cannot take a strip tile, a status, a path or a table");
  }
}

}  // namespace

std::optional<std::string> Operation::request(const Case& input) const {
  const auto words = arguments != nullptr ? arguments(input) : spell_arguments(parameters, input);
  if (!words) return {};
  std::string line = name + " " + std::to_string(input.p) + (words->empty() ? "" : " ") + *words;
  if (admits && !admits(line)) return {};
  return line;
}

Operation declared(std::string name, std::vector<Parameter> parameters, std::vector<Sort> results) {
  const auto has = [&](Sort sort) {
    return std::any_of(parameters.begin(), parameters.end(),
                       [&](const auto& each) { return each.sort == sort; });
  };
  Domain domain;
  if (has(Sort::tiling) || has(Sort::tile)) domain.push_back(tiling_variable());
  if (has(Sort::tree)) domain.push_back(tree_variable());
  int place = 0;
  int tiles = 0;
  for (Parameter& parameter : parameters) {
    parameter.variable = "argument " + std::to_string(++place);
    if (parameter.sort == Sort::tile) {
      add_tile_variables(domain, parameter.variable += "'s ", tiles++ == 0);
    } else if (parameter.sort != Sort::tree && parameter.sort != Sort::tiling) {
      domain.push_back(variable_for(parameter));
    }
  }
  return {std::move(name), std::move(domain), nullptr, nullptr, std::move(parameters), std::move(results)};
}

const std::vector<Operation>& operations() {
  static const std::vector<Operation> all = [] {
    std::vector<Operation> joined;
    for (const auto& group : {number_operations(), tree_operations(), tile_operations()}) {
      joined.insert(joined.end(), group.begin(), group.end());
    }
    return joined;
  }();
  return all;
}

}  // namespace metallic::cases
