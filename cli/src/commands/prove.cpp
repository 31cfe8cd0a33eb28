#include <fmt/format.h>

#include <filesystem>

#include "metallic/error.hpp"
#include "metallic/io/shell.hpp"
#include "metallic/proofs/certificate.hpp"
#include "metallic/proofs/warnings.hpp"
#include "prove_options.hpp"
#include "prove_progress.hpp"
#include "shared_options.hpp"
#include "version.hpp"

namespace metallic::cli {
namespace {

std::string list_of_ranges(const proofs::Ranges& ranges) {
  std::string list;
  for (const proofs::Range& range : ranges) {
    if (!range.high) break;
    list += (list.empty() ? "" : ",") + std::to_string(range.low) +
            (range.high == range.low ? "" : ".." + std::to_string(*range.high));
  }
  return list;
}

/// Null if no certificate is asked for. Made before the work, so that a bad path fails at once.
std::unique_ptr<io::Output> certificate_output(const Arguments& arguments) {
  if (!arguments.has("--certificate")) return nullptr;
  const std::string path = arguments.text("--certificate");
  if (path.empty() || path == "-") throw Error("--certificate needs the name of a file");
  for (const std::string other : {"--file", "--output"}) {
    std::error_code ignored;
    const auto whole = [&](const std::string& name) {
      return std::filesystem::weakly_canonical(std::filesystem::absolute(name), ignored);
    };
    if (!arguments.text(other).empty() && whole(path) == whole(arguments.text(other)))
      throw Error("--certificate and " + other + " name the same file");
  }
  return std::make_unique<io::Output>(path);
}

/// Takes a statement from its text to the result that is shown.
class Prover {
 public:
  explicit Prover(const Arguments& arguments)
      : arguments_(arguments),
        statement_(formula_of(arguments)),
        ranges_(arguments.has("--p") ? proofs::ranges_of(p_list_of(arguments).listed) : proofs::Ranges{{}}),
        limits_(proof_limits_of(arguments)),
        certificate_(certificate_output(arguments)),
        run_{.version = version(),
             .solver = proofs::solver_version(),
             .formula = statement_.text(),
             .p_list = list_of_ranges(ranges_)} {}

  results::ProveRun prove() {
    ProofProgress progress;
    limits_ = progress.watched(limits_);
    const proofs::Decision decision = decide();
    if (decision.result == proofs::Result::proved) {
      run_.verdict = results::Verdict::proved;
    } else if (decision.counterexample) {
      note_refutation(decision);
    } else if (!decision.distant_failure.empty()) {
      note_distant_failure(decision.distant_failure);
    } else {
      note_no_verdict(decision);
    }
    run_.warnings = proofs::warnings_about(statement_, ranges_, run_.verdict == results::Verdict::refuted);
    if (certificate_) {
      progress.announce("writing the certificate");
      write_certificate();
    }
    return run_;
  }

 private:
  /// For one p, a witness is the whole proof.
  proofs::Decision decide() {
    const std::optional<proofs::Statement> denial = proofs::denial_of(statement_);
    const std::int64_t p = ranges_.front().low;
    const bool is_one_p = ranges_.back().high == p;
    proofs::Decision decision{proofs::Result::proved};
    if (!denial || !is_one_p) decision = proofs::decide_among(statement_, ranges_, limits_);
    if (!denial || decision.result != proofs::Result::proved) return decision;

    const proofs::Decision denied = proofs::decide(*denial, {p, p}, limits_);
    if (denied.counterexample) {
      run_.witness = case_of(*denial, *denied.counterexample, {});
    } else if (denied.result == proofs::Result::proved) {
      return is_one_p ? proofs::decide_among(statement_, ranges_, limits_)
                      : proofs::Decision{.result = proofs::Result::error,
                                         .message = "what was proved has no witness"};
    } else if (is_one_p || denied.result == proofs::Result::error) {
      return {.result = denied.result, .message = denied.message};
    } else {
      run_.message = "no witness was found: " + denied.message;
    }
    return decision;
  }

  results::Counterexample case_of(const proofs::Statement& statement, const proofs::Assignment& model,
                                  const results::Discrepancy& discrepancy) {
    results::Counterexample found{std::to_string(model.p), {}, discrepancy, replay_command()};
    const auto inputs = statement.inputs();
    for (std::size_t i = 0; i < inputs.size(); ++i) {
      const std::string& name = inputs[i].name;
      found.inputs.emplace_back(name, proofs::decimal_value(model.p, model.digits[i]));
      run_.digits.emplace_back(name, proofs::dotted(model.digits[i]));
      found.discrepancy.working.push_back(fmt::format(
          "The {} of {} is {}.", inputs[i].is_word ? "word" : "code", name, run_.digits.back().second));
    }
    return found;
  }

  std::string replay_command() const {
    std::vector<std::string> words{"metallic", "prove"};
    if (!run_.p_list.empty()) words.insert(words.end(), {"--p", run_.p_list});
    const std::string file = arguments_.text("--file", "-");
    if (file != "-") words.emplace_back("--file");
    words.push_back(file != "-" ? file : run_.formula);
    return io::shell_command(words);
  }

  void note_refutation(const proofs::Decision& decision) {
    run_.verdict = results::Verdict::refuted;
    run_.counterexample = case_of(statement_, *decision.counterexample, {"the formula holds", "it fails"});
    run_.fails_for = decision.fails_for ? decision.fails_for->describe()
                                        : fmt::format("p = {} and perhaps {} p", run_.counterexample->p,
                                                      decision.passed_over ? "other" : "larger");
    run_.fails_where = decision.fails_where;
    run_.message = decision.confirmed
                       ? "the oracles confirm the counterexample"
                       : "not replayed: the oracles cannot search all values of an inner quantifier";
  }

  void note_distant_failure(const std::vector<std::string>& values) {
    run_.verdict = results::Verdict::refuted;
    run_.counterexample = {values.front(), {}, {"the formula holds", "it fails"}, replay_command()};
    const auto inputs = statement_.inputs();
    for (std::size_t i = 0; i < inputs.size(); ++i)
      run_.counterexample->inputs.emplace_back(inputs[i].name, values[i + 1]);
    run_.fails_for = "p = " + values.front() + " and perhaps larger p";
    run_.message = "not replayed: the oracles go up to p = 10^18";
  }

  void note_no_verdict(const proofs::Decision& decision) {
    if (decision.result == proofs::Result::error) {
      run_.message = "fault in the harness: " + decision.message;
      return;
    }
    run_.message = decision.message;
    if (!decision.holds_for.empty()) {
      run_.holds_for = decision.holds_for.describe();
      run_.message += "; it is proved for " + run_.holds_for;
    }
    // Plain arithmetic without p rests on no lemma, and is no easier for one p.
    const bool depends_on_p = !decision.holds_for.empty() || !decision.foundations.empty();
    if (run_.p_list.empty() && depends_on_p && statement_.beyond_decision().empty())
      run_.message += "; --p LIST decides it for the p that you choose";
  }

  void write_certificate() {
    const proofs::Certificate certificate =
        run_.verdict == results::Verdict::proved
            ? proofs::certificate_of(run_.formula, ranges_, {limits_.time, limits_.states})
            : proofs::Certificate{.why_none = "only a proof has one"};
    if (certificate.text.empty()) {
      run_.certificate = "no certificate: " + certificate.why_none;
      return;
    }
    certificate_->write(certificate.text);
    certificate_->finish();
    run_.certificate = "the certificate is in " + arguments_.text("--certificate");
  }

  const Arguments& arguments_;
  proofs::Statement statement_;
  proofs::Ranges ranges_;
  proofs::Limits limits_;
  std::unique_ptr<io::Output> certificate_;
  results::ProveRun run_;
};

ExitStatus run_prove(const Arguments& arguments) {
  Prover prover(arguments);
  ResultWriter writer(arguments);
  return writer.write(prover.prove());
}

}  // namespace

Command prove_command() {
  return {
      .name = "prove",
      .summary = "Decide a statement about numbers, codes and trees for every p >= 5",
      .positional = "FORMULA",
      .positional_help = "The statement, in quotes",
      .options = {formula_file_option(),
                  {"--p", "LIST",
                   "Decide for these p only, such as 5 or 5..12,100 (default: every p at once)"},
                  {"--certificate", "FILE", "Write the evidence for a proof to FILE, for metallic certify"},
                  proof_timeout_option(),
                  states_option(),
                  format_option(),
                  output_option()},
      .footer = fmt::format(
          R"help(Formulas: forall x, y: F   exists x: F   not and or -> <->   = != < <= > >=   + - 3*x p*x x/3 x mod 3
  father(n) first_son(n) last_son(n) black(n) white(n) same_level(a, b), and b_father(n) etc.
  signature(n) append0(n) drop(n) matches(n, "1 [2-d] c* (0|1)?")   def name(x) := ...;
  param i, j; father[i, j](n)

Examples:
  metallic prove 'forall n: n >= 2 -> father(n) <= father(n + 1)'
  metallic prove --p 5,7 'n >= 1 -> first_son(n) < 5 * n'
  metallic prove --file claim.txt --format json

Limits: {} bytes, {} symbols, nesting {}, literals of {} digits.
Exit status: 0 proved, 1 refuted, 2 bad input, 3 unknown.)help",
          language::kMaxFormulaBytes, language::kMaxSymbols, language::kMaxNesting,
          language::kMaxLiteralDigits),
      .run = run_prove};
}

}  // namespace metallic::cli
