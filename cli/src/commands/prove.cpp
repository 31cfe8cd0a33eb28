#include <fmt/core.h>

#include "metallic/error.hpp"
#include "metallic/io/shell.hpp"
#include "metallic/proofs/decide.hpp"
#include "shared_options.hpp"
#include "version.hpp"

namespace metallic::cli {
namespace {

constexpr std::int64_t kLongestProofSeconds = 86'400;

std::string formula_text(const Arguments& arguments) {
  if (arguments.has("--file") == !arguments.positional.empty())
    throw Error("give either a formula or --file FILE");
  if (arguments.has("--file")) return io::read_text_file(arguments.text("--file"), proofs::kMaxFormulaBytes);
  if (arguments.positional.size() > 1)
    throw Error("the formula must be one argument: put it in single quotes");
  return arguments.positional.front();
}

proofs::Limits proof_limits(const Arguments& arguments) {
  const proofs::Limits most;
  const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(most.time).count();
  const auto states = static_cast<std::int64_t>(most.states);
  return {std::chrono::seconds(arguments.integer("--timeout", seconds, 1, kLongestProofSeconds)),
          static_cast<std::size_t>(arguments.integer("--states", states, 1, states))};
}

results::Counterexample counterexample_of(const proofs::Statement& statement,
                                          const proofs::Assignment& model) {
  results::Counterexample found{std::to_string(model.p), {}, {"the formula holds", "it fails"}, ""};
  const auto inputs = statement.inputs();
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    const std::string& name = inputs[i].name;
    found.inputs.emplace_back(name, proofs::decimal_value(model.p, model.digits[i]));
    found.discrepancy.working.push_back(fmt::format(
        "The {} of {} is {}.", inputs[i].is_word ? "word" : "code", name, proofs::dotted(model.digits[i])));
  }
  return found;
}

void note_refutation(const proofs::Statement& statement, const proofs::Decision& decision,
                     results::ProveRun& run) {
  run.verdict = results::Verdict::refuted;
  run.counterexample = counterexample_of(statement, *decision.counterexample);
  run.fails_for = decision.fails_for ? decision.fails_for->describe()
                                     : "p = " + run.counterexample->p + " and perhaps larger p";
  run.message = decision.confirmed
                    ? "the oracles confirm the counterexample"
                    : "not replayed: the oracles cannot search all values of an inner quantifier";
}

ExitStatus run_prove(const Arguments& arguments) {
  results::ProveRun run{
      .version = version(), .solver = proofs::solver_version(), .formula = formula_text(arguments)};
  const proofs::Statement statement(run.formula);
  const proofs::Limits limits = proof_limits(arguments);
  ResultWriter writer(arguments);

  const proofs::Decision decision = decide(statement, {}, limits);
  run.message = (decision.result == proofs::Result::error ? "fault in the harness: " : "") + decision.message;
  if (decision.result == proofs::Result::proved) run.verdict = results::Verdict::proved;
  if (decision.result == proofs::Result::refuted) {
    note_refutation(statement, decision, run);
    const std::string file = arguments.text("--file", "-");
    run.counterexample->replay = file != "-" ? io::shell_command({"metallic", "prove", "--file", file})
                                             : io::shell_command({"metallic", "prove", run.formula});
  }
  return writer.write(run);
}

}  // namespace

Command prove_command() {
  return {.name = "prove",
          .summary = "Decide a statement about numbers, codes and trees for every p >= 5",
          .positional = "FORMULA",
          .positional_help = "The statement, in quotes",
          .options = {{"--file", "FILE",
                       "Read the statement, with definitions and comments, from FILE (- is standard input)"},
                      {"--timeout", "S", "Answer unknown after S seconds (default 60)"},
                      {"--states", "N",
                       "Answer unknown if an automaton passes N states (default and most: 100000)"},
                      format_option(),
                      output_option()},
          .footer = fmt::format(
              R"help(Formulas: forall x, y: F   exists x: F   not and or -> <->   = != < <= > >=   + - 3*x p
  father(n) first_son(n) last_son(n) black(n) white(n) same_level(a, b), and b_father(n) etc.
  signature(n) append0(n) drop(n) matches(n, "1 [2-d] c* (0|1)?")   def name(x) := ...;

Examples:
  metallic prove 'forall n: n >= 2 -> father(n) <= father(n + 1)'
  metallic prove 'forall n: n >= 1 -> father(append0(n)) = n'
  metallic prove --file claim.txt --format json

Limits: {} bytes, {} symbols, nesting {}, literals of {} digits.
Exit status: 0 proved, 1 refuted, 2 bad input, 3 unknown.)help",
              proofs::kMaxFormulaBytes, proofs::kMaxSymbols, proofs::kMaxNesting, proofs::kMaxLiteralDigits),
          .run = run_prove};
}

}  // namespace metallic::cli
