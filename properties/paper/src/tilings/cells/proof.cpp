#include <algorithm>

#include "tilings/cells/cell.hpp"
#include "tilings/map/formula.hpp"

namespace metallic::claims::tilings {
namespace {

const char* const kStripMarker = "on_level_of_strip";

std::string agreement(const FormulaWriter& writer, Named named, const SymbolicPlace& claimed,
                      const SymbolicPlace& actual) {
  switch (named) {
    case Named::tile:
      return writer.same_tile(claimed, actual);
    case Named::code:
      return FormulaWriter::same_node(claimed, actual);
    case Named::signature:
      return FormulaWriter::same_signature(claimed, actual);
    case Named::level:
      return writer.same_strip(claimed, actual) == kTrue ? writer.same_level(claimed, actual) : kFalse;
    case Named::strip:
      return writer.same_strip(claimed, actual);
    case Named::sector:
      break;
  }
  return claimed.sectors_on == actual.sectors_on ? kTrue : kFalse;
}

/// For a cell that names no node, the near miss is the same cell for the other signature.
Proof::Twin other_signature(const Facts& facts) {
  const bool zero = includes(facts, signature_is(0));
  return {zero ? "signature(node) = 0" : "signature(node) = 1",
          zero ? "signature(node) = 1" : "signature(node) = 0"};
}

std::string positive_if_used(const std::string& variable, const std::string& formula) {
  return formula.find(variable) == std::string::npos ? kTrue : variable + " >= 1";
}

std::string formula_of_cell(Setting setting, const Cell& cell, bool side_is_variable) {
  const std::int64_t node = fixed_node(cell.facts);
  const bool any_strip = setting.in_strips() && !includes(cell.facts, kFirstStrip);
  FormulaWriter writer(setting, {node == 0 ? "node" : std::to_string(node), any_strip ? kStripMarker : "1"});
  std::string hypothesis = writer.assume(cell.facts);
  if (side_is_variable) hypothesis = both(hypothesis, FormulaWriter::among(cell.sides));

  const std::string conclusion = writer.follow(cell.route, writer.start(), [&](const SymbolicPlace& claimed) {
    const auto agree = [&](const SymbolicPlace& actual) {
      return agreement(writer, cell.named, claimed, actual);
    };
    return cell.sides == kNoSide ? agree(writer.start()) : writer.cross(cell.sides, writer.start(), agree);
  });
  const std::string positive =
      both(node == 0 ? "node >= 1" : kTrue, positive_if_used(kStripMarker, hypothesis + conclusion));
  return implies(both(positive, hypothesis), conclusion);
}

}  // namespace

Proof proof_of_cells(Setting setting, const Cells& cells, bool side_is_variable) {
  std::string all = kTrue;
  for (const Cell& cell : cells) all = both(all, formula_of_cell(setting, cell, side_is_variable));
  const Cell& first = cells.front();
  if (first.named == Named::strip || first.named == Named::sector) return {all, other_signature(first.facts)};
  return proof_with_near_miss(all);
}

// The cells are proved one by one, as claims of their own. What is left is that they leave no side out.
Proof proof_of_completeness(Setting setting, const Cells& cells) {
  std::vector<std::pair<Facts, std::string>> rows;
  for (const Cell& cell : cells) {
    auto row =
        std::find_if(rows.begin(), rows.end(), [&](const auto& seen) { return seen.first == cell.facts; });
    if (row == rows.end()) row = rows.insert(row, {cell.facts, kFalse});
    row->second = either(row->second, FormulaWriter::among(cell.sides));
  }
  std::string covered = kFalse;
  for (const auto& row : rows)
    covered =
        either(covered, both(FormulaWriter(setting, {"n", kStripMarker}).assume(row.first), row.second));
  const std::string last = setting.q == 4 ? "side <= p" : "side <= p + 2";
  return {implies(both("n >= 1 and side >= 1 and " + last, positive_if_used(kStripMarker, covered)), covered),
          {last, last + " + 1"}};
}

}  // namespace metallic::claims::tilings
