#include "judging/shape.hpp"

#include <algorithm>
#include <array>

namespace metallic::kit {
namespace {

bool has_shape(std::string_view word, cases::Sort sort) {
  using cases::Sort;
  if (sort == Sort::status || sort == Sort::tree) return word == "white" || word == "black";
  if (sort == Sort::boolean) return word == "true" || word == "false";
  if (sort == Sort::number || sort == Sort::integer) return is_integer(word);
  const Fields fields = split(word, sort == Sort::tile || sort == Sort::strip_tile ? ".:" : ".");
  return std::all_of(fields.begin(), fields.end(), is_integer);
}

}  // namespace

Fields split(std::string_view text, std::string_view separators) {
  Fields pieces;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find_first_of(separators, start), text.size());
    pieces.push_back(text.substr(start, end - start));
    start = end + 1;
  }
  return pieces;
}

std::string_view name_of(cases::Sort sort) {
  constexpr std::array<std::string_view, 14> kNames{"number", "code",   "word",  "node",       "integer",
                                                    "tree",   "tiling", "tile",  "strip_tile", "boolean",
                                                    "status", "path",   "table", "unknown"};
  return kNames.at(static_cast<std::size_t>(sort));
}

cases::Sort sort_of_reply(const cases::Operation& operation) {
  return operation.results.size() == 1 ? operation.results[0] : cases::Sort::unknown;
}

bool is_integer(std::string_view text) {
  if (text.starts_with('-')) text.remove_prefix(1);
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

bool has_shape_of_reply(const cases::Operation& operation, std::string_view reply) {
  const auto& sorts = operation.results;
  if (sorts.empty() || sorts[0] == cases::Sort::unknown) {
    const auto is_printable = [](char c) { return ' ' <= c && c <= '~'; };
    return !reply.empty() && std::all_of(reply.begin(), reply.end(), is_printable);
  }
  const Fields words = split(reply, " ");
  return std::equal(words.begin(), words.end(), sorts.begin(), sorts.end(), has_shape);
}

bool has_leading_zeros(std::string_view reply) {
  const auto any_starts_with_zero = [&](std::string_view separators) {
    const Fields fields = split(reply, separators);
    return std::any_of(fields.begin(), fields.end(),
                       [](auto field) { return field.size() > 1 && field[0] == '0'; });
  };
  return any_starts_with_zero(" :") || any_starts_with_zero(" :.");
}

}  // namespace metallic::kit
