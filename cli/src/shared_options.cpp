#include "shared_options.hpp"

#include <boost/algorithm/string/case_conv.hpp>
#include <charconv>
#include <filesystem>

#include "interrupt.hpp"
#include "messages.hpp"
#include "metallic/error.hpp"
#include "metallic/text.hpp"

namespace metallic::cli {

Option p_list_option() {
  return {"--p", "LIST", "Use only these p, such as 5..12,1000 (default: 5..16 and samples up to 10^18)"};
}

cases::PList p_list_of(const Arguments& arguments) {
  return arguments.has("--p") ? cases::PList::parse(arguments.text("--p")) : cases::PList::standard();
}

Option seed_option() { return {"--seed", "N", "Seed of the random cases (default: 1)"}; }

std::uint64_t seed_of(const Arguments& arguments) {
  const std::string text = arguments.text("--seed", "1");
  std::uint64_t seed = 0;
  const auto read = std::from_chars(text.data(), text.data() + text.size(), seed);
  if (read.ec != std::errc() || read.ptr != text.data() + text.size()) {
    throw Error("--seed must be a decimal number below 2^64, not " + quote(text));
  }
  return seed;
}

Option format_option() { return {"--format", "FORMAT", "text, json, junit, markdown, latex or html"}; }

Option output_option() { return {"-o,--output", "FILE", "Write to FILE, whose extension picks the format"}; }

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
    : format_(format_of(arguments)), output_(arguments.text("--output")) {}

ExitStatus ResultWriter::write(const results::Run& run) {
  const bool cut_short = interrupted() && is_incomplete(run) && output_.is_file();
  const std::string file = cut_short ? output_.spare_earlier_file("incomplete") : "";
  write_rendered([&](reports::Format format) { return reports::render(run, format); });
  if (cut_short) complain("interrupted: the incomplete result is in " + file);
  return exit_status(run);
}

void ResultWriter::write_rendered(const std::function<std::string(reports::Format)>& render) {
  output_.write(render(format_));
  output_.finish();
  if (output_.is_file()) io::write_file("-", render(reports::Format::text));
}

}  // namespace metallic::cli
