#include "relations.hpp"

#include <fmt/format.h>

#include "metallic/error.hpp"

// The certificates of the lemmas on trees and levels show that what is said here of trees follows from the
// rewriting rules. Earlier certificates are about these very definitions, so they cannot change.
namespace metallic::certify {

using namespace language;

namespace {

/// About u, the digits read so far: whether it is positive; the black nodes up to it, less drop(u); which of
/// u, u + 1 and u + 2 are black; and whether it comes after the last son of drop(u).
enum Placed : std::size_t { kBegun, kSurplus, kIsBlack, kThenBlack, kLaterBlack, kBeyond };

Step placed_step(const Place& at, int root, const Term& i, const Term& j) {
  const auto count = [](const Condition& condition) { return choose(condition, 1, 0); };
  const auto rank_under = [&](const Term& black) { return choose(black == 1, i, j); };
  const Terms& u = at.state;
  // Nodes are counted from the last son of u: the longer code, and the black sons of u, u + 1 and u + 2.
  const Term here = at.digit[0] - 1 + u[kSurplus];
  const Terms sons{choose(u[kBegun] == 1, rank_under(u[kIsBlack]) - at.q + u[kIsBlack], root - 1),
                   rank_under(u[kThenBlack]),
                   at.q - u[kThenBlack] +
                       rank_under(choose(u[kBegun] == 1, u[kLaterBlack], count(rank_under(root) == 1)))};
  const auto is_black = [&](const Term& node) {
    return count(node == sons[0] || node == sons[1] || node == sons[2]);
  };
  Terms next{1,
             root - 1 + count(here >= sons[0]) + count(here >= sons[1]),
             is_black(here),
             is_black(here + 1),
             is_black(here + 2),
             count(here >= 1)};
  for (std::size_t k = 0; k < next.size(); ++k)
    next[k] = choose(u[kBegun] == 0 && at.digit[0] == 0, u[k], next[k]);
  return {next, between(1, i, at.q - 1) && between(1, j, at.q)};
}

}  // namespace

Relation truth_relation() { return {"true", {}, bound_scan({}, kEqual)}; }
Relation domain_relation(bool is_word) { return {is_word ? "words" : "codes", {0}, domain_scan(is_word)}; }
Relation echo_relation(int low, int high) {
  return {fmt::format("echo {} {}", low, high), {1, 0}, echo_scan(low, high)};
}

std::optional<Relation> copying_relation(const std::string& symbol) {
  if (symbol == "drop") return Relation{symbol, {0, 1}, copy_scan(false, true)};
  if (symbol == "append0") return Relation{symbol, {1, 0}, copy_scan(true, true)};
  if (symbol == "signature") return Relation{symbol, {0, 0}, copy_scan(true, false)};
  if (symbol == "same_word") return Relation{symbol, {0, 0}, copy_scan(true, true)};
  return std::nullopt;
}

Placement placement_of(const std::string& symbol, const Constant& under_black, const Constant& under_white) {
  const int root = symbol.starts_with("b_") ? 1 : 0;
  const auto scan_of = [&](const char* name, Placed asked) {
    const Register flag = falling(0, 1);
    return Scan{name,
                1,
                {flag, falling(root - 1, root + 1), flag, flag, flag, flag},
                [=](const Terms& u) { return u[asked] == 1; },
                [=](const Terms& u) {
                  return u[kBegun] + u[kIsBlack] + u[kLaterBlack] + u[kBeyond] == 0 && u[kSurplus] == 0 &&
                         u[kThenBlack] == root;
                },
                [=](const Place& at) {
                  return placed_step(at, root, under_black.term(at.q), under_white.term(at.q));
                }};
  };
  return {fmt::format("[{},{},{}]", root == 1 ? "black" : "white", under_black.name(), under_white.name()),
          {scan_of("is_node", kBegun), scan_of("is_black", kIsBlack), scan_of("is_beyond", kBeyond)}};
}

Statement::Syntax definition_of(const std::string& symbol, const std::optional<Placement>& placement) {
  static const std::map<std::string, std::string> definitions{
      {"father", "{node} and ({beyond} and y = drop(x) + 1 or not {beyond} and y = drop(x))"},
      {"first_son", "{b}father(y) = x and {b}father(y - 1) < x"},
      {"last_son", "x >= 1 and {b}father(y) = x and {b}father(y + 1) > x"},
      {"black", "{black}"},
      {"white", "{node} and not {b}black(x)"},
      {"same_level",
       R"({node} and y >= 1 and not exists e: matches(e, "{ends}") and (x <= e < y or y <= e < x))"}};
  const bool black = symbol.starts_with("b_");
  const auto found = definitions.find(symbol.substr(black ? 2 : 0));
  if (found == definitions.end()) throw Error("the checker has no automaton for '" + symbol + "'");
  const std::string text = fmt::format(fmt::runtime(found->second), fmt::arg("b", black ? "b_" : ""),
                                       fmt::arg("ends", black ? "1 0*" : "1+"),
                                       fmt::arg("node", placement ? "is_node(x)" : "x >= 1"),
                                       fmt::arg("beyond", placement ? "is_beyond(x)"
                                                          : black   ? R"((not matches(x, "1 0*")))"
                                                                    : R"(matches(x, ".* [2-d] 1*"))"),
                                       fmt::arg("black", placement ? "is_black(x)"
                                                         : black   ? "x = 1 or exists f: b_first_son(f) = x"
                                                                   : "exists f: first_son(f) = x"));
  return parse_syntax(text, Relations(placement ? placement->scans : Scans()), {"x", "y"});
}

}  // namespace metallic::certify
