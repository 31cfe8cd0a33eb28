#include "generate_words.hpp"

#include <algorithm>
#include <bit>

#include "metallic/cases/words.hpp"
#include "metallic/oracles/greedy.hpp"

namespace metallic::cases {
namespace {

using oracles::greedy_code;
using oracles::Number;
using oracles::value_of;

std::int64_t draw_length(std::int64_t max_length, Choices& choices) {
  return choices.between(1, std::min(max_length, choices.among({4, 12, 48, 96, max_length})));
}

std::int64_t draw_digit(std::int64_t p, Choices& choices) {
  if (choices.one_in(5)) return draw_spread(0, p - 3, choices);
  return choices.among({0, 0, 1, 1, p - 4, p - 4, p - 3, p - 3, 2, p - 5, (p - 2) / 2});
}

/// Single digits and runs, of `length` digits in all.
Digits draw_runs(std::int64_t p, std::int64_t length, Choices& choices) {
  Digits digits;
  const std::int64_t singles_to_a_run = choices.among({1, 2, 3, 10});
  while (std::ssize(digits) < length) {
    const std::int64_t room = length - std::ssize(digits);
    if (choices.one_in(singles_to_a_run)) {
      const auto count = static_cast<std::size_t>(choices.between(1, room));
      digits.insert(digits.end(), count,
                    choices.one_in(5) ? draw_digit(p, choices) : choices.among({0, 1, p - 4}));
    } else {
      digits.push_back(draw_digit(p, choices));
    }
  }
  return digits;
}

/// One run of any digit between short ends.
Digits draw_one_run(std::int64_t p, std::int64_t length, Choices& choices) {
  Digits digits(static_cast<std::size_t>(length), draw_digit(p, choices));
  if (choices.one_in(2)) digits.front() = draw_digit(p, choices);
  if (choices.one_in(2)) digits.back() = draw_digit(p, choices);
  return digits;
}

/// m_k, M_k, b_k, and the codes at which subtrees end and carries go furthest.
Digits draw_landmark(std::int64_t p, std::int64_t length, Choices& choices) {
  const std::int64_t c = p - 4;
  const std::int64_t d = p - 3;
  const std::int64_t k = length - 1;
  const std::int64_t split = choices.between(0, k);
  switch (choices.between(0, 9)) {
    case 0:
    case 1:
      return word_of({{1}, {0, k}});
    case 2:
    case 3:
      return word_of({{1, length}});
    case 4:
      return word_of({{c, k}, {d}});
    case 5:
      return word_of({{d}, {c, k}});
    case 6:
      return word_of({{1, split}, {0}, {1, k - split}});
    case 7:
      return word_of({{d}, {c, split}, {c - 1}, {c, k - split}, {d}});
    case 8:
      return word_of({{d}, {c, k}, {d}});
    default:
      return word_of({{1, split}, {draw_digit(p, choices)}, {choices.among({0, 1, c}), k - split}});
  }
}

/// Lowers to c every d that would complete the pattern.
Digits without_patterns(std::int64_t p, Digits digits) {
  bool hot = false;
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
    if (hot && *digit == p - 3) --*digit;
    hot = *digit == p - 3 || (hot && *digit == p - 4);
  }
  return digits;
}

Digits nearby(std::int64_t p, const Number& number, Choices& choices) {
  return greedy_code(p, abs(number + choices.among({0, 0, 0, 1, -1, 1, -1, 2, -2})));
}

}  // namespace

std::int64_t draw_spread(std::int64_t low, std::int64_t high, Choices& choices) {
  const auto bits = static_cast<std::int64_t>(std::bit_width(static_cast<std::uint64_t>(high - low)));
  const std::int64_t distance = choices.between(0, (high - low) >> choices.between(0, bits));
  return choices.one_in(2) ? high - distance : low + distance;
}

Digits draw_word(std::int64_t p, std::int64_t max_length, Choices& choices) {
  const std::int64_t length = draw_length(max_length, choices);
  Digits digits;
  switch (choices.between(0, 8)) {
    case 0:
      for (std::int64_t i = 0; i < length; ++i) digits.push_back(choices.between(0, p - 3));
      break;
    case 1:
    case 2:
      digits = draw_runs(p, length, choices);
      break;
    case 3:
    case 4:
    case 5:
      digits = draw_landmark(p, length, choices);
      break;
    case 6:
      digits = draw_one_run(p, length, choices);
      break;
    default: {
      const std::int64_t low_length = choices.between(0, 1) * choices.between(0, length / 2);
      const std::int64_t high_length = choices.between(0, (length - low_length) / 2);
      digits = draw_runs(p, low_length, choices);
      digits = followed_by(draw_landmark(p, length - low_length - high_length, choices), digits);
      digits = followed_by(draw_runs(p, high_length, choices), digits);
    }
  }
  return trimmed(digits);
}

Digits draw_code(std::int64_t p, std::int64_t max_length, Choices& choices) {
  Digits code = without_patterns(p, draw_word(p, max_length, choices));
  return choices.one_in(2) ? nearby(p, value_of(p, code), choices) : code;
}

Digits draw_partner(std::int64_t p, const Digits& other, Choices& choices) {
  const std::int64_t length = std::max<std::int64_t>(std::ssize(other), 1);
  const Number number = value_of(p, other);
  switch (choices.between(0, 4)) {
    case 0:
      return nearby(p, number, choices);
    case 1: {
      Digits same_start = other;
      const Digits end = draw_runs(p, choices.between(0, std::ssize(other)), choices);
      std::copy(end.begin(), end.end(), same_start.begin());
      return trimmed(without_patterns(p, same_start));
    }
    case 2:
      return trimmed(without_patterns(p, draw_landmark(p, length, choices)));
    default:
      // A larger landmark is the sum of the two, a smaller one their difference.
      return nearby(p, abs(value_of(p, draw_landmark(p, length + choices.between(0, 1), choices)) - number),
                    choices);
  }
}

}  // namespace metallic::cases
