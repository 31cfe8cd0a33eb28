#pragma once

#include "command.hpp"
#include "metallic/proofs/limits.hpp"

// What `prove` and `solve` share.
namespace metallic::cli {

Option formula_file_option();
/// From the one positional argument, or from --file.
std::string formula_of(const Arguments& arguments);

Option proof_timeout_option();
Option states_option();
proofs::Limits proof_limits_of(const Arguments& arguments);

}  // namespace metallic::cli
