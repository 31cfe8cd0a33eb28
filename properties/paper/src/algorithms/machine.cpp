#include "algorithms/machine.hpp"

#include <algorithm>
#include <stdexcept>

namespace metallic::claims {
namespace {

std::string run_to_the_end(Machine& machine, const std::function<std::string(Machine&)>& run) {
  try {
    return run(machine);
  } catch (const Derailment& derailment) {
    return derailment.what;
  }
}

bool has_only_digits(std::int64_t p, const Digits& word) {
  return std::all_of(word.begin(), word.end(), [&](auto digit) { return 0 <= digit && digit <= p - 3; });
}

/// Prose: the value of a wrong result, and what else is wrong with it.
std::string result_line(std::int64_t p, const Digits& result, bool any_word) {
  std::string line =
      "The algorithm gives `" + cases::spell(result) + "`. " + value_line(p, cases::trimmed(result));
  if (!has_only_digits(p, result))
    return line + fmt::format(" It has an entry outside the digits `0..{}`.", p - 3);
  return !any_word && cases::has_forbidden_pattern(p, result) ? line + " It still has a forbidden pattern."
                                                              : line;
}

/// `any_word` accepts every word of digits with the value, and not only the code.
Outcome judge_digits(std::int64_t p, const Number& number, bool any_word,
                     const std::function<Digits(Machine&)>& run) {
  const Digits code = oracles::greedy_code(p, number);
  std::optional<Digits> result;
  const auto spelt = [&](Machine& machine) {
    result = run(machine);
    return cases::spell(
        any_word && has_only_digits(p, *result) && oracles::value_of(p, *result) == number ? code : *result);
  };
  return judge(p, cases::spell(code), spelt, [&] {
    std::vector lines{weights_line(p, std::ssize(code)),
                      "The result should be " + number.str() + ". " + value_line(p, code)};
    if (result) lines.push_back(result_line(p, *result, any_word));
    return lines;
  });
}

}  // namespace

Table::Table(const char* name, Digits digits, std::int64_t top) : name_(name), digits_(std::move(digits)) {
  if (top < this->top()) throw std::logic_error("a table is shorter than its digits");
  digits_.resize(static_cast<std::size_t>(top + 1));
}

void Table::assign(Digits digits) {
  digits = cases::trimmed(std::move(digits));
  digits.resize(std::max(digits.size(), digits_.size()));
  digits_ = std::move(digits);
}

std::pair<std::string, std::string> Table::shown() const {
  return {name_, cases::spell_path({digits_.rbegin(), digits_.rend()})};
}

std::size_t Table::checked(std::int64_t place) const {
  if (place < 0 || place > top()) throw Derailment{fmt::format("leaves its table at place {}", place)};
  return static_cast<std::size_t>(place);
}

void Machine::count(std::int64_t steps) {
  constexpr std::int64_t kMostSteps = 2'000'000'000;
  steps_ += steps;
  if (steps_ > kMostSteps) throw std::runtime_error("an algorithm used up its budget of steps");
}

Outcome judge(std::int64_t p, const std::string& actual, const std::function<std::string(Machine&)>& run,
              const std::function<std::vector<std::string>()>& working) {
  Machine silent(p);
  if (run_to_the_end(silent, run) == actual) return holds();
  Machine traced(p, true);
  const std::string claimed = run_to_the_end(traced, run);
  return fails({claimed, actual, working ? working() : std::vector<std::string>(), traced.trace()});
}

Outcome judge_code(std::int64_t p, const Number& number, const std::function<Digits(Machine&)>& run) {
  return judge_digits(p, number, false, run);
}

Outcome judge_value(std::int64_t p, const Number& number, const std::function<Digits(Machine&)>& run) {
  return judge_digits(p, number, true, run);
}

Outcome kindest(int count, const std::function<Outcome(int reading)>& outcome_under) {
  Outcome first = outcome_under(0);
  for (int reading = 1; reading < count && first.failed(); ++reading) {
    if (!outcome_under(reading).failed()) return holds();
  }
  return first;
}

}  // namespace metallic::claims
