#include "metallic/reports/render.hpp"

#include <algorithm>
#include <array>
#include <boost/algorithm/string/case_conv.hpp>

#include "document/writer.hpp"
#include "formats.hpp"
#include "metallic/error.hpp"
#include "metallic/text.hpp"
#include "phrases.hpp"

namespace metallic::reports {
namespace {

struct FormatName {
  Format format;
  std::string_view name;
  std::string_view extension;
};

constexpr std::array<FormatName, 7> kFormatNames{{{Format::text, "text", ".txt"},
                                                  {Format::json, "json", ".json"},
                                                  {Format::junit, "junit", ".xml"},
                                                  {Format::markdown, "markdown", ".md"},
                                                  {Format::latex, "latex", ".tex"},
                                                  {Format::html, "html", ".html"},
                                                  {Format::html, "html", ".htm"}}};

/// What the formats for people are written from.
const auto& subject_of(const auto& run, const Layout& /*layout*/) { return run; }
Audit subject_of(const results::CheckRun& run, const Layout& layout) { return Audit(run, layout); }

std::string text_with_changes(const results::Run& run, const Changes* changes, const Layout& layout) {
  std::string text = std::visit([&](const auto& kind) { return to_text(subject_of(kind, layout)); }, run);
  if (changes == nullptr) return text;
  text += '\n' + to_text(*changes);
  // Bad news stays on the last line.
  if (exit_status(run) != results::ExitStatus::as_expected)
    text += printable(std::visit([](const auto& kind) { return conclusion(kind); }, run)) + '\n';
  return text;
}

std::string rendered(const results::Run& run, const Changes* changes, Format format, const Layout& layout) {
  if (format == Format::text) return text_with_changes(run, changes, layout);
  if (format == Format::json) return to_json(run, changes);
  if (format == Format::junit) return to_junit(run, changes);
  const auto writer = format == Format::html    ? html_writer()
                      : format == Format::latex ? latex_writer()
                                                : markdown_writer();
  std::visit([&](const auto& kind) { write_document(*writer, subject_of(kind, layout), changes); }, run);
  return writer->finish();
}

}  // namespace

Format choose_format(const std::string& name, const std::string& path) {
  const std::string typed = boost::to_lower_copy(name.empty() ? path : name);
  for (const FormatName& known : kFormatNames) {
    if (name.empty() ? typed.ends_with(known.extension) || typed.ends_with("." + std::string(known.name))
                     : typed == known.name)
      return known.format;
  }
  if (name.empty()) return Format::text;
  throw Error("--format must be text, json, junit, markdown, latex or html, not " + quote(name));
}

std::string plain_text(const std::string& prose) {
  std::string text = prose;
  std::erase(text, '`');
  return printable(text);
}

bool needs_summary(const results::Run& run) {
  const auto* check = std::get_if<results::CheckRun>(&run);
  return check != nullptr && !Audit(*check).lists_each_claim();
}

std::string render(const results::Run& run, Format format, const Layout& layout) {
  return rendered(run, nullptr, format, layout);
}

std::string render(const results::Run& run, const Changes& changes, Format format, const Layout& layout) {
  return rendered(run, &changes, format, layout);
}

}  // namespace metallic::reports
