#pragma once

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "metallic/protocol.hpp"
#include "metallic/text.hpp"

// Conditions under which a mock candidate goes wrong. Each is as narrow as a real fault.
namespace metallic::testing {

/// A request and its right reply, taken apart.
struct Asked {
  explicit Asked(std::string_view line)
      : words(request_words(line)), system(parse_system(words[1])), reply(answer(line)) {}

  /// The digits of a word or a tile, least significant first.
  Digits digits(std::size_t word) const {
    return parse_word(system, words[word].substr(words[word].rfind(':') + 1)).digits();
  }
  bool is(std::string_view operation) const { return words[0] == operation; }

  std::vector<std::string_view> words;
  System system;
  std::string reply;
};

inline bool has_run(const Digits& digits, Digit digit) {
  return std::search_n(digits.begin(), digits.end(), 30, digit) != digits.end();
}

inline bool carries_through(const Asked& asked) {
  const Digits sum = parse_word(asked.system, asked.reply).digits();
  return sum.size() > 20 && sum.size() > asked.digits(2).size() &&
         std::count(sum.begin(), sum.end(), 0) + 1 == std::ssize(sum);
}

inline bool crosses_last_border(const Asked& asked, std::size_t depth) {
  const std::string last = std::to_string(side_count(asked.system, parse_tiling(asked.words[2]))) + ":";
  return asked.words[3].starts_with(last) && asked.reply.starts_with("1:") && asked.digits(3).size() >= depth;
}

using Condition = bool (*)(const Asked&);

inline const std::map<std::string, Condition>& faults() {
  using A = const Asked&;
  static const std::map<std::string, Condition> all{
      {"run-of-0", [](A a) { return a.is("father") && has_run(a.digits(3), 0); }},
      {"run-of-c", [](A a) { return a.is("add") && has_run(a.digits(3), a.system.c()); }},
      {"run-of-2", [](A a) { return a.is("subtract") && a.system.p() > 7 && has_run(a.digits(2), 2); }},
      {"run-of-d", [](A a) { return a.is("normalize") && has_run(a.digits(2), a.system.d()); }},
      {"carry-increment", [](A a) { return a.is("increment") && carries_through(a); }},
      {"carry-add", [](A a) { return a.is("add") && a.digits(3).size() > 10 && carries_through(a); }},
      {"p-above-2^8", [](A a) { return a.is("compare") && a.system.p() > 256; }},
      {"p-above-2^32", [](A a) { return a.is("complement") && a.system.p() > (std::int64_t{1} << 32); }},
      {"above-2^64",
       [](A a) {
         return a.is("decode") && std::pair(a.reply.size(), a.reply) >
                                      std::pair(std::size_t{20}, std::string("18446744073709551616"));
       }},
      {"border", [](A a) { return a.is("strip-neighbour") && crosses_last_border(a, 1); }},
      {"deep-border",
       [](A a) { return a.is("neighbour") && a.words[2] == "3" && crosses_last_border(a, 50); }},
      {"black-tree", [](A a) { return a.is("path") && a.words[2] == "black" && a.digits(3).size() > 8; }},
      {"last-rank",
       [](A a) { return a.is("son") && a.system.p() > 100 && a.words[4] == std::to_string(a.system.q()); }},
      {"one-side", [](A a) { return a.is("neighbour") && a.words[4] == "9" && a.digits(3).size() > 4; }},
  };
  return all;
}

/// Well-formed, and not the right one.
inline std::string spoilt(const std::string& reply) {
  if (reply == "white" || reply == "black") return reply == "white" ? "black" : "white";
  return reply.substr(0, reply.size() - 1) + (reply.back() == '1' ? "2" : "1");
}

inline std::string reply_with_fault(Condition condition, std::string_view line) {
  const Asked asked(line);
  return condition(asked) ? spoilt(asked.reply) : asked.reply;
}

}  // namespace metallic::testing
