#include "tilings/cells/cell.hpp"

#include <algorithm>

#include "tilings/one_tiling.hpp"

namespace metallic::claims::tilings {
namespace {

cases::Bound bound_of(Amount amount) { return {amount.constant, amount.plus_p}; }

template <class Test>
bool any_cell(const Cells& cells, const Test& test) {
  return std::any_of(cells.begin(), cells.end(), test);
}

/// From the lowest side of all to the highest.
Sides span_of(const Cells& cells) {
  Sides span = cells.front().sides;
  for (const Cell& cell : cells) {
    if (cell.sides.low.at(System::kLargestP) < span.low.at(System::kLargestP)) span.low = cell.sides.low;
    if (cell.sides.high.at(System::kLargestP) > span.high.at(System::kLargestP)) span.high = cell.sides.high;
  }
  return span;
}

/// A sector or a strip is a variable only if a cell can leave it, so that the cases go to the nodes.
cases::Domain domain_of(Setting setting, const Cells& cells) {
  cases::Domain domain;
  if (any_cell(cells, [](const Cell& cell) { return cell.route.has(Step::Kind::shift_sector); }))
    domain.push_back(cases::choice("sector", 1, cases::p_plus(setting.q == 4 ? 0 : 2)));
  if (any_cell(cells, [](const Cell& cell) {
        return !includes(cell.facts, kFirstStrip) &&
               (includes(cell.facts, !kFirstStrip) || cell.route.has(Step::Kind::shift_strip) ||
                cell.route.has(Step::Kind::strip_to_level));
      })) {
    domain.push_back(cases::index("strip"));
  }
  const std::int64_t node = fixed_node(cells.front().facts);
  if (node == 0 || any_cell(cells, [&](const Cell& cell) { return fixed_node(cell.facts) != node; }))
    domain.push_back(cases::node("node"));
  if (const Sides span = span_of(cells); !span.single())
    domain.push_back(cases::choice("side", bound_of(span.low), bound_of(span.high)));
  return domain;
}

}  // namespace

const char* const kAboutTheMap =
    " This is proved of the neighbour map; that the map is the tiling is tested.";

std::int64_t fixed_node(const Facts& facts) {
  for (const Fact& fact : facts) {
    if (fact.kind == Fact::Kind::number_is && fact.wanted) return fact.amount.constant;
  }
  return 0;
}

bool includes(const Facts& facts, const Fact& fact) {
  return std::find(facts.begin(), facts.end(), fact) != facts.end();
}

Claim claim_of(Setting setting, const Cells& cells) {
  const Sides span = span_of(cells);
  return {.domain = domain_of(setting, cells),
          .p_range = {.low = span.least_p()},
          .check = [=](const cases::Case& input) { return check_cells(setting, cells, input); },
          .proof = proof_of_cells(setting, cells, !span.single())};
}

Claim completeness_of(Setting setting, const Cells& cells) {
  return {.domain = sides_of_tiles(setting),
          .check = [=](const cases::Case& input) { return check_completeness(setting, cells, input); },
          .case_scale = 2,
          .proof = proof_of_completeness(setting, cells)};
}

}  // namespace metallic::claims::tilings
