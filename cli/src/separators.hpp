#pragma once

#include <optional>
#include <string>

// Numbers as people group their digits.
namespace metallic::cli {

/// `10,000`, `10_000` and `10'000` become `10000`. Any other text stays as it is.
std::string without_separators(const std::string& number);

/// For a list such as `10,007`, which is two numbers but was hardly meant so: the list with them joined.
std::optional<std::string> list_probably_meant(const std::string& list);

}  // namespace metallic::cli
