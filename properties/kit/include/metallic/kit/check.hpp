#pragma once

#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "metallic/kit/fuzz.hpp"
#include "metallic/kit/typed.hpp"

namespace metallic::kit {

struct Report {
  results::FuzzRun run;

  /// Something was tested and nothing failed.
  bool passed() const;
};

/// The failures, and what was covered.
std::ostream& operator<<(std::ostream& out, const Report& report);

/// Fuzzes a function from request line to reply on the named operations, or on all for no names.
Report check_lines(const std::vector<std::string>& operations, const LineFunction& function,
                   const Options& options = {});

/// Fuzzes a callable with typed parameters; see `speaking`.
template <class Callable>
Report check(const std::string& operation, Callable callable, const Options& options = {}) {
  return check_lines({operation}, speaking(operation_named(operation), std::move(callable)), options);
}

}  // namespace metallic::kit
