#include "metallic/cases/words.hpp"

#include <algorithm>
#include <stdexcept>

namespace metallic::cases {

Digits word_of(std::initializer_list<Run> runs) {
  Digits digits;
  for (const Run& run : runs) {
    if (run.count < 0) throw std::logic_error("a run of negative length");
    digits.insert(digits.end(), static_cast<std::size_t>(run.count), run.digit);
  }
  std::reverse(digits.begin(), digits.end());
  return digits;
}

Digits followed_by(const Digits& high, Digits low) {
  low.insert(low.end(), high.begin(), high.end());
  return low;
}

Digits dropped(const Digits& digits) {
  return digits.empty() ? digits : Digits(digits.begin() + 1, digits.end());
}

Digits trimmed(Digits digits) {
  while (!digits.empty() && digits.back() == 0) digits.pop_back();
  return digits;
}

bool has_forbidden_pattern(std::int64_t p, const Digits& digits) {
  for (auto d = digits.begin(); (d = std::find(d, digits.end(), p - 3)) != digits.end();) {
    d = std::find_if(d + 1, digits.end(), [&](std::int64_t digit) { return digit != p - 4; });
    if (d != digits.end() && *d == p - 3) return true;
  }
  return false;
}

bool ends_hot(std::int64_t p, const Digits& digits) {
  const auto other =
      std::find_if(digits.begin(), digits.end(), [&](std::int64_t digit) { return digit != p - 4; });
  return other != digits.end() && *other == p - 3;
}

std::string spell(const Digits& digits) {
  const Digits significant = trimmed(digits);
  return spell_path({significant.rbegin(), significant.rend()});
}

std::string spell_path(const oracles::Path& path) {
  if (path.empty()) return "0";
  std::string text;
  for (const std::int64_t step : path) {
    text += std::to_string(step);
    text += '.';
  }
  text.pop_back();
  return text;
}

}  // namespace metallic::cases
