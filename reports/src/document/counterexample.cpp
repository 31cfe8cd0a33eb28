#include <algorithm>

#include "document/parts.hpp"
#include "metallic/error.hpp"
#include "pictures/figures.hpp"
#include "strings.hpp"

namespace metallic::reports {
namespace {

/// Of a longer trace, the middle is left out.
constexpr std::size_t kMostSteps = 24;
constexpr std::size_t kMostTraceColumns = 12;

Lines digits_of(std::string word) {
  std::replace(word.begin(), word.end(), '.', '\n');
  return lines_of(word);
}

/// Marks the digits that differ from those at the same places, counted from the right, in `before`.
Rich with_changes(const std::string& value, const std::string* before) {
  if (before == nullptr || value.size() > kMostShown || value.ends_with('.')) return shown(value);
  const Lines now = digits_of(printable(value));
  const Lines old = digits_of(printable(*before));
  Rich rich;
  for (std::size_t i = 0; i < now.size(); ++i) {
    const std::size_t place = now.size() - i;
    const bool kept = place <= old.size() && old[old.size() - place] == now[i];
    if (i > 0) rich += ".";
    rich += Span{kept ? Span::Style::plain : Span::Style::changed, now[i]};
  }
  return rich;
}

/// Raises the sign of a name such as `list+`.
Rich variable_title(std::string name) {
  if (name.ends_with('+') || name.ends_with('-')) name.insert(name.size() - 1, "^");
  return formula(name);
}

/// Room for the text in a column of a trace; a longer one is broken.
double share_for(const std::string& text) {
  constexpr std::size_t kLongestUnbroken = 20;
  return 0.1 * static_cast<double>(std::min(text.size(), kLongestUnbroken) + 3);
}

Table trace_table(const std::vector<results::TraceStep>& trace) {
  Table table{{{"Step", 2.6}}, {}, true};
  std::map<std::string, std::size_t> columns;
  for (const results::TraceStep& step : trace) {
    for (const auto& variable : step.state) {
      if (columns.size() < kMostTraceColumns && columns.emplace(variable.first, table.columns.size()).second)
        table.columns.push_back({variable_title(variable.first), share_for(variable.first)});
      if (!columns.contains(variable.first)) continue;
      double& share = table.columns[columns.at(variable.first)].share;
      share = std::max(share, share_for(variable.second));
    }
  }
  std::vector<const std::string*> last(table.columns.size());
  for (std::size_t i = 0; i < trace.size(); ++i) {
    std::vector<Rich> row(table.columns.size());
    row[0] = prose(trace[i].action);
    for (const auto& variable : trace[i].state) {
      if (!columns.contains(variable.first)) continue;
      const std::size_t column = columns.at(variable.first);
      row[column] = with_changes(variable.second, std::exchange(last[column], &variable.second));
    }
    if (i == kMostSteps / 2 && trace.size() > kMostSteps) {
      row.assign(row.size(), "");
      row[0] = "(" + counted(trace.size() - kMostSteps + 1, "step") + " left out)";
    }
    if (i <= kMostSteps / 2 || i + kMostSteps / 2 > trace.size() || trace.size() <= kMostSteps)
      table.rows.push_back(row);
  }
  return table;
}

void write_figures(Writer& writer, const std::string& p, const results::Discrepancy& discrepancy) {
  try {
    if (discrepancy.tree) writer.figure(figure_of(p, *discrepancy.tree));
    if (discrepancy.tile) writer.figure(figure_of(p, *discrepancy.tile, joined(discrepancy.working, " ")));
  } catch (const Error& impossible) {
    writer.paragraph("No picture", impossible.what() + std::string("."));
  }
}

}  // namespace

Rich rich_case(const results::Counterexample& found) {
  Rich rich = formula("p = " + found.p);
  for (const auto& input : found.inputs) rich += ", " + formula(input.first + " = " + input.second);
  return rich;
}

Rich rich_value(const std::string& value) {
  const bool is_number = value.find_first_not_of("-0123456789.:") == std::string::npos;
  return is_number ? formula(value) : prose(value);
}

void write_counterexample(Writer& writer, const std::string& label, const results::Counterexample& found) {
  const results::Discrepancy& discrepancy = found.discrepancy;
  writer.paragraph(label, rich_case(found));
  writer.field("Claimed", rich_value(discrepancy.claimed));
  writer.field("Actual", rich_value(discrepancy.actual));
  std::vector<Rich> working;
  for (const std::string& step : discrepancy.working) working.push_back(prose(step));
  if (working.size() == 1) writer.paragraph("By hand", working[0]);
  if (working.size() > 1) writer.numbered("By hand", working);
  if (!discrepancy.trace.empty()) writer.table(trace_table(discrepancy.trace));
  write_figures(writer, found.p, discrepancy);
}

void write_refutation(Writer& writer, const results::ClaimResult& result) {
  if (!result.counterexample) return;
  write_counterexample(writer, "Counterexample", *result.counterexample);
  if (!result.counterexample->replay.empty()) writer.verbatim("Replay", result.counterexample->replay);
}

}  // namespace metallic::reports
