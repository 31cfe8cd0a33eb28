#include <fmt/format.h>

#include "command.hpp"
#include "metallic/error.hpp"
#include "metallic/text.hpp"
#include "separators.hpp"

namespace metallic::cli {

std::string Arguments::text(const std::string& option, const std::string& fallback) const {
  return has(option) ? options.at(option).back() : fallback;
}

std::string Arguments::required(const std::string& option) const {
  if (!has(option)) throw Error(option + " is required");
  return text(option);
}

std::int64_t Arguments::integer(const std::string& option, std::int64_t fallback, std::int64_t low,
                                std::int64_t high) const {
  if (!has(option)) return fallback;
  const std::int64_t value = parse_integer(without_separators(text(option)), option);
  if (value < low || value > high)
    throw Error(fmt::format("{} must be between {} and {}, not {}", option, low, high, value));
  return value;
}

}  // namespace metallic::cli
