#include <algorithm>
#include <array>
#include <charconv>

#include "metallic/text.hpp"

namespace metallic {
namespace {

template <class Iterator>
std::string joined_by_dots(Iterator first, Iterator last, std::string text = "") {
  if (first == last) return text + "0";
  std::array<char, 20> buffer{};
  const auto spelled = [&](std::int64_t value) {
    return std::string_view(buffer.data(),
                            std::to_chars(buffer.data(), buffer.data() + buffer.size(), value).ptr);
  };
  // Growing by doubling would take up to three times the text, which can be hundreds of megabytes.
  text.reserve(text.size() +
               static_cast<std::size_t>(last - first) * (spelled(*std::max_element(first, last)).size() + 1));
  for (; first != last; ++first) {
    text += spelled(*first);
    text += '.';
  }
  text.pop_back();
  return text;
}

std::string after_prefix(std::string prefix, const Digits& digits) {
  return joined_by_dots(digits.rbegin(), digits.rend(), std::move(prefix));
}

}  // namespace

std::string to_string(const Word& word) { return after_prefix("", word.digits()); }

std::string to_string(const Code& code) { return after_prefix("", code.digits()); }

std::string to_string(Status status) { return status == Status::black ? "black" : "white"; }

std::string to_string(Tree tree) { return tree == Tree::black ? "black" : "white"; }

std::string to_string(const Tile& tile) {
  return tile.is_central() ? "0" : after_prefix(std::to_string(tile.sector()) + ":", tile.code().digits());
}

std::string to_string(const StripTile& tile) {
  if (tile.sector == 0) return "0";
  return after_prefix(std::to_string(tile.sector) + ":" + std::to_string(tile.strip) + ":",
                      tile.code.digits());
}

std::string path_to_string(const Path& path) { return joined_by_dots(path.begin(), path.end()); }

std::string quote(std::string_view text) {
  constexpr std::size_t kMostShown = 60;
  constexpr std::string_view kHex = "0123456789abcdef";
  std::string quoted = "'";
  for (const char c : text.substr(0, kMostShown)) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte >= ' ' && byte <= '~') {
      quoted += c;
    } else {
      quoted += {'\\', 'x', kHex[byte / 16], kHex[byte % 16]};
    }
  }
  return quoted + (text.size() > kMostShown ? "...'" : "'");
}

}  // namespace metallic
