#pragma once

#include <string>

#include "command.hpp"
#include "metallic/disc.hpp"

namespace metallic::cli {

Option tiling_option();
/// From --tiling, or from --p and --q. Without `default_q`, --p needs --q.
TilingSymbol tiling_of(const Arguments& arguments, const std::string& default_q = "");
/// Tells standard error which tiling it was, since `--p 7 --q 3` is not the {7,3} that it looks like.
void name_the_tiling(const Arguments& arguments, TilingSymbol symbol, const std::string& more = "");

}  // namespace metallic::cli
