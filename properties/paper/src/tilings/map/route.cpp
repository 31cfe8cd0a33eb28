#include "tilings/map/route.hpp"

#include <algorithm>

namespace metallic::claims::tilings {

std::string Amount::text() const {
  if (is_number()) return std::to_string(constant);
  const std::string variable = plus_p ? "p" : "i";
  return constant == 0 ? variable : variable + (constant > 0 ? "+" : "") + std::to_string(constant);
}

Route Route::operator+(Amount amount) const {
  const bool negative = amount.is_number() && amount.constant < 0;
  return to(Step::Kind::add, amount)
      .called(formula_ + (negative ? " - " + std::to_string(-amount.constant) : " + " + amount.text()),
              remark_);
}

Route Route::then(Amount digit) const {
  return to(Step::Kind::append, digit)
      .called(formula_ + (digit.is_number() ? " " + digit.text() : " [" + digit.text() + "]"), remark_);
}

Route Route::operator[](Amount side) const {
  const std::string tile = formula_ == "t" ? formula_ : "(" + formula_ + ")";
  const std::string subscript = side.text().size() == 1 ? side.text() : "{" + side.text() + "}";
  return to(Step::Kind::across, side).called(tile + "_" + subscript, remark_);
}

Route Route::to(Step::Kind kind, Amount amount) const {
  Route longer = *this;
  longer.steps_.push_back({kind, amount});
  return longer;
}

Route Route::called(const std::string& formula, const std::string& remark) const {
  Route renamed = *this;
  renamed.formula_ = formula;
  renamed.remark_ = remark;
  return renamed;
}

Route Route::led_by(const std::string& words) const {
  Route renamed = *this;
  renamed.lead_ = words + " " + lead_;
  return renamed;
}

bool Route::has(Step::Kind kind) const {
  return std::any_of(steps_.begin(), steps_.end(), [&](const Step& step) { return step.kind == kind; });
}

Route Route::moved(Step::Kind kind, std::int64_t by, const std::string& remark) const {
  return to(kind, by).called(formula_, remark_ + remark);
}

}  // namespace metallic::claims::tilings
