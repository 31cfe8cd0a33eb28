#include <algorithm>
#include <limits>

#include "metallic/error.hpp"
#include "metallic/meaning/contract.hpp"
#include "metallic/number_text.hpp"
#include "metallic/oracles/greedy.hpp"
#include "metallic/protocol.hpp"
#include "metallic/text.hpp"

// Values, their types and their spelling.
namespace metallic::meaning {
namespace {

using language::Local;

bool has_pattern(std::int64_t p, const oracles::Digits& digits) {
  bool after_d = false;
  for (const std::int64_t digit : digits) {
    if (after_d && digit == p - 3) return true;
    after_d = digit == p - 3 || (after_d && digit == p - 4);
  }
  return false;
}

Value parse_wide(std::string_view text) {
  const oracles::Number number = text.starts_with('-') ? -parse_number(text.substr(1)) : parse_number(text);
  if (abs(number) > std::numeric_limits<std::int64_t>::max()) return {.wide = number};
  return {number.convert_to<std::int64_t>()};
}

Value parse_value(const Local& local, std::int64_t p, std::string_view text) {
  const System system(p);
  if (local.type == Local::Type::number) {
    // Even at p = 5, three digits of a code hold more than one decimal digit.
    if (text.size() > kLongestTable / 3 * std::to_string(p).size())
      throw Error("this number is past the limit of the oracles");
    return {0, oracles::greedy_code(p, parse_number(text))};
  }
  if (local.type == Local::Type::table) {
    Value value;
    for (std::size_t at = 0; at <= text.size();) {
      const std::size_t end = std::min(text.find('.', at), text.size());
      const Value entry = parse_wide(text.substr(at, end - at));
      if (entry.wide) throw Error("an entry of " + local.name + " is past the limit of 2^63");
      if (entry.integer != 0 || !value.table.empty()) value.table.push_back(entry.integer);
      at = end + 1;
    }
    std::reverse(value.table.begin(), value.table.end());
    return value;
  }
  if (local.is_table()) return {0, parse_word(system, text).digits()};
  if (local.type == Local::Type::tile) {
    const std::size_t colon = text.find(':');
    if (text == "0") return {};
    if (colon == std::string_view::npos) throw Error("a tile is 0 or SECTOR:CODE, not " + quote(text));
    return {parse_integer(text.substr(0, colon), "the sector"),
            parse_word(system, text.substr(colon + 1)).digits()};
  }
  if (local.type == Local::Type::boolean && (text == "true" || text == "false"))
    return {text == "true" ? 1 : 0};
  return {text.starts_with('-') ? -parse_integer(text.substr(1), local.name)
                                : parse_integer(text, local.name)};
}

Values parse_values(const language::Algorithm& algorithm, std::size_t first, std::int64_t p,
                    const std::vector<std::string_view>& words) {
  Values values;
  for (const std::string_view word : words) {
    const bool is_result = first >= algorithm.parameters;
    const Local& local = algorithm.locals[first++];
    const bool is_wide = is_result && local.is_scalar() && !local.is_range();
    if (values.emplace_back(is_wide ? parse_wide(word) : parse_value(local, p, word)).table.size() >
        kLongestTable)
      throw Error("a word is past the limit of " + std::to_string(kLongestTable) + " digits for the oracles");
  }
  return values;
}

}  // namespace

std::string type_fault(const Local& local, std::int64_t p, const Value& value) {
  const oracles::Digits& table = value.table;
  if (local.is_range() && (value.integer < local.low.at(p) || value.integer > local.high.at(p)))
    return "it is outside " + std::to_string(local.low.at(p)) + " .. " + std::to_string(local.high.at(p));
  if (local.is_scalar() || local.type == Local::Type::table || local.type == Local::Type::list) return "";
  if (std::any_of(table.begin(), table.end(), [&](std::int64_t digit) { return digit < 0 || digit > p - 3; }))
    return "it has an entry outside the digits 0 .. " + std::to_string(p - 3);
  if (local.type != Local::Type::word && has_pattern(p, table))
    return "it has the forbidden pattern, so it is no code";
  if (local.type == Local::Type::node && table.empty()) return "0 is no node";
  const bool is_no_tile =
      local.type == Local::Type::tile && ((value.integer == 0) != table.empty() || value.integer > p + 2);
  return is_no_tile ? "there is no such tile" : "";
}

std::string spell(const Local& local, std::int64_t p, const Value& value) {
  if (local.type == Local::Type::boolean) return value.integer != 0 ? "true" : "false";
  if (local.is_scalar()) return value.wide ? value.wide->str() : std::to_string(value.integer);
  if (local.type == Local::Type::number && type_fault(local, p, value).empty())
    return decimal_value(p, value.table);
  if (local.is_table() || value == Value{})
    return local.type == Local::Type::list ? "empty" : dotted(value.table);
  if (local.type == Local::Type::tile) return std::to_string(value.integer) + ":" + dotted(value.table);
  std::string text;
  for (const oracles::Digits& entry : value.list) text += (text.empty() ? "" : " ") + dotted(entry);
  return text;
}

std::string spell_results(const language::Algorithm& algorithm, std::int64_t p, const Values& results) {
  std::string text;
  for (std::size_t i = 0; i < results.size(); ++i)
    text += (i > 0 ? " " : "") + spell(algorithm.locals[algorithm.parameters + i], p, results[i]);
  return text;
}

Request parse_request(const language::Algorithm& algorithm, std::string_view line) {
  const std::vector<std::string_view> words = request_words(line);
  if (words.size() != algorithm.parameters + 2) {
    std::string form = algorithm.name + " P";
    for (std::size_t i = 0; i < algorithm.parameters; ++i) form += " " + algorithm.locals[i].name;
    throw Error("expected " + form);
  }
  const std::int64_t p = parse_system(words[1]).p();
  return {p, parse_values(algorithm, 0, p, {words.begin() + 2, words.end()})};
}

Values parse_reply(const language::Algorithm& algorithm, std::int64_t p, std::string_view line) {
  const std::vector<std::string_view> words = request_words(line);
  if (words.size() != algorithm.results)
    throw Error("expected " + std::to_string(algorithm.results) +
                (algorithm.results == 1 ? " word" : " words") + " as the reply");
  return parse_values(algorithm, algorithm.parameters, p, words);
}

std::string answer(const language::Algorithm& algorithm, std::string_view line) {
  if (!algorithm.has_body()) throw Error(algorithm.name + " is an operation, which has no body to run");
  const Request request = parse_request(algorithm, line);
  if (const Compliance admitted = admits(algorithm, request.p, request.arguments); admitted.met == false)
    throw Error(admitted.why);
  const Execution execution = run(algorithm, request.p, request.arguments);
  if (execution.ending != Execution::Ending::stopped) throw Error(algorithm.name + " " + execution.message);
  return spell_results(algorithm, request.p, execution.results);
}

}  // namespace metallic::meaning
