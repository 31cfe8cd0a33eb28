#include <algorithm>

#include "metallic/cases/p_list.hpp"
#include "metallic/kit/corpus.hpp"
#include "metallic/protocol.hpp"
#include "metallic/text.hpp"
#include "parts.hpp"

namespace metallic::parsers {
namespace {

template <class Value>
bool survives_printing(Value (*parse)(System, std::string_view), System system, const std::string& text) {
  const auto value = unless_refused([&] { return parse(system, text); });
  if (!value) return false;
  const std::string printed = to_string(*value);
  const Value again = parse(system, printed);
  if constexpr (std::is_same_v<Value, Word>) {
    require(again.digits() == value->digits(), printed + " is the word that was printed");
  } else {
    require(again == *value, printed + " is the value that was printed");
  }
  return true;
}

}  // namespace

bool try_value(const std::string& bytes) {
  const std::size_t blank = bytes.find(' ');
  const auto system = unless_refused([&] { return parse_system(bytes.substr(0, blank)); });
  if (!system) return false;
  const std::string text = bytes.substr(blank + 1);
  const bool word = survives_printing(parse_word, *system, text);
  const bool code = survives_printing(parse_code, *system, text);
  const bool tile = survives_printing(parse_tile, *system, text);
  const bool strip_tile = survives_printing(parse_strip_tile, *system, text);
  require(word || !code, "a code is a word");
  return word || tile || strip_tile;
}

bool try_request(const std::string& bytes) {
  const auto reply = unless_refused([&] { return answer(bytes); });
  if (reply) require_one_line(*reply);
  return reply.has_value();
}

bool try_p_list(const std::string& bytes) {
  const auto list = unless_refused([&] { return cases::PList::parse(bytes).listed; });
  if (!list) return false;
  require(!list->empty() && list->size() <= cases::kMaxListedP, "the size of a list is within its limits");
  require(std::adjacent_find(list->begin(), list->end(), std::greater_equal()) == list->end(), "p increases");
  std::string printed;
  for (const std::int64_t p : *list) printed += "," + std::to_string(p);
  require(cases::PList::parse(printed.substr(1)).listed == *list, "the list is the one that was printed");
  return true;
}

bool try_corpus(const std::string& bytes) {
  const auto requests = unless_refused([&] { return kit::parse_corpus(bytes, "corpus"); });
  if (!requests) return false;
  for (const kit::Request& request : *requests) {
    require(answer(request.line) == request.expected, "the library agrees on " + request.line);
    require(kit::parse_request(request.line).line == request.line, request.line + " is read as it is sent");
  }
  if (requests->size() == 1 && bytes.find('\n') == std::string::npos)
    require(answer(bytes) == requests->front().expected, "the request keeps its meaning");
  return true;
}

}  // namespace metallic::parsers
