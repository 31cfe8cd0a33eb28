#include "ends.hpp"

#include <string>

#include "metallic/error.hpp"
#include "metallic/limits.hpp"

namespace metallic {

void require_within_limit(const char* what, std::size_t value) {
  if (value > kMaxDigits) {
    throw Error(std::string(what) + " " + std::to_string(value) + " is beyond the limit of " +
                std::to_string(kMaxDigits));
  }
}

}  // namespace metallic
