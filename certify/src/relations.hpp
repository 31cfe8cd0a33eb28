#pragma once

#include "metallic/certify/goal.hpp"

// The checker's own meaning of the symbols of codes and trees.
namespace metallic::certify {

/// Nothing if the symbol is not one that copies digits.
std::optional<Relation> copying_relation(const std::string& symbol);

/// A formula in x and y, the arguments and value in their order. Throws `Error` for an unknown symbol.
std::string definition_of(const std::string& symbol);

}  // namespace metallic::certify
