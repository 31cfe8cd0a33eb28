#include "json/limits.hpp"

#include <fmt/format.h>

#include <vector>

#include "metallic/error.hpp"

namespace metallic::reports {

void require_modest_json(std::string_view text, const std::string& name) {
  constexpr std::size_t kDeepest = 32;
  constexpr std::size_t kMostValues = 1'000'000;
  // An object that keeps its order takes quadratic time to fill.
  constexpr std::size_t kMostNames = 256;
  const auto refuse = [&](std::size_t limit, const char* what) {
    throw Error(fmt::format("{} is beyond the limit of {} {}", name, limit, what));
  };
  std::vector<std::size_t> names_of_open{0};
  std::size_t values = 0;
  bool in_string = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '"') in_string = !in_string;
    if (in_string) {
      if (c == '\\') ++i;
      continue;
    }
    if (c == '{' || c == '[') names_of_open.push_back(0);
    if ((c == '}' || c == ']') && names_of_open.size() > 1) names_of_open.pop_back();
    if (names_of_open.size() > kDeepest + 1) refuse(kDeepest, "levels of nesting");
    if (c == ':' && ++names_of_open.back() > kMostNames) refuse(kMostNames, "names in an object");
    if ((c == ',' || c == '{' || c == '[') && ++values > kMostValues) refuse(kMostValues, "values");
  }
}

}  // namespace metallic::reports
