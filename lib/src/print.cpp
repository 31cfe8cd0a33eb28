#include <array>
#include <charconv>

#include "metallic/text.hpp"

namespace metallic {
namespace {

template <class Iterator>
std::string joined_by_dots(Iterator first, Iterator last) {
  if (first == last) return "0";
  std::string text;
  std::array<char, 20> buffer{};
  for (; first != last; ++first) {
    text.append(buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), *first).ptr);
    text += '.';
  }
  text.pop_back();
  return text;
}

}  // namespace

std::string to_string(const Word& word) {
  return joined_by_dots(word.digits().rbegin(), word.digits().rend());
}

std::string to_string(const Code& code) {
  return joined_by_dots(code.digits().rbegin(), code.digits().rend());
}

std::string to_string(Status status) { return status == Status::black ? "black" : "white"; }

std::string to_string(Tree tree) { return tree == Tree::black ? "black" : "white"; }

std::string to_string(const Tile& tile) {
  return tile.is_central() ? "0" : std::to_string(tile.sector()) + ":" + to_string(tile.code());
}

std::string to_string(const StripTile& tile) {
  if (tile.sector == 0) return "0";
  return std::to_string(tile.sector) + ":" + std::to_string(tile.strip) + ":" + to_string(tile.code);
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
