#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>

#include "arithmetic/rewrite.hpp"
#include "warnings/parts.hpp"

namespace metallic::proofs {
namespace {

bool is_figure(char c) { return std::isdigit(static_cast<unsigned char>(c)) != 0; }
bool ends_a_digit(char c) { return is_figure(c) || c == 'c' || c == 'd' || c == 'e'; }

/// With a blank for each dot that stands between two digits, as in a code.
std::string without_separators(std::string text) {
  for (std::size_t i = 1; i + 1 < text.size(); ++i) {
    if (text[i] == '.' && ends_a_digit(text[i - 1]) && ends_a_digit(text[i + 1])) text[i] = ' ';
  }
  return text;
}

/// With blanks between the figures of each number from `least` on.
std::string with_figures_apart(const std::string& text, std::int64_t least) {
  std::string result;
  for (auto at = text.begin(); at != text.end();) {
    const auto end = is_figure(*at) ? std::find_if_not(at, text.end(), is_figure) : at + 1;
    const std::string run(at, end);
    result += run.size() > 1 && std::stod(run) >= static_cast<double>(least)
                  ? fmt::format("{}", fmt::join(run, " "))
                  : run;
    at = end;
  }
  return result;
}

class DigitCritic {
 public:
  DigitCritic(const Statement& statement, const Ranges& chosen, Warnings& warnings)
      : statement_(statement), chosen_(chosen), warnings_(warnings) {}

  void read(const Formula& formula) {
    if (formula.shape == Shape::atom) return read_atom(formula);
    const std::size_t outer = context_.size();
    // The parts of a junction matter only for the p at which the others leave it open.
    for (const Formula& part : formula.parts) {
      if (formula.shape != Shape::conjunction && formula.shape != Shape::disjunction) break;
      if (free_variables(part).empty() && mentions_p(part) && is_arithmetic({{}, {}, part}))
        context_.push_back(formula.shape == Shape::conjunction ? part : negation_of(part));
    }
    for (const Formula& part : formula.parts) read(part);
    context_.resize(outer);
  }

 private:
  void read_atom(const Formula& atom) {
    if (atom.pattern) read_pattern(*atom.pattern);
    read_ranks(atom.ranks);
    for (const Sum& sum : atom.arguments)
      for_each_summand(sum, [&](const Summand& summand) { read_ranks(summand.ranks); });
    if (atom.signs != kEqual && atom.signs != (kLess | kGreater)) return;
    const Sum& sum = atom.arguments.front();
    if (sum.summands.size() != 1 || sum.p_factor != 0) return;
    const Summand& only = sum.summands.front();
    if (only.function == nullptr || only.function->name != "signature" || abs(only.factor) != 1) return;
    const Number digit = -sum.constant * only.factor;
    if (needs_larger_p(digit + 3)) {
      warnings_.push_back(
          fmt::format("a signature is compared with {}, and no chosen p has that digit: the largest is p - 3",
                      digit.str()));
    }
  }

  void read_pattern(const Pattern& pattern) {
    const std::string& text = pattern.text;
    if (const std::string meant = without_separators(text); meant != text) {
      warnings_.push_back(
          fmt::format(R"(in the pattern "{}" a dot matches any digit; for the digits of a code, write "{}")",
                      text, meant));
    }
    std::set<std::int64_t> digits;
    for (const Pattern::Position& position : pattern.positions) {
      for (const DigitRange& range : position.digits.ranges) {
        if (!range.low.from_q && !range.low.parameter) digits.insert(range.low.offset);
      }
    }
    const auto missing = std::find_if(digits.begin(), digits.end(),
                                      [&](std::int64_t digit) { return needs_larger_p(digit + 3); });
    if (missing == digits.end()) return;
    const std::string meant = with_figures_apart(text, *missing);
    warnings_.push_back(
        fmt::format(R"(in the pattern "{}", {} is one digit, which no chosen p has: it needs p >= {}; {})",
                    text, *missing, *missing + 3,
                    meant != text ? fmt::format(R"(for several digits, write "{}")", meant)
                                  : "the largest digit is written d"));
  }

  void read_ranks(const std::vector<Sum>& ranks) {
    for (std::size_t i = 0; i < ranks.size(); ++i) {
      const int shortfall = i == 0 ? 3 : 2;
      if (!ranks[i].is_literal() ||
          (ranks[i].constant >= 1 && !needs_larger_p(ranks[i].constant + shortfall)))
        continue;
      warnings_.push_back(
          fmt::format("no chosen p has the rank {} under a {} node, so its atom is false: ranks there run "
                      "from 1 to p - {}",
                      ranks[i].constant.str(), i == 0 ? "black" : "white", shortfall));
    }
  }

  /// Whether this part of the formula matters for some chosen p, but for none from `p` on.
  bool needs_larger_p(const Number& p) const {
    if (p <= chosen_.front().low) return false;
    if (context_.empty()) return chosen_.back().high && *chosen_.back().high < p;
    std::vector<Formula> conditions = context_;
    conditions.push_back({.signs = kEqual | kGreater, .arguments = {{.p_factor = 1, .constant = -p}}});
    return is_never_met(statement_, joined(Shape::conjunction, conditions), chosen_) &&
           !is_never_met(statement_, joined(Shape::conjunction, context_), chosen_);
  }

  const Statement& statement_;
  const Ranges& chosen_;
  Warnings& warnings_;
  /// What is known of p.
  std::vector<Formula> context_;
};

}  // namespace

void warn_of_digits(const Statement& statement, const Ranges& chosen, Warnings& warnings) {
  DigitCritic(statement, chosen, warnings).read(statement.syntax().failure);
}

}  // namespace metallic::proofs
