#pragma once

#include <optional>
#include <string>
#include <vector>

#include "metallic/cases/case.hpp"

namespace metallic::cases {

/// An operation of the line protocol, with the oracles' reply. The `library` claims and the fuzzer share
/// these.
struct Operation {
  std::string name;
  Domain domain;
  /// The words of the request after p, or nothing if the case is no valid request.
  std::optional<std::string> (*arguments)(const Case&);
  /// For a valid request.
  std::string (*expected)(const Case&);

  /// The protocol line, or nothing if the case is no valid request.
  std::optional<std::string> request(const Case& input) const;
};

/// Every operation, in the order of the manual.
const std::vector<Operation>& operations();

}  // namespace metallic::cases
