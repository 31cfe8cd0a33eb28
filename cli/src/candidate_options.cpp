#include "candidate_options.hpp"

#include <charconv>

#include "metallic/error.hpp"
#include "metallic/text.hpp"
#include "shared_options.hpp"

namespace metallic::cli {
namespace {

kit::GrowthBound growth_bound(const std::string& text) {
  if (text.empty()) return kit::GrowthBound::none;
  if (text == "linear") return kit::GrowthBound::linear;
  if (text == "quadratic") return kit::GrowthBound::quadratic;
  throw Error("--growth takes linear or quadratic, not " + quote(text));
}

}  // namespace

std::optional<kit::Seconds> seconds_of(const Arguments& arguments, const std::string& option) {
  if (!arguments.has(option)) return {};
  const std::string text = arguments.text(option);
  const char* const end = text.data() + text.size();
  double seconds = 0;
  const bool is_decimal = std::from_chars(text.data(), end, seconds, std::chars_format::fixed).ptr == end;
  if (is_decimal && 0.001 <= seconds && seconds <= 1e6) return kit::Seconds(seconds);
  throw Error(option + " must be a number of seconds between 0.001 and 1000000, not " + quote(text));
}

std::vector<Option> with_candidate_options(std::vector<Option> own) {
  own.insert(
      own.end(),
      {{"--python", "FILE", "Call the functions of this Python file, instead of a command after --"},
       {"--spec", "FILE", "Take operations from this .metallic file, and judge replies by their ensures"},
       {"--reference", "COMMAND",
        "Take the right replies from this program; it is split into words, without a shell"},
       {"--growth", "[linear|quadratic]",
        "Measure time against length, and fail on clearly worse than the bound"},
       {"--q", "Q", "Use only the tiling {p,4} (4) or {p+2,3} (3)"},
       {"--tree", "TREE",
        "Use only this tree: white, black or all (every placement); white:2:3 is one placement, and "
        "white:I:J each under that root"},
       {"--timeout", "S",
        "Seconds for each reply (default: 2); starting may take 5 times that, or 5 s if more"},
       format_option(),
       output_option()});
  return own;
}

kit::Options candidate_options_of(const Arguments& arguments) {
  kit::Options options;
  options.timeout = seconds_of(arguments, "--timeout").value_or(options.timeout);
  if (arguments.has("--q")) options.q = static_cast<int>(parse_tiling(arguments.text("--q")));
  if (arguments.has("--tree")) cases::least_p_with(options.trees = arguments.text("--tree"));
  if (arguments.has("--growth")) options.growth = growth_bound(arguments.text("--growth"));
  return options;
}

std::vector<std::string> reference_command(const std::string& text) {
  std::vector<std::string> words;
  bool in_word = false;
  char open_quote = 0;
  for (auto next = text.begin(); next != text.end(); ++next) {
    const bool is_blank =
        open_quote == 0 && (*next == ' ' || *next == '\t' || *next == '\n' || *next == '\r');
    if (!is_blank && !in_word) words.emplace_back();
    in_word = !is_blank;
    if (is_blank) continue;
    const bool escapes = *next == '\\' && next + 1 != text.end() &&
                         (open_quote == 0 || (open_quote == '"' && (next[1] == '"' || next[1] == '\\')));
    if (*next == open_quote || (open_quote == 0 && (*next == '\'' || *next == '"'))) {
      open_quote = open_quote == 0 ? *next : '\0';
    } else {
      words.back() += escapes ? *++next : *next;
    }
  }
  if (open_quote != 0) throw Error("--reference has a quote that is never closed: " + quote(text));
  if (words.empty()) throw Error("--reference needs a command");
  return words;
}

}  // namespace metallic::cli
