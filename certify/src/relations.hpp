#pragma once

#include "metallic/certify/goal.hpp"

// The checker's own meaning of the symbols of codes and trees.
namespace metallic::certify {

/// Nothing if the symbol is not one that copies digits.
std::optional<Relation> copying_relation(const std::string& symbol);

/// A tree whose black sons have given ranks.
struct Placement {
  /// Such as `[white,k0,2]`.
  std::string name;
  /// For the definitions of its symbols.
  language::Scans scans;
};

Placement placement_of(const std::string& symbol, const Constant& under_black, const Constant& under_white);

/// A statement whose first two variables are the arguments and value in their order. Throws `Error` for a
/// symbol that has none.
language::Statement::Syntax definition_of(const std::string& symbol,
                                          const std::optional<Placement>& placement);

}  // namespace metallic::certify
