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

/// Fuzzes a function from request line to reply on the named operations, or on the usual 18 for no names.
Report check_lines(const std::vector<std::string>& operations, const LineFunction& function,
                   const Options& options = {});

/// Fuzzes a callable with typed parameters; see `speaking`.
template <class Callable>
Report check(const std::string& operation, Callable callable, const Options& options = {}) {
  return check_lines({operation}, speaking(operation_named(operation), std::move(callable)), options);
}

/// Fuzzes a function from request line to reply on an operation of one's own; see `Vocabulary` and
/// `cases::declared`. A `reference` that is not empty gives the expected replies.
Report check_lines_of(const cases::Operation& operation, const LineFunction& function,
                      const LineFunction& reference, Options options = {});

/// Fuzzes a callable on an operation of one's own, whose contract judges it.
template <class Callable>
Report check_own(const cases::Operation& operation, Callable callable, const Options& options = {}) {
  return check_lines_of(operation, speaking(operation, std::move(callable)), {}, options);
}

/// Fuzzes a callable against another one.
template <class Callable, class Reference>
Report check_against(const cases::Operation& operation, Callable callable, Reference reference,
                     const Options& options = {}) {
  return check_lines_of(operation, speaking(operation, std::move(callable)),
                        speaking(operation, std::move(reference)), options);
}

}  // namespace metallic::kit
