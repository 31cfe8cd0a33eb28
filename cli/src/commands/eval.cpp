#include <unistd.h>

#include "command.hpp"
#include "metallic/io/files.hpp"
#include "metallic/io/line_reader.hpp"
#include "metallic/protocol.hpp"

namespace metallic::cli {
namespace {

/// Replies go out whenever the input runs dry, which serves a conversation and a pipeline alike.
ExitStatus serve_standard_input() {
  io::Output output;
  io::LineReader input(STDIN_FILENO, "standard input", [&] { output.flush(); });
  ExitStatus status = ExitStatus::as_expected;
  const auto refuse = [&](const Error& error) {
    output.write(std::string("error ") + error.what() + "\n");
    status = ExitStatus::bad_input;
  };
  for (;;) {
    std::optional<std::string> line;
    try {
      line = input.next();
    } catch (const io::LineTooLong& error) {
      refuse(error);
      continue;
    }
    if (!line) break;
    if (request_words(*line).empty()) continue;
    std::string reply;
    try {
      reply = answer(*line);
    } catch (const Error& error) {
      refuse(error);
      continue;
    }
    output.write(reply);
    output.write("\n");
  }
  output.finish();
  return status;
}

ExitStatus run_eval(const Arguments& arguments) {
  if (arguments.positional.empty()) return serve_standard_input();
  std::string request;
  for (const std::string& word : arguments.positional) request += word + " ";
  try {
    request = answer(request);
  } catch (const Error& error) {
    io::write_file("-", std::string("error ") + error.what() + "\n");
    return ExitStatus::bad_input;
  }
  io::write_file("-", request + "\n");
  return ExitStatus::as_expected;
}

std::string eval_footer() {
  std::string text = "Requests:\n";
  for (const std::string& form : request_forms()) text += "  " + form + "\n";
  return text + R"(
Examples:
  metallic eval add 7 4.0.4 1.3
  printf 'encode 7 100\nfather 7 white 1.2\n' | metallic eval)";
}

}  // namespace

Command eval_command() {
  return {.name = "eval",
          .summary = "Answer requests with the reference library",
          .positional = "REQUEST",
          .positional_help = "One request; without it, one request a line on standard input",
          .footer = eval_footer(),
          .run = run_eval};
}

}  // namespace metallic::cli
