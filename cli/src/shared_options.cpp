#include "shared_options.hpp"

#include <boost/algorithm/string/case_conv.hpp>
#include <charconv>
#include <filesystem>

#include "interrupt.hpp"
#include "messages.hpp"
#include "metallic/error.hpp"
#include "metallic/text.hpp"
#include "separators.hpp"

namespace metallic::cli {
namespace {

reports::Layout layout_of(const Arguments& arguments) {
  const std::string order = arguments.text("--order", "severity");
  if (order != "severity" && order != "paper")
    throw Error("--order must be severity or paper, not " + quote(order));
  const reports::Format format = format_of(arguments);
  if (arguments.has("--summary") && format != reports::Format::text && format != reports::Format::markdown)
    throw Error("--summary is for text and markdown only");
  return {order == "paper" ? reports::Order::paper : reports::Order::gravest_first,
          arguments.has("--summary")};
}

}  // namespace

Option p_list_option() {
  return {"--p", "LIST", "Use only these p, such as 5..12,1000 (default: 5..16 and samples up to 10^18)"};
}

cases::PList p_list_of(const Arguments& arguments) {
  return arguments.has("--p") ? cases::PList::parse(arguments.text("--p")) : cases::PList::standard();
}

Option seed_option() { return {"--seed", "N", "Seed of the random cases (default: 1)"}; }

std::uint64_t seed_of(const Arguments& arguments) {
  const std::string text = without_separators(arguments.text("--seed", "1"));
  std::uint64_t seed = 0;
  const auto read = std::from_chars(text.data(), text.data() + text.size(), seed);
  if (read.ptr != text.data() + text.size()) return static_cast<std::uint64_t>(parse_integer(text, "--seed"));
  if (read.ec != std::errc()) throw Error("--seed must be a decimal number below 2^64, not " + quote(text));
  return seed;
}

Option format_option() { return {"--format", "FORMAT", "text, json, junit, markdown, latex or html"}; }

Option output_option() { return {"-o,--output", "FILE", "Write to FILE, whose extension picks the format"}; }

Option order_option() {
  return {"--order", "ORDER", "Of the findings: severity (default), or paper, as in a corrigendum"};
}

Option summary_option() {
  return {"--summary", "", "Give only the counts and the gravest findings, as text or markdown"};
}

reports::Format format_of(const Arguments& arguments) {
  const std::string path = arguments.text("--output");
  const reports::Format format = reports::choose_format(arguments.text("--format"), path);
  if (arguments.has("--format") || format != reports::Format::text) return format;
  const std::string extension = boost::to_lower_copy(std::filesystem::path(path).extension().string());
  for (const char* plain : {"", ".txt", ".text", ".log", ".out"}) {
    if (extension == plain) return format;
  }
  throw Error("no format has the extension " + quote(extension) +
              ": use .txt, .json, .xml, .md, .tex or .html, or name one with --format");
}

ResultWriter::ResultWriter(const Arguments& arguments)
    : format_(format_of(arguments)),
      layout_(layout_of(arguments)),
      names_format_(arguments.has("--format")),
      output_(arguments.text("--output")) {}

ExitStatus ResultWriter::write(const results::Run& run) {
  write_run(run, nullptr);
  return exit_status(run);
}

void ResultWriter::write(const results::Run& run, const reports::Changes& changes) {
  write_run(run, &changes);
}

void ResultWriter::write_run(const results::Run& run, const reports::Changes* changes) {
  const auto rendered = [&](reports::Format format, bool on_terminal) {
    const reports::Layout layout{layout_.order,
                                 layout_.summary || (on_terminal && reports::needs_summary(run))};
    return changes == nullptr ? render(run, format, layout) : render(run, *changes, format, layout);
  };
  const bool cut_short = interrupted() && is_incomplete(run) && output_.is_file();
  const std::string file = cut_short ? output_.spare_earlier_file("incomplete") : "";
  output_.write(rendered(format_, output_.is_terminal() && !names_format_));
  output_.finish();
  // Before standard output, whose reader the same Ctrl-C may have ended.
  if (cut_short) complain("interrupted: the incomplete result is in " + file);
  if (output_.is_file()) io::write_file("-", rendered(reports::Format::text, io::Output().is_terminal()));
}

void ResultWriter::write_rendered(const std::function<std::string(reports::Format)>& render) {
  output_.write(render(format_));
  output_.finish();
  if (output_.is_file()) io::write_file("-", render(reports::Format::text));
}

}  // namespace metallic::cli
