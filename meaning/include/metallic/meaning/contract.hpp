#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "metallic/meaning/evaluate.hpp"
#include "metallic/meaning/run.hpp"

// `requires` and `ensures` on the oracles.
namespace metallic::meaning {

/// The oracles keep a table of every weight, which is quadratic in the length.
inline constexpr std::size_t kLongestTable = 5000;

struct Compliance {
  /// Nothing if the oracles cannot tell.
  std::optional<bool> met = true;
  /// Unless met: a sentence in plain text that names the clause or the type.
  std::string why{};
};

/// Whether the arguments are of their types and meet `requires`.
Compliance admits(const language::Algorithm& algorithm, std::int64_t p, const Values& arguments,
                  Search search = Search::thorough);

/// Whether the results are of their types and meet `ensures`.
Compliance accepts(const language::Algorithm& algorithm, std::int64_t p, const Values& arguments,
                   const Values& results, Search search = Search::thorough);

/// Results that `accepts`, if `ensures` gives them away.
std::optional<Values> right_results(const language::Algorithm& algorithm, std::int64_t p,
                                    const Values& arguments);

/// Results, spelt as in a reply.
std::string spell_results(const language::Algorithm& algorithm, std::int64_t p, const Values& results);

/// `NAME P ARGUMENT...`, read.
struct Request {
  std::int64_t p;
  Values arguments;
};

// These throw `Error`. They leave it to `admits` and `accepts` whether a value is of its type.
Request parse_request(const language::Algorithm& algorithm, std::string_view line);
Values parse_reply(const language::Algorithm& algorithm, std::int64_t p, std::string_view line);

/// The reply that the algorithm computes. Throws `Error` for a bad request, and if it does not come to one.
std::string answer(const language::Algorithm& algorithm, std::string_view line);

}  // namespace metallic::meaning
