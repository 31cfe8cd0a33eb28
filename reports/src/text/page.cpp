#include "text/page.hpp"

#include <fmt/format.h>

#include "metallic/reports/render.hpp"
#include "phrases.hpp"

namespace metallic::reports {
namespace {

std::string label_column(std::string_view label) { return fmt::format("  {:9} ", label); }

}  // namespace

void TextPage::line(std::string_view text) {
  text_ += printable(text.substr(0, text.find_last_not_of(' ') + 1)) + '\n';
}

void TextPage::gap() {
  if (!text_.empty() && !text_.ends_with("\n\n")) line();
}

void TextPage::wrapped(const std::string& prefix, std::string_view text) {
  std::string current = prefix;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find(' '), text.size());
    const std::string word = shown(text.substr(0, end));
    if (current.size() > prefix.size() && current.size() + word.size() > width_) {
      line(current);
      current.assign(prefix.size(), ' ');
    }
    current += word + ' ';
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  line(current);
}

void TextPage::field(std::string_view label, std::string_view text) {
  if (!text.empty()) wrapped(label_column(label), text);
}

void TextPage::verbatim(std::string_view label, std::string_view text) {
  for (const std::string& one : lines_of(text)) {
    line(label_column(label) + one);
    label = "";
  }
}

void TextPage::counterexample(const results::Counterexample& found) {
  field("case", case_phrase(found));
  field("claimed", plain_text(found.discrepancy.claimed));
  field("actual", plain_text(found.discrepancy.actual));
}

void TextPage::steps(const results::Discrepancy& discrepancy) {
  for (const std::string& step : discrepancy.working)
    field(&step == discrepancy.working.data() ? "working" : "", plain_text(step));
  for (const results::TraceStep& step : discrepancy.trace) {
    const std::string state = case_phrase({"", step.state, {}, ""});
    field(&step == discrepancy.trace.data() ? "trace" : "",
          plain_text(step.action) + (state.empty() ? "" : ": " + state));
  }
}

}  // namespace metallic::reports
