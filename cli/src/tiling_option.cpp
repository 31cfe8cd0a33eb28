#include "tiling_option.hpp"

#include <fmt/format.h>

#include "messages.hpp"
#include "metallic/error.hpp"
#include "metallic/text.hpp"

namespace metallic::cli {

Option tiling_option() { return {"--tiling", "SYMBOL", "Such as 7,3 or '{5,4}', in place of --p and --q"}; }

TilingSymbol tiling_of(const Arguments& arguments, const std::string& default_q) {
  if (arguments.has("--tiling")) {
    if (arguments.has("--p") || arguments.has("--q")) throw Error("give either --tiling, or --p and --q");
    return parse_tiling_symbol(arguments.text("--tiling"));
  }
  if (!arguments.has("--p")) throw Error("--p is required, or a tiling such as --tiling 7,3");
  return {parse_system(arguments.text("--p")),
          parse_tiling(default_q.empty() ? arguments.required("--q") : arguments.text("--q", default_q))};
}

void name_the_tiling(const Arguments& arguments, TilingSymbol symbol, const std::string& more) {
  const std::int64_t p = symbol.system.p();
  std::string text = fmt::format("the tiling is {} (p = {}){}", to_string(symbol), p, more);
  if (arguments.has("--p") && symbol.tiling == Tiling::q3 && p >= 7)
    text += fmt::format("; for {{{0},3}} write --tiling {0},3", p);
  complain(text);
}

}  // namespace metallic::cli
