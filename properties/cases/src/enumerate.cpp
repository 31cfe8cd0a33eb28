#include "metallic/cases/enumerate.hpp"

#include <algorithm>

#include "metallic/cases/words.hpp"

namespace metallic::cases {
namespace {

/// The next word in the order of a dictionary whose shorter words come first.
void advance_word(std::int64_t p, Digits& digits) {
  for (std::int64_t& digit : digits) {
    if (++digit <= p - 3) return;
    digit = 0;
  }
  digits.push_back(1);
}

/// Adds a variable's next value to its list, unless it has run out.
void extend(std::vector<Value>& values, const Variable& variable, std::int64_t p) {
  if (variable.steers && !values.empty()) return;
  const std::int64_t low = variable.low.at(p);
  if (!variable.has_digits()) {
    const std::int64_t next = low + std::ssize(values);
    if (variable.kind == Variable::Kind::index || next <= variable.high.at(p))
      values.push_back({variable.name, next});
  } else if (values.empty()) {
    values.push_back({variable.name, 0, trimmed({low})});
  } else {
    Digits digits = values.back().digits;
    do {
      advance_word(p, digits);
    } while (variable.kind == Variable::Kind::code && has_forbidden_pattern(p, digits));
    values.push_back({variable.name, 0, std::move(digits)});
  }
}

/// The cases whose largest count is `largest`.
struct Shell {
  const std::vector<std::vector<Value>>& values;
  std::size_t largest;
  const std::function<bool(const Case&)>& visit;
  Case current;

  /// Chooses the variables from `variable` on. False once the visitor has had enough.
  bool fill(std::size_t variable, bool reached) {
    if (variable == values.size()) return visit(current);
    const bool later_can_reach =
        std::any_of(values.begin() + static_cast<std::ptrdiff_t>(variable) + 1, values.end(),
                    [&](const auto& list) { return list.size() > largest; });
    for (std::size_t count = reached || later_can_reach ? 0 : largest; count < values[variable].size();
         ++count) {
      current.values[variable] = values[variable][count];
      if (!fill(variable + 1, reached || count == largest)) return false;
    }
    return true;
  }
};

}  // namespace

bool enumerate(const Domain& domain, std::int64_t p, const std::function<bool(const Case&)>& visit) {
  if (domain.empty()) {
    visit({p});
    return true;
  }
  std::vector<std::vector<Value>> values(domain.size());
  for (std::size_t largest = 0;; ++largest) {
    bool any_new = false;
    for (std::size_t i = 0; i < domain.size(); ++i) {
      extend(values[i], domain[i], p);
      if (values[i].empty()) return true;
      any_new = any_new || values[i].size() > largest;
    }
    if (!any_new) return true;
    if (!Shell{values, largest, visit, {p, std::vector<Value>(domain.size())}}.fill(0, false)) return false;
  }
}

}  // namespace metallic::cases
