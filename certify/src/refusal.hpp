#pragma once

#include <stdexcept>

#include "metallic/certify/certify.hpp"

namespace metallic::certify {

/// Ends the check of a certificate.
struct Refusal : std::runtime_error {
  Refusal(Outcome how, const std::string& cause) : std::runtime_error(cause), outcome(how) {}

  Outcome outcome;
};

inline void require(bool holds, const char* otherwise, Outcome outcome = Outcome::rejected) {
  if (!holds) throw Refusal(outcome, otherwise);
}

}  // namespace metallic::certify
