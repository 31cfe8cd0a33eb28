#include <unistd.h>

#include <algorithm>

#include "command.hpp"
#include "metallic/io/files.hpp"
#include "metallic/io/line_reader.hpp"
#include "metallic/language/file.hpp"
#include "metallic/meaning/contract.hpp"
#include "metallic/protocol.hpp"

namespace metallic::cli {
namespace {

/// The library's reply, unless the file has an algorithm of that name.
std::string reply_to(std::string_view request, const language::File& file) {
  const std::vector<std::string_view> words =
      file.declarations.empty() ? std::vector<std::string_view>() : request_words(request);
  const language::Declaration* declared = words.empty() ? nullptr : file.find(words.front());
  // An operation may specify one of the library's.
  const auto is_built_in = [&](const std::string& form) { return form.starts_with(declared->name + " "); };
  if (declared == nullptr || !declared->algorithm) return answer(request);
  const std::vector<std::string> forms =
      declared->algorithm->has_body() ? std::vector<std::string>() : request_forms();
  return std::any_of(forms.begin(), forms.end(), is_built_in)
             ? answer(request)
             : meaning::answer(*declared->algorithm, request);
}

/// Replies go out whenever the input runs dry, which serves a conversation and a pipeline alike.
ExitStatus serve_standard_input(const language::File& file) {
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
      reply = reply_to(*line, file);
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
  const std::string path = arguments.text("--file");
  const language::File file =
      path.empty() ? language::File()
                   : language::parse_file(io::read_text_file(path, language::kMaxFileBytes), path);
  if (arguments.positional.empty()) return serve_standard_input(file);
  std::string request;
  for (const std::string& word : arguments.positional) request += word + " ";
  try {
    request = reply_to(request, file);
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
  return {
      .name = "eval",
      .summary = "Answer requests with the reference library",
      .positional = "REQUEST",
      .positional_help = "One request; without it, one request a line on standard input",
      .options = {{"--file", "FILE", "Also answer the requests of the algorithms in this .metallic file"}},
      .footer = eval_footer(),
      .run = run_eval};
}

}  // namespace metallic::cli
