#pragma once

#include <compare>
#include <concepts>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include "metallic/cases/words.hpp"
#include "metallic/error.hpp"
#include "metallic/kit/candidate.hpp"
#include "metallic/kit/request.hpp"
#include "metallic/protocol.hpp"
#include "metallic/text.hpp"

namespace metallic {
// Its header overloads `father` and the like, which could then no longer be passed by name.
struct PlacedTree;
}  // namespace metallic

namespace metallic::kit {
namespace detail {

/// A value of the request does not fit the integer type that the callable takes.
struct DoesNotFit {};

template <class T>
concept IntegerVector =
    std::integral<typename T::value_type> && std::same_as<T, std::vector<typename T::value_type>>;

template <class T>
concept BigInteger = requires(const T& number) {
  std::string(number.str());
};

template <std::integral T>
T narrowed(std::int64_t value) {
  if (!std::in_range<T>(value)) throw DoesNotFit{};
  return static_cast<T>(value);
}

template <class T>
T argument(System system, std::string_view word) {
  if constexpr (std::same_as<T, System>) {
    return system;
  } else if constexpr (std::same_as<T, Code>) {
    return parse_code(system, word);
  } else if constexpr (std::same_as<T, Word>) {
    return parse_word(system, word);
  } else if constexpr (std::same_as<T, Tree>) {
    if (word.find(':') != std::string_view::npos) throw DoesNotFit{};
    return parse_tree(word);
  } else if constexpr (std::same_as<T, PlacedTree>) {
    // Through T, the function is looked up only where it is used.
    return parse_placed_tree(std::enable_if_t<std::is_class_v<T>, System>(system), word);
  } else if constexpr (std::same_as<T, Tiling>) {
    return parse_tiling(word);
  } else if constexpr (std::same_as<T, Tile>) {
    return parse_tile(system, word);
  } else if constexpr (std::same_as<T, StripTile>) {
    return parse_strip_tile(system, word);
  } else if constexpr (std::same_as<T, bool>) {
    return word == "true";
  } else if constexpr (std::integral<T>) {
    constexpr std::string_view kLargest = "9223372036854775807";
    if (std::pair(word.size(), word) > std::pair(kLargest.size(), kLargest)) throw DoesNotFit{};
    const bool negative = word.starts_with('-');
    const std::int64_t size = parse_integer(word.substr(negative ? 1 : 0), "an integer parameter");
    return narrowed<T>(negative ? -size : size);
  } else if constexpr (IntegerVector<T>) {
    const Word digits = parse_word(system, word);
    T converted;
    for (const Digit digit : digits.digits()) converted.push_back(narrowed<typename T::value_type>(digit));
    return converted;
  } else {
    static_assert(BigInteger<T> || std::same_as<T, std::string>, "the kit cannot pass this type");
    return T(std::string(word));
  }
}

/// Those of the results that are still to be spelt.
using Sorts = std::span<const cases::Sort>;

inline bool is_first(Sorts sorts, cases::Sort sort) { return !sorts.empty() && sorts.front() == sort; }
inline Sorts later(Sorts sorts) { return sorts.empty() ? sorts : sorts.subspan(1); }

template <class T>
std::string reply(const T& value, Sorts sorts) {
  if constexpr (std::convertible_to<T, std::string>) {
    return value;
  } else if constexpr (std::integral<T>) {
    if (std::same_as<T, bool> && is_first(sorts, cases::Sort::boolean)) return value ? "true" : "false";
    return std::to_string(value);
  } else if constexpr (std::same_as<T, std::strong_ordering>) {
    return std::to_string(int{std::is_gt(value)} - int{std::is_lt(value)});
  } else if constexpr (IntegerVector<T>) {
    const Digits digits(value.begin(), value.end());
    return is_first(sorts, cases::Sort::path) ? cases::spell_path(digits) : cases::spell(digits);
  } else if constexpr (BigInteger<T>) {
    return value.str();
  } else {
    return metallic::to_string(value);
  }
}

/// The results of an operation that has several.
template <class... T>
std::string reply(const std::tuple<T...>& values, Sorts sorts) {
  std::string words;
  std::apply(
      [&](const T&... value) { ((words += reply(value, std::exchange(sorts, later(sorts))) + " "), ...); },
      values);
  return words.substr(0, words.size() - 1);
}

template <class First, class Second>
std::string reply(const std::pair<First, Second>& values, Sorts sorts) {
  return reply(values.first, sorts) + " " + reply(values.second, later(sorts));
}

template <class T>
std::string reply(const std::optional<T>& value, Sorts sorts) {
  return value ? reply(*value, sorts) : std::string(kUnsupported);
}

template <class Result, class... Parameters, std::size_t... kIndex>
LineFunction wrap(const cases::Operation& operation, std::function<Result(Parameters...)> callable,
                  std::index_sequence<kIndex...>) {
  const std::vector<std::string> names = argument_names(operation);
  if (names.size() != sizeof...(Parameters) && names.size() != sizeof...(Parameters) + 1) {
    std::string form;
    for (const std::string& name : names) form += " " + name;
    throw Error("a callable for " + operation.name + " takes" + form + ", where P may be left out");
  }
  const std::size_t first = 1 + names.size() - sizeof...(Parameters);
  return [callable = std::move(callable), first, sorts = operation.results](std::string_view line) {
    const auto words = request_words(line);
    const System system = parse_system(words[1]);
    try {
      return reply(callable(argument<std::remove_cvref_t<Parameters>>(system, words[first + kIndex])...),
                   sorts);
    } catch (const DoesNotFit&) {
      return std::string(kUnsupported);
    }
  };
}

template <class Result, class... Parameters>
LineFunction wrap(const cases::Operation& operation, std::function<Result(Parameters...)> callable) {
  return wrap(operation, std::move(callable), std::index_sequence_for<Parameters...>{});
}

}  // namespace detail

/// Makes a callable speak the protocol. Its parameters are the words of the request in their order, with or
/// without p. Each is a `System`, `Code`, `Word`, `Number`, `Tree`, `PlacedTree`, `Tiling`, `Tile` or
/// `StripTile`, an integer, a vector of digits (least significant first) or a string. It returns one of
/// those, a `Status`, a `Path`, an ordering, or a pair or tuple of several results. A request is unsupported
/// if a value does not fit its integer type, or if the callable returns an empty `std::optional`. Throws
/// `Error` for a wrong number of parameters.
template <class Callable>
LineFunction speaking(const cases::Operation& operation, Callable callable) {
  return detail::wrap(operation, std::function(std::move(callable)));
}

}  // namespace metallic::kit
