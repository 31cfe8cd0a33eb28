#pragma once

#include <cerrno>
#include <string>
#include <system_error>

#include "metallic/error.hpp"

namespace metallic::io {

[[noreturn]] inline void throw_system_error(const std::string& what) {
  throw Error(what + ": " + std::generic_category().message(errno));
}

}  // namespace metallic::io
