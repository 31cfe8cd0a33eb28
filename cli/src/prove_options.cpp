#include "prove_options.hpp"

#include "metallic/error.hpp"
#include "metallic/io/files.hpp"
#include "metallic/language/limits.hpp"

namespace metallic::cli {

Option formula_file_option() {
  return {"--file", "FILE",
          "Read the formula, with definitions and comments, from FILE (- is standard input)"};
}

std::string formula_of(const Arguments& arguments) {
  if (arguments.has("--file") == !arguments.positional.empty())
    throw Error("give either a formula or --file FILE");
  if (arguments.has("--file"))
    return io::read_text_file(arguments.text("--file"), language::kMaxFormulaBytes);
  if (arguments.positional.size() > 1)
    throw Error("the formula must be one argument: put it in single quotes");
  return arguments.positional.front();
}

Option proof_timeout_option() { return {"--timeout", "S", "Answer unknown after S seconds (default 60)"}; }

Option states_option() {
  return {"--states", "N", "Give up an automaton that passes N states (default and most: 100000)"};
}

proofs::Limits proof_limits_of(const Arguments& arguments) {
  constexpr std::int64_t kLongestSeconds = 86'400;
  const proofs::Limits most;
  const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(most.time).count();
  const auto states = static_cast<std::int64_t>(most.states);
  const std::chrono::milliseconds time =
      std::chrono::seconds(arguments.integer("--timeout", seconds, 1, kLongestSeconds));
  return {.time = time,
          .states = static_cast<std::size_t>(arguments.integer("--states", states, 1, states)),
          .patience = arguments.has("--timeout") ? time : std::chrono::seconds(2)};
}

}  // namespace metallic::cli
