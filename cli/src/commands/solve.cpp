#include "metallic/proofs/solve.hpp"

#include <boost/algorithm/string/case_conv.hpp>
#include <filesystem>

#include "messages.hpp"
#include "metallic/error.hpp"
#include "metallic/proofs/warnings.hpp"
#include "metallic/reports/solutions.hpp"
#include "metallic/text.hpp"
#include "prove_options.hpp"
#include "prove_progress.hpp"
#include "shared_options.hpp"
#include "version.hpp"

namespace metallic::cli {
namespace {

constexpr std::int64_t kUsualSolutions = 10;
constexpr std::int64_t kMostSolutions = 100'000;

enum class SolveFormat { text, json, dot, walnut };

SolveFormat solve_format_of(const Arguments& arguments) {
  static const std::map<std::string, SolveFormat> names{{"text", SolveFormat::text},
                                                        {"json", SolveFormat::json},
                                                        {"dot", SolveFormat::dot},
                                                        {"graphviz", SolveFormat::dot},
                                                        {"walnut", SolveFormat::walnut}};
  static const std::map<std::string, SolveFormat> extensions{{"", SolveFormat::text},
                                                             {".txt", SolveFormat::text},
                                                             {".json", SolveFormat::json},
                                                             {".dot", SolveFormat::dot},
                                                             {".gv", SolveFormat::dot}};
  if (arguments.has("--format")) {
    const auto named = names.find(boost::to_lower_copy(arguments.text("--format")));
    if (named != names.end()) return named->second;
    throw Error("--format must be text, json, dot or walnut, not " + quote(arguments.text("--format")));
  }
  const std::string extension = std::filesystem::path(arguments.text("--output")).extension().string();
  const auto implied = extensions.find(boost::to_lower_copy(extension));
  if (implied != extensions.end()) return implied->second;
  throw Error("no format has the extension " + quote(extension) +
              ": use .txt, .json or .dot, or name one with --format");
}

std::int64_t one_p_of(const Arguments& arguments) {
  if (!arguments.has("--p")) throw Error("solve needs one p, such as --p 5");
  const std::vector<std::int64_t> listed = p_list_of(arguments).listed;
  if (listed.size() != 1) throw Error("solve takes one p, not " + quote(arguments.text("--p")));
  return listed.front();
}

void add_solutions(results::SolveRun& run, const proofs::Question& question, const proofs::Solutions& found) {
  run.has_more = found.has_more;
  run.message = found.limit;
  const std::vector<proofs::Variable> unknowns = question.unknowns();
  for (const proofs::Assignment& values : found.smallest) {
    results::SolveRun::Solution& solution = run.solutions.emplace_back();
    for (std::size_t i = 0; i < unknowns.size(); ++i) {
      solution.values.emplace_back(unknowns[i].name, proofs::decimal_value(values.p, values.digits[i]));
      solution.digits.emplace_back(unknowns[i].name, proofs::dotted(values.digits[i]));
    }
  }
}

ExitStatus run_solve(const Arguments& arguments) {
  results::SolveRun run{.version = version(), .formula = formula_of(arguments)};
  const proofs::Question question(run.formula);
  const std::int64_t p = one_p_of(arguments);
  const auto count =
      static_cast<std::size_t>(arguments.integer("--count", kUsualSolutions, 1, kMostSolutions));
  const proofs::Limits limits = proof_limits_of(arguments);
  const SolveFormat format = solve_format_of(arguments);
  const bool draws = format == SolveFormat::dot || format == SolveFormat::walnut;
  io::Output output(arguments.text("--output"));

  run.p = std::to_string(p);
  proofs::SolutionAutomaton automaton;
  {
    ProofProgress progress;
    progress.announce("p = " + run.p);
    run.warnings = proofs::warnings_about(question.statement(), {{p, p}});
    if (draws) automaton = question.automaton(p, limits);
    if (automaton.limit.empty() && (!draws || output.is_file()))
      add_solutions(run, question, question.solutions(p, count, limits));
  }
  if (!automaton.limit.empty()) {
    complain("no automaton was written: " + automaton.limit);
    return ExitStatus::undecided;
  }
  if (draws && !output.is_file()) {
    for (const std::string& warning : run.warnings) complain("warning: " + warning);
  }
  output.write(format == SolveFormat::text   ? reports::solutions_as_text(run)
               : format == SolveFormat::json ? reports::solutions_as_json(run)
               : format == SolveFormat::dot  ? to_graphviz(automaton)
                                             : to_walnut(automaton));
  output.finish();
  if (output.is_file()) io::write_file("-", reports::solutions_as_text(run));
  return run.message.empty() ? ExitStatus::as_expected : ExitStatus::undecided;
}

}  // namespace

Command solve_command() {
  return {.name = "solve",
          .summary = "List the smallest solutions of a formula for one p, or write their automaton",
          .positional = "FORMULA",
          .positional_help = "A formula as for prove, in quotes; its free variables are the unknowns",
          .options = {formula_file_option(),
                      {"--p", "P", "The one p to solve it for"},
                      {"--count", "N",
                       "List N solutions, by the sum of their values (default 10, at most 100000)"},
                      proof_timeout_option(),
                      states_option(),
                      {"--format", "FORMAT", "text or json for the list; dot or walnut for the automaton"},
                      output_option()},
          .footer = R"help(Examples:
  metallic solve --p 5 'black(n) and black(n + 2)'
  metallic solve --p 7 'x + y = z' -o adder.dot
  metallic solve --p 5 'father(s) = n' --format walnut

Exit status: 0 answered, with or without solutions; 2 bad input; 3 a limit was hit.)help",
          .run = run_solve};
}

}  // namespace metallic::cli
