#include "metallic/cases/coverage.hpp"

#include <algorithm>
#include <functional>

#include "metallic/cases/words.hpp"

namespace metallic::cases {
namespace {

using Kind = Variable::Kind;

constexpr std::int64_t kLongRun = 30;

struct InputClass {
  std::string name;
  /// Whether a run with these variables, p and lengths must hit it.
  std::function<bool(const Domain&, const PList&, std::int64_t max_length)> wanted;
  std::function<bool(const Case&, const Domain&)> hit;
};

InputClass p_class(const std::string& name, PRange range) {
  return {name,
          [=](const Domain&, const PList& p_list, std::int64_t) { return p_list.within(range).samples(); },
          [=](const Case& input, const Domain&) { return range.contains(input.p); }};
}

/// Hit when the value of some variable of one of the kinds passes the test.
InputClass value_class(const std::string& name, const std::vector<Kind>& kinds, std::int64_t length_needed,
                       const std::function<bool(std::int64_t p, const Value&, const Variable&)>& test) {
  const auto fits = [=](const Variable& variable) {
    return !variable.steers && std::count(kinds.begin(), kinds.end(), variable.kind) > 0;
  };
  return {name,
          [=](const Domain& domain, const PList&, std::int64_t max_length) {
            return max_length >= length_needed && std::any_of(domain.begin(), domain.end(), fits);
          },
          [=](const Case& input, const Domain& domain) {
            for (std::size_t i = 0; i < domain.size(); ++i) {
              if (fits(domain[i]) && test(input.p, input.values[i], domain[i])) return true;
            }
            return false;
          }};
}

InputClass run_class(const std::string& name, Bound digit) {
  return value_class("a long run of " + name, {Kind::word, Kind::code}, 2 * kLongRun,
                     [=](std::int64_t p, const Value& value, const Variable&) {
                       return std::search_n(value.digits.begin(), value.digits.end(), kLongRun,
                                            digit.at(p)) != value.digits.end();
                     });
}

/// Words of at least three digits: one digit, a run, one digit.
InputClass shape_class(const std::string& name, Bound first, Bound middle, Bound last) {
  return value_class(name, {Kind::code}, 3, [=](std::int64_t p, const Value& value, const Variable&) {
    const std::int64_t inner = std::ssize(value.digits) - 2;
    return inner >= 1 && value.digits == word_of({{first.at(p)}, {middle.at(p), inner}, {last.at(p)}});
  });
}

const std::vector<InputClass>& input_classes() {
  constexpr Bound c = p_minus(4);
  constexpr Bound d = p_minus(3);
  using V = const Value&;
  using R = const Variable&;
  static const std::vector<InputClass> all{
      p_class("p = 5", {5, 5}),
      p_class("p = 6", {6, 6}),
      p_class("p = 12 or 13", {12, 13}),
      p_class("p near 2^8", {(1 << 8) - 2, (1 << 8) + 5}),
      p_class("p near 2^16", {(1 << 16) - 2, (1 << 16) + 5}),
      p_class("p near 2^32", {(std::int64_t{1} << 32) - 2, (std::int64_t{1} << 32) + 5}),
      p_class("p near 10^18", {System::kLargestP - 3, System::kLargestP}),
      run_class("0", 0),
      run_class("1", 1),
      run_class("c", c),
      shape_class("m_k", 1, 0, 0),
      shape_class("m_k - 1", d, c, c),
      shape_class("M_k, the end of a level", 1, 1, 1),
      shape_class("M_k + 1, the start of a level", 1, 1, 2),
      shape_class("b_k", c, c, d),
      value_class("a forbidden pattern", {Kind::word}, 2,
                  [](auto p, V value, R) { return has_forbidden_pattern(p, value.digits); }),
      value_class("the low end of a range", {Kind::choice}, 0,
                  [](auto p, V value, R range) { return value.integer == range.low.at(p); }),
      value_class("the high end of a range", {Kind::choice}, 0,
                  [](auto p, V value, R range) { return value.integer == range.high.at(p); }),
      value_class("a large index", {Kind::index}, 2 * kLongRun,
                  [](auto, V value, R) { return value.integer >= kLongRun; }),
  };
  return all;
}

/// The least p at which no range of the domain is empty, as far as small p go.
std::int64_t first_inhabited_p(const Domain& domain) {
  constexpr std::int64_t kSearchedUpTo = 100;
  std::int64_t p = System::kSmallestP;
  const auto is_empty = [&](const Variable& variable) {
    return variable.kind == Kind::choice && variable.high.at(p) < variable.low.at(p);
  };
  while (p < kSearchedUpTo && std::any_of(domain.begin(), domain.end(), is_empty)) ++p;
  return p;
}

}  // namespace

Coverage::Coverage(Domain domain, const PList& p_list, std::int64_t max_length) : domain_(std::move(domain)) {
  const PList possible = p_list.within({.low = first_inhabited_p(domain_)});
  for (std::size_t i = 0; i < input_classes().size(); ++i) {
    if (input_classes()[i].wanted(domain_, possible, max_length)) tallies_.push_back({i});
  }
}

void Coverage::record(const Case& input) {
  for (Tally& tally : tallies_) {
    if (tally.hits == 0 && input_classes()[tally.input_class].hit(input, domain_)) ++tally.hits;
  }
  p_seen_ = {std::min(p_seen_.low, input.p), std::max(p_seen_.high, input.p)};
  for (std::size_t i = 0; i < domain_.size(); ++i) {
    longest_ = std::max(longest_, input.values[i].digits.size());
    if (domain_[i].kind == Kind::index && !domain_[i].steers)
      largest_index_ = std::max(largest_index_, input.values[i].integer);
  }
}

std::vector<std::string> Coverage::missing() const {
  std::vector<std::string> names;
  for (const Tally& tally : tallies_) {
    if (tally.hits == 0) names.push_back(input_classes()[tally.input_class].name);
  }
  return names;
}

std::string Coverage::summary() const {
  if (p_seen_.high < p_seen_.low) return "no cases";
  std::string text = p_seen_.low == p_seen_.high
                         ? "p = " + std::to_string(p_seen_.low)
                         : "p from " + std::to_string(p_seen_.low) + " to " + std::to_string(p_seen_.high);
  if (longest_ > 0) text += ", up to " + std::to_string(longest_) + " digits";
  if (largest_index_ >= 0) text += ", indices up to " + std::to_string(largest_index_);
  if (tallies_.empty()) return text;
  return text + ", " + std::to_string(tallies_.size() - missing().size()) + " of " +
         std::to_string(tallies_.size()) + " classes of input";
}

}  // namespace metallic::cases
