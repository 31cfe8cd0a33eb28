#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace metallic {

/// Calls `visit` on each piece between separators, empty pieces included.
template <class Visit>
void for_each_piece(std::string_view text, char separator, Visit visit) {
  for (std::size_t start = 0; start <= text.size();) {
    std::size_t end = start;
    while (end < text.size() && text[end] != separator) ++end;
    visit(text.substr(start, end - start));
    start = end + 1;
  }
}

inline bool is_decimal(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), [](char c) { return c >= '0' && c <= '9'; });
}

inline std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

}  // namespace metallic
