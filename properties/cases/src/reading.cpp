#include "metallic/cases/reading.hpp"

#include <algorithm>
#include <bit>
#include <map>

#include "metallic/cases/numbers.hpp"
#include "metallic/error.hpp"
#include "metallic/number_text.hpp"
#include "metallic/text.hpp"
#include "trees.hpp"

namespace metallic::cases {
namespace {

using Inputs = std::map<std::string, std::string, std::less<>>;

[[noreturn]] void refuse_length() {
  throw Error("the request is beyond the oracles' limit of " + std::to_string(kLongestGivenInput) +
              " digits");
}

std::string code_of_number(System system, std::string_view word) {
  constexpr std::int64_t kDecimalsOfADigit = 19;
  if (std::ssize(word) > kLongestGivenInput * kDecimalsOfADigit) refuse_length();
  const Number number = parse_number(word);
  // No weight is as large as p to the power of its place.
  const auto bits_of_a_digit =
      static_cast<std::int64_t>(std::bit_width(static_cast<std::uint64_t>(system.p())));
  if (number != 0 && static_cast<std::int64_t>(msb(number)) > kLongestGivenInput * bits_of_a_digit)
    refuse_length();
  return spell_code(system.p(), number);
}

/// The central tile is node 1 of sector 0.
void read_tile(Inputs& inputs, const std::string& prefix, std::int64_t sector, const Code& code) {
  inputs[prefix + "sector"] = std::to_string(sector);
  inputs[prefix + "node"] = sector == 0 ? "1" : to_string(code);
}

void read_tree(Inputs& inputs, std::string_view word) {
  const NamedTree tree = parse_named_tree(word);
  inputs["tree"] = tree.root;
  inputs["i"] = std::to_string(tree.i);
  inputs["j"] = std::to_string(tree.j);
}

/// Gives values to the variables that one word of a request stands for.
void read_argument(Inputs& inputs, System system, const Parameter& parameter, std::string_view word) {
  const std::string& name = parameter.variable;
  if (parameter.sort == Sort::number) {
    inputs[name] = code_of_number(system, word);
  } else if (parameter.sort == Sort::tree) {
    read_tree(inputs, word);
  } else if (parameter.sort == Sort::tiling) {
    inputs["q"] = std::to_string(static_cast<int>(parse_tiling(word)));
  } else if (parameter.sort == Sort::tile) {
    const Tile tile = parse_tile(system, word);
    read_tile(inputs, name, tile.sector(), tile.code());
  } else if (parameter.sort == Sort::strip_tile) {
    const StripTile tile = parse_strip_tile(system, word);
    read_tile(inputs, name, tile.sector, tile.code);
    inputs["strip"] = std::to_string(tile.strip);
  } else if (parameter.sort == Sort::code || parameter.sort == Sort::node) {
    inputs[name] = to_string(parse_code(system, word));
  } else {
    inputs[name] = word;
  }
}

/// A variable that no word stands for only steers the generator, and its first value leaves the others alone.
/// A tiling that no word names is the one with more sectors, if there is a choice.
std::string unspoken_value(const Variable& variable) {
  if (variable.labels.empty()) return "0";
  return std::string(
      variable.labels.at(variable.name == "q" ? static_cast<std::size_t>(variable.high.offset) : 0));
}

}  // namespace

Case read_case(const Operation& operation, std::span<const std::string_view> words) {
  const System system = parse_system(words[0]);
  Inputs inputs;
  for (std::size_t i = 0; i < operation.parameters.size(); ++i)
    read_argument(inputs, system, operation.parameters[i], words[i + 1]);
  Domain domain = operation.domain;
  if (inputs.contains("i") && (inputs["i"] != "1" || inputs["j"] != "1")) add_placement_variables(domain);
  NamedTexts texts;
  for (const Variable& variable : domain) {
    const auto given = inputs.find(variable.name);
    texts.emplace_back(variable.name, given == inputs.end() ? unspoken_value(variable) : given->second);
  }
  return parse_inputs(system.p(), texts, domain);
}

}  // namespace metallic::cases
