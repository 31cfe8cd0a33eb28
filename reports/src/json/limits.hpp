#pragma once

#include <string>
#include <string_view>

namespace metallic::reports {

/// Throws `Error` for a text that would cost the parser far more time, stack or memory than any result does.
void require_modest_json(std::string_view text, const std::string& name);

}  // namespace metallic::reports
