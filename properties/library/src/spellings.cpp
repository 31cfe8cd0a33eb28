#include <fmt/format.h>

#include "metallic/cases/words.hpp"
#include "metallic/protocol.hpp"
#include "metallic/text.hpp"
#include "parts.hpp"

namespace metallic::claims::library {
namespace {

/// Pairs of requests with one meaning, the second in the spelling of the output.
std::vector<std::pair<std::string, std::string>> same_requests(std::int64_t p, const std::string& a) {
  std::vector<std::pair<std::string, std::string>> pairs{
      {"decode 00{p} [{a}]", "decode {p} {a}"},
      {"increment {p} 0.00.0{a}", "increment {p} {a}"},
      {"increment {p} [0]", "encode {p} 1"},
      {"encode {p} 010", "encode {p} 10"},
      {"encode {p} 000", "normalize {p} 0"},
      {" \tFATHER\t{p}  White {a} \r\n", "father {p} white {a}"},
      {"Path {p} BLACK {a}# a comment", "path {p} black {a}"},
      {"neighbour {p} 04 02:[{a}] 03", "neighbour {p} 4 2:{a} 3"},
      {"to-strip {p} [2:{a}]", "to-strip {p} 2:{a}"},
      {"from-strip {p} [01:02:{a}]", "from-strip {p} 1:2:{a}"},
      {"to-strip {p} [00]", "normalize {p} 0"},
      {"from-strip {p} 0", "normalize {p} 0"},
      {"decode {p} 10", p <= 12 ? "decode {p} 1.0" : "decode {p} 0.10"},
  };
  if (p <= 12) {
    std::string undotted = a;
    std::erase(undotted, '.');
    pairs.emplace_back("decode {p} [0" + undotted + "]", "decode {p} {a}");
  }
  for (auto& pair : pairs) pair = {filled_in(pair.first, p, a), filled_in(pair.second, p, a)};
  return pairs;
}

void compare_spellings(const cases::Case& input, Findings& findings) {
  const std::string a = cases::spell(input.digits("a"));
  for (const auto& pair : same_requests(input.p, a))
    findings.expect("the reply to " + quote(pair.first), answer(pair.first), answer(pair.second));
  findings.expect("a word written out", to_string(parse_word(System(input.p), "0." + a)), a);
  findings.expect("the words of a comment", std::ssize(request_words(" \t# add 7 1 1")), 0);
  findings.expect("the number of operations", std::ssize(request_forms()), 20);
  findings.expect("the first form", request_forms().front(), "encode P NUMBER");
  findings.expect("quoted text", quote("a ~\x1f\x7f\xc3"), R"('a ~\x1f\x7f\xc3')");
  const std::string most(60, 'x');
  findings.expect("the longest quotation", quote(most), "'" + most + "'");
  findings.expect("a quotation cut short", quote(most + "y"), "'" + most + "...'");
}

}  // namespace

std::string filled_in(std::string text, std::int64_t p, const std::string& a) {
  const auto fill = [&](const std::string& mark, const std::string& value) {
    for (auto at = text.find(mark); at != std::string::npos; at = text.find(mark, at))
      text.replace(at, mark.size(), value);
  };
  fill("{a}", a);
  fill("{p}", std::to_string(p));
  for (const int offset : {-4, -3, -2, -1, 1, 2, 3}) {
    if (text.find('{') != std::string::npos)
      fill(fmt::format("{{p{:+}}}", offset), std::to_string(p + offset));
  }
  return text;
}

void add_spellings(Claims& claims) {
  add(claims,
      {.id = "library/spellings",
       .statement =
           "Leading zeros, brackets, undotted digits up to p = 12, upper case, spacing and comments do not "
           "change the reply to a request.",
       .domain = {cases::node("a")},
       .case_scale = 0.05,
       .length_scale = 0.1,
       .why_tested = "It is about text, which the solver does not read."},
      compare_spellings);
}

}  // namespace metallic::claims::library
