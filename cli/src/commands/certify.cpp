#include "metallic/certify/certify.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "command.hpp"
#include "messages.hpp"
#include "metallic/certify/format.hpp"
#include "metallic/error.hpp"
#include "metallic/io/files.hpp"

namespace metallic::cli {
namespace {

using certify::Outcome;

/// Indented, and without the control characters with which a certificate could hide its text on a terminal.
std::string shown_text(std::string_view text, const std::string& indent) {
  std::string shown = indent;
  for (const char byte : text) {
    const auto code = static_cast<unsigned char>(byte);
    const bool is_control = (code < 0x20 && byte != '\t') || code == 0x7F;
    shown += byte == '\n' ? "\n" + indent
             : is_control ? fmt::format("\\x{:02x}", code)
                          : std::string(1, byte);
  }
  return shown + "\n";
}

std::string shown_report(const std::string& file, const certify::Report& report) {
  if (report.outcome != Outcome::accepted) {
    return shown_text(
        fmt::format("{}: {}: {}", file, report.outcome == Outcome::rejected ? "rejected" : "undecided",
                    report.message),
        "");
  }
  std::string shown = shown_text(file + ": accepted", "");
  for (const certify::Certified& part : report.certified)
    shown += shown_text(part.scope + ":", "  ") + shown_text(part.statement, "    ");
  return shown;
}

std::string script_name(const std::string& file) {
  return std::filesystem::path(file).filename().string() + ".smt2";
}

void prepare_scripts(const std::string& folder, const std::vector<std::string>& files) {
  std::set<std::string> names;
  for (const std::string& file : files) {
    if (!names.insert(script_name(file)).second)
      throw Error("two certificates would be exported as " + script_name(file));
  }
  std::error_code fault;
  std::filesystem::create_directories(folder, fault);
  if (fault) throw Error(fmt::format("cannot make the folder {}: {}", folder, fault.message()));
}

certify::Report report_on(const std::string& file, const certify::Options& options) {
  try {
    certify::Report report = certify::check(io::read_text_file(file, certify::kMaxBytes), options);
    if (report.outcome == Outcome::unreadable) report.message = file + ": " + report.message;
    return report;
  } catch (const Error& fault) {
    return {Outcome::unreadable, fault.what()};
  }
}

ExitStatus run_certify(const Arguments& arguments) {
  constexpr std::int64_t kLongestSeconds = 86'400;
  if (arguments.positional.empty())
    throw Error("name a certificate, as `metallic prove --certificate FILE` writes it");
  const auto usual = std::chrono::duration_cast<std::chrono::seconds>(certify::Options{}.time).count();
  const certify::Options options{
      std::chrono::seconds(arguments.integer("--timeout", usual, 1, kLongestSeconds)),
      arguments.has("--export-smt")};
  if (options.smtlib) prepare_scripts(arguments.text("--export-smt"), arguments.positional);
  io::Output output;
  std::set<Outcome> outcomes;
  for (const std::string& file : arguments.positional) {
    const certify::Report report = report_on(file, options);
    outcomes.insert(report.outcome);
    if (report.outcome == Outcome::unreadable) {
      complain(report.message);
      continue;
    }
    if (report.outcome == Outcome::accepted && options.smtlib)
      io::write_file(arguments.text("--export-smt") + "/" + script_name(file), report.smtlib);
    output.write(shown_report(file, report));
    output.flush();
  }
  output.finish();
  return outcomes.contains(Outcome::unreadable)  ? ExitStatus::bad_input
         : outcomes.contains(Outcome::rejected)  ? ExitStatus::failure
         : outcomes.contains(Outcome::undecided) ? ExitStatus::undecided
                                                 : ExitStatus::as_expected;
}

}  // namespace

Command certify_command() {
  return {.name = "certify",
          .summary = "Check certificates of proofs, and print what they prove",
          .positional = "FILE",
          .positional_help = "Certificates (- is standard input)",
          .options = {{"--timeout", "S", "Leave a certificate undecided after S seconds (default 600)"},
                      {"--export-smt", "DIR",
                       "Write the solver's queries for each accepted FILE to DIR/FILE.smt2"}},
          .footer = fmt::format(R"help(Examples:
  metallic prove 'n >= 1 -> father(n) < n' --certificate father.cert
  metallic certify father.cert
  metallic certify father.cert --export-smt smt && cvc5 --incremental smt/father.cert.smt2

Limit: {} MiB a file.
Exit status: 0 accepted, 1 rejected, 2 unreadable, 3 undecided.)help",
                                certify::kMaxBytes >> 20),
          .run = run_certify};
}

}  // namespace metallic::cli
