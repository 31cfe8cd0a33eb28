#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "metallic/cases/operations.hpp"

namespace metallic::kit {

/// A valid line of the protocol, with the case that it spells and the oracles' reply.
struct Request {
  const cases::Operation* operation = nullptr;
  cases::Case input{};
  std::string line{};
  /// Empty if only the judge of the operation can tell a right reply.
  std::string expected{};
  /// `expected` is the reply of a reference.
  bool by_reference = false;
};

using Requests = std::vector<Request>;
using Operations = std::vector<const cases::Operation*>;

/// Nothing if the case is no valid request.
std::optional<Request> make_request(const cases::Operation& operation, const cases::Case& input);

/// Reads a line in any spelling that `metallic eval` accepts. Throws `Error` if it is no valid request.
Request parse_request(std::string_view line);

/// Throws `Error`, suggesting the nearest, for an unknown name.
const cases::Operation& operation_named(std::string_view name);
/// Each once, in the order of the manual; for no names, those of `cases::operations`.
Operations operations_named(const std::vector<std::string>& names);

/// The names of the words that follow the operation in a request, such as P, TREE and NODE.
std::vector<std::string> argument_names(const cases::Operation& operation);
/// Such as `father P TREE NODE`.
std::string form_of(const cases::Operation& operation);

}  // namespace metallic::kit
