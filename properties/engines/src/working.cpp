#include "metallic/claims/working.hpp"

#include <fmt/format.h>

#include "metallic/cases/numbers.hpp"

namespace metallic::claims {
namespace {

/// Longer sums are no help to someone checking by hand.
constexpr std::int64_t kMostTermsShown = 12;

}  // namespace

std::string weights_line(std::int64_t p, std::int64_t last) {
  std::string list;
  for (std::int64_t i = 0; i <= std::min(last, kMostTermsShown); ++i) {
    list += fmt::format("{}`m_{{{}}} = {}`", i > 0 ? ", " : "", i, oracles::weight(p, i).str());
  }
  return fmt::format("At `p = {}` the weights are {}.", p, list);
}

std::string value_line(std::int64_t p, const cases::Digits& word) {
  std::string sum;
  for (auto place = std::ssize(word); place-- > 0 && std::ssize(word) <= kMostTermsShown;) {
    const std::int64_t digit = word[static_cast<std::size_t>(place)];
    if (digit != 0)
      sum += fmt::format("{}{}m_{{{}}}", sum.empty() ? "" : " + ",
                         digit == 1 ? "" : fmt::format("{} ", digit), place);
  }
  return fmt::format("The word `{}` is worth `{}{}`.", cases::spell(word), sum.empty() ? "" : sum + " = ",
                     oracles::value_of(p, word).str());
}

}  // namespace metallic::claims
