#pragma once

#include <string>
#include <string_view>

#include "metallic/kit/request.hpp"

namespace metallic::kit {

using cases::Judgement;

/// By the operation's own judge or the oracles, whatever a reference says. `unknown` if there is neither.
Judgement judged_without_reference(const Request& request, std::string_view reply);

/// `why` is empty for a reply that is merely not the expected one.
Judgement judged(const Request& request, std::string_view reply);

inline bool is_right(const Request& request, std::string_view reply) {
  return judged(request, reply).kind == Judgement::Kind::right;
}

}  // namespace metallic::kit
