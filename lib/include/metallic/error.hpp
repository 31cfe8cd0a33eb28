#pragma once

#include <stdexcept>

namespace metallic {

/// Input that the library refuses. The message is one line and names the cause.
class Error : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

}  // namespace metallic
