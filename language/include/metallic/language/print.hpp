#pragma once

#include <string>

#include "metallic/language/syntax.hpp"

// Terms and atoms as the parser reads them, with definitions expanded and like terms gathered.
namespace metallic::language {

std::string to_string(const Sum& sum, const std::vector<Variable>& variables);
/// Without any negation that the atom stands under.
std::string atom_to_string(const Formula& atom, const std::vector<Variable>& variables);

}  // namespace metallic::language
