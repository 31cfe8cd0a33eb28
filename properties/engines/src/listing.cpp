#include <algorithm>
#include <sstream>

#include "text.hpp"

namespace metallic::claims {
namespace {

/// The lines, and for each what counts of it: nothing for the header, a comment or a hint to the prover.
struct Lines {
  std::vector<std::string> whole{};
  std::vector<std::string> code{};
};

Lines lines_of(const std::string& text) {
  Lines lines;
  std::istringstream stream(text);
  bool in_body = false;
  bool in_hints = false;
  for (std::string line; std::getline(stream, line);) {
    std::string code = line.substr(0, line.find('#'));
    std::erase(code, ' ');
    in_hints = (in_hints && !code.starts_with("loop")) || code.starts_with("invariant") ||
               code.starts_with("decreases") || code.starts_with("increases");
    lines.whole.push_back(line);
    lines.code.push_back(in_body && !in_hints ? code : "");
    in_body = in_body || code.starts_with("begin");
  }
  return lines;
}

}  // namespace

std::vector<results::ListingLine> listing_of(const std::string& text, const std::string& original) {
  constexpr std::size_t kMostCompared = 1000;
  const Lines now = lines_of(text);
  const Lines before = lines_of(original);
  std::vector<results::ListingLine> listing;
  if (text == original || std::max(now.code.size(), before.code.size()) > kMostCompared) {
    for (const std::string& line : now.whole) listing.push_back({line});
    return listing;
  }

  // The longest common subsequence of the lines from i and j on.
  std::vector common(now.code.size() + 1, std::vector<std::size_t>(before.code.size() + 1));
  const auto agree = [&](std::size_t i, std::size_t j) {
    return !now.code[i].empty() && now.code[i] == before.code[j];
  };
  for (std::size_t i = now.code.size(); i-- > 0;) {
    for (std::size_t j = before.code.size(); j-- > 0;)
      common[i][j] = agree(i, j) ? common[i + 1][j + 1] + 1 : std::max(common[i + 1][j], common[i][j + 1]);
  }
  // The lines of the original since the last kept one, and whether some line has taken their place.
  std::vector<results::ListingLine> dropped;
  bool is_replaced = false;
  for (std::size_t i = 0, j = 0; i < now.code.size(); ++i) {
    for (; j < before.code.size() && !agree(i, j) && common[i][j + 1] > common[i + 1][j]; ++j) {
      if (!before.code[j].empty()) dropped.push_back({before.whole[j], true, true});
    }
    const bool is_kept = j < before.code.size() && agree(i, j);
    if (is_kept) {
      if (!is_replaced) listing.insert(listing.end(), dropped.begin(), dropped.end());
      dropped.clear();
      ++j;
    }
    listing.push_back({now.whole[i], !is_kept && !now.code[i].empty()});
    is_replaced = !is_kept && (is_replaced || listing.back().changed);
  }
  return listing;
}

}  // namespace metallic::claims
