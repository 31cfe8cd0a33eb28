#pragma once

#include <string>
#include <string_view>

#include "metallic/code.hpp"

// The protocol's encode and decode, its only requests that take more than linear time. Each writes only what
// the other can read, and throws `Error` before the work if the result is sure to be beyond that.
namespace metallic {

Code code_of_decimal(System system, std::string_view decimal);
std::string decimal_of_word(const Word& word);

}  // namespace metallic
