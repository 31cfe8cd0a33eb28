#include "metallic/nearest.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "split.hpp"

namespace metallic {
namespace {

constexpr std::size_t kMostCompared = 100;

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1, replaced}));
    }
  }
  return row.back();
}

std::string only(std::string_view kept, std::string text) {
  std::erase_if(text, [&](char letter) { return kept.find(letter) == std::string_view::npos; });
  return text;
}

std::string letters_and_digits(std::string_view name) {
  return only("abcdefghijklmnopqrstuvwxyz0123456789", lower_case(name.substr(0, kMostCompared)));
}

/// Two neighbours that change places are one slip.
std::size_t slips_between(std::string typed, std::string_view name) {
  const auto differing = std::mismatch(typed.begin(), typed.end(), name.begin(), name.end()).first;
  const std::size_t edits = edit_distance(typed, name);
  if (typed.end() - differing < 2) return edits;
  std::iter_swap(differing, differing + 1);
  return std::min(edits, 1 + edit_distance(typed, name));
}

}  // namespace

std::string nearest(std::string_view typed, const std::vector<std::string>& names) {
  const std::string start = lower_case(typed.substr(0, kMostCompared));
  return *std::min_element(names.begin(), names.end(), [&](const auto& a, const auto& b) {
    return edit_distance(start, a) < edit_distance(start, b);
  });
}

std::optional<std::string> close_name(std::string_view typed, const std::vector<std::string>& names) {
  constexpr std::string_view kDigits = "0123456789";
  constexpr std::size_t kShortestStart = 3;
  const std::string bare = letters_and_digits(typed);
  const std::size_t allowed = std::min<std::size_t>((bare.size() + 1) / 3, 3);
  std::optional<std::string> best;
  std::size_t fewest = allowed + 1;
  for (const std::string& name : names) {
    const std::string other = letters_and_digits(name);
    if (only(kDigits, other) != only(kDigits, bare)) continue;
    std::size_t slips = slips_between(bare, other);
    if (bare.size() >= kShortestStart && other.starts_with(bare)) slips = std::min<std::size_t>(slips, 1);
    if (slips >= fewest) continue;
    best = name;
    fewest = slips;
  }
  return best;
}

std::string did_you_mean(std::string_view typed, const std::vector<std::string>& names,
                         std::string_view otherwise) {
  const auto name = close_name(typed, names);
  return name ? "; did you mean " + *name + "?" : std::string(otherwise);
}

}  // namespace metallic
