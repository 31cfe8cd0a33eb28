#pragma once

#include "compare.hpp"

namespace metallic::claims {

Claims level_size_claims();
Claims representation_claims();
Claims identity_claims();
Claims pattern_claims();

}  // namespace metallic::claims
