#include "metallic/kit/request.hpp"

#include <algorithm>
#include <bit>
#include <boost/algorithm/string/case_conv.hpp>
#include <map>

#include "metallic/cases/numbers.hpp"
#include "metallic/error.hpp"
#include "metallic/kit/fuzz.hpp"
#include "metallic/nearest.hpp"
#include "metallic/number_text.hpp"
#include "metallic/protocol.hpp"
#include "metallic/text.hpp"

namespace metallic::kit {
namespace {

using Inputs = std::map<std::string, std::string, std::less<>>;

[[noreturn]] void refuse_length() {
  throw Error("the request is beyond the oracles' limit of " + std::to_string(kLongestRequest) + " digits");
}

std::string code_of_number(System system, std::string_view word) {
  constexpr std::int64_t kDecimalsOfADigit = 19;
  if (std::ssize(word) > kLongestRequest * kDecimalsOfADigit) refuse_length();
  const Number number = parse_number(word);
  // No weight is as large as p to the power of its place.
  const auto bits_of_a_digit =
      static_cast<std::int64_t>(std::bit_width(static_cast<std::uint64_t>(system.p())));
  if (number != 0 && static_cast<std::int64_t>(msb(number)) > kLongestRequest * bits_of_a_digit)
    refuse_length();
  return cases::spell_code(system.p(), number);
}

/// The central tile is node 1 of sector 0.
void read_tile(Inputs& inputs, std::int64_t sector, std::size_t strip, const Code& code) {
  inputs["sector"] = std::to_string(sector);
  inputs["strip"] = std::to_string(strip);
  inputs["node"] = sector == 0 ? "1" : to_string(code);
}

/// Gives values to the variables that one word of a request stands for.
void read_argument(Inputs& inputs, System system, const std::string& name, std::string_view word) {
  if (name == "NUMBER") {
    inputs["a"] = code_of_number(system, word);
  } else if (name == "WORD") {
    inputs["a"] = word;
  } else if (name == "TREE") {
    inputs["tree"] = to_string(parse_tree(word));
  } else if (name == "Q") {
    inputs["q"] = std::to_string(static_cast<int>(parse_tiling(word)));
  } else if (name == "TILE") {
    const Tile tile = parse_tile(system, word);
    read_tile(inputs, tile.sector(), 0, tile.code());
  } else if (name == "STRIPTILE") {
    const StripTile tile = parse_strip_tile(system, word);
    read_tile(inputs, tile.sector, tile.strip, tile.code);
  } else if (name == "A" || name == "B" || name == "NODE") {
    inputs[boost::to_lower_copy(std::string(name))] = to_string(parse_code(system, word));
  } else {
    inputs[boost::to_lower_copy(std::string(name))] = word;
  }
}

/// A variable that no word stands for only steers the generator, and its first value leaves the others alone.
cases::Case case_from(System system, const Inputs& inputs, const cases::Domain& domain) {
  cases::NamedTexts texts;
  for (const cases::Variable& variable : domain) {
    const auto given = inputs.find(variable.name);
    texts.emplace_back(variable.name, given == inputs.end() ? variable.labels.at(0) : given->second);
  }
  return cases::parse_inputs(system.p(), texts, domain);
}

}  // namespace

std::optional<Request> make_request(const cases::Operation& operation, const cases::Case& input) {
  auto line = operation.request(input);
  if (!line) return {};
  return Request{&operation, input, std::move(*line), operation.expected(input)};
}

Request parse_request(std::string_view line) {
  const auto words = request_words(line);
  if (words.empty()) throw Error("the request is empty");
  const cases::Operation& operation = operation_named(words[0]);
  const std::vector<std::string> names = argument_names(operation);
  if (words.size() != names.size() + 1) {
    std::string form = operation.name;
    for (const std::string& name : names) form += " " + name;
    throw Error("the form of the request is " + form);
  }
  const System system = parse_system(words[1]);
  Inputs inputs;
  for (std::size_t i = 1; i < names.size(); ++i) read_argument(inputs, system, names[i], words[i + 1]);
  auto request = make_request(operation, case_from(system, inputs, operation.domain));
  if (!request) throw Error(quote(line) + " is no valid request: an argument is out of range for the others");
  return std::move(*request);
}

const cases::Operation& operation_named(std::string_view name) {
  const std::string lower = boost::to_lower_copy(std::string(name));
  std::vector<std::string> names;
  for (const cases::Operation& operation : cases::operations()) {
    if (operation.name == lower) return operation;
    names.push_back(operation.name);
  }
  throw Error("unknown operation " + quote(name) + "; did you mean " + nearest(lower, names) + "?");
}

Operations operations_named(const std::vector<std::string>& names) {
  Operations named;
  for (const std::string& name : names) named.push_back(&operation_named(name));
  Operations chosen;
  for (const cases::Operation& operation : cases::operations()) {
    if (names.empty() || std::count(named.begin(), named.end(), &operation) > 0) chosen.push_back(&operation);
  }
  return chosen;
}

std::vector<std::string> argument_names(const cases::Operation& operation) {
  for (const std::string& form : request_forms()) {
    const auto words = request_words(form);
    if (words[0] == operation.name) return {words.begin() + 1, words.end()};
  }
  throw std::logic_error("the protocol has no operation " + operation.name);
}

}  // namespace metallic::kit
