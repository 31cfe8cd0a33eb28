#include "metallic/cases/generate.hpp"

#include <algorithm>

#include "generate_words.hpp"

namespace metallic::cases {
namespace {

std::int64_t draw_p(const PList& p_list, Choices& choices) {
  if (!p_list.samples())
    return p_list.listed[static_cast<std::size_t>(choices.between(0, std::ssize(p_list.listed) - 1))];
  const auto near = [&](std::int64_t centre) { return centre + choices.between(-2, 5); };
  std::int64_t p = 0;
  switch (choices.between(0, 7)) {
    case 0:
    case 1:
      p = choices.among({5, 5, 6, 7});
      break;
    case 2:
      p = choices.among({12, 13, choices.between(5, 40)});
      break;
    case 3:
      p = near(choices.among({1 << 7, 1 << 8, 1 << 8}));
      break;
    case 4:
      p = near(choices.among({1 << 15, 1 << 16, 1 << 16}));
      break;
    case 5:
      p = near(std::int64_t{1} << choices.among({31, 32, 32}));
      break;
    case 6:
      p = System::kLargestP - choices.between(0, 3);
      break;
    default:
      p = choices.between(5, System::kLargestP >> choices.between(0, 56));
  }
  return std::clamp(p, p_list.sampled.low, p_list.sampled.high);
}

std::int64_t draw_choice(std::int64_t low, std::int64_t high, Choices& choices) {
  const std::int64_t margin = std::min<std::int64_t>(high - low, 4);
  const std::int64_t from_end = choices.one_in(3) ? 0 : choices.between(0, margin);
  return choices.among(
      {low + from_end, low + from_end, high - from_end, high - from_end, draw_spread(low, high, choices)});
}

/// An index is often as large as an earlier index, or as long as an earlier word.
std::int64_t draw_index(std::int64_t low, std::int64_t max_length,
                        const std::vector<std::int64_t>& earlier_sizes, Choices& choices) {
  if (!earlier_sizes.empty() && choices.one_in(2)) {
    return std::max(low, choices.one_in(3) ? choices.between(0, earlier_sizes.back())
                                           : earlier_sizes.back() + choices.between(-1, 1));
  }
  return low + choices.between(0, std::min(max_length, choices.among({4, 48, max_length})));
}

}  // namespace

std::optional<Case> generate(const Domain& domain, const PList& p_list, std::int64_t max_length,
                             Choices& choices) {
  Case made{draw_p(p_list, choices)};
  std::optional<Digits> earlier_code;
  std::vector<std::int64_t> sizes;
  for (const Variable& variable : domain) {
    Value& value = made.values.emplace_back(Value{variable.name});
    const std::int64_t low = variable.low.at(made.p);
    switch (variable.kind) {
      case Variable::Kind::index:
        value.integer = draw_index(low, max_length, sizes, choices);
        sizes.push_back(value.integer);
        break;
      case Variable::Kind::choice:
        if (variable.high.at(made.p) < low) return {};
        value.integer = draw_choice(low, variable.high.at(made.p), choices);
        break;
      case Variable::Kind::word:
        value.digits = draw_word(made.p, max_length, choices);
        break;
      case Variable::Kind::code:
        value.digits = earlier_code && !choices.one_in(4) ? draw_partner(made.p, *earlier_code, choices)
                                                          : draw_code(made.p, max_length, choices);
        if (value.digits.empty() && low == 1) value.digits = {1};
        earlier_code = value.digits;
        sizes.push_back(std::ssize(value.digits));
    }
  }
  return made;
}

}  // namespace metallic::cases
