#pragma once

#include "trial.hpp"

namespace metallic::kit {

/// Shares the cases or the time among the operations, until they are spent or no operation is left.
void search(Trial& trial, const Operations& operations, const Options& options);

}  // namespace metallic::kit
