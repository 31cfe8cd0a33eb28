#include "tilings/cells/table.hpp"

#include <algorithm>

namespace metallic::claims::tilings {
namespace {

std::string id_of(const Sides& sides) {
  if (!sides.single()) return "sons";
  if (!sides.low.plus_p || sides.low == kP) return "side-" + sides.low.text();
  const std::int64_t offset = sides.low.constant;
  return (offset < 0 ? "side-p-minus-" : "side-p-plus-") + std::to_string(std::abs(offset));
}

std::string suffixed(const std::string& id, const std::string& suffix) {
  return suffix.empty() ? id : id + "/" + suffix;
}

/// Explains the digits that a route's text uses.
std::string legend_of(const std::string& text) {
  const bool a = text.find("a_k") != std::string::npos;
  const bool b = text.find("b_k") != std::string::npos;
  if (!a && !b) return "";
  return std::string(", where ") + (a ? "`[t] = a_k..a_0`" : "") + (a && b ? " and " : "") +
         (b ? "`[t-1] = b_k..b_0`" : "");
}

std::string opening(Setting setting, const Tiles& tiles) {
  return "In " + setting.tiling_name() + (setting.in_strips() ? " with black codes" : "") + ", for " +
         tiles.text + ", ";
}

}  // namespace

Tiles Tiles::where(const Facts& more, const std::string& more_text, const std::string& suffix) const {
  Tiles some = *this;
  some.facts.insert(some.facts.end(), more.begin(), more.end());
  some.text += " " + more_text;
  if (!suffix.empty()) some.id_suffix += "/" + suffix;
  return some;
}

Tiles Tiles::at_border(const Facts& more, const std::string& more_text, const std::string& suffix) const {
  Tiles some = where(more, more_text, suffix);
  some.on_border = true;
  return some;
}

Tiles Tiles::read_as(const std::string& reading, const std::string& suffix) const {
  Tiles same = *this;
  same.readings.push_back(reading);
  if (!suffix.empty()) same.id_suffix += "/" + suffix;
  return same;
}

void Table::state(const std::string& id, Form form, const std::string& statement, const Tiles& tiles,
                  const Cells& cells) {
  Claim& claim = claims_.emplace_back(claim_of(setting_, cells));
  claim.id = suffixed(id_, id);
  claim.form = form;
  claim.statement = statement + kAboutTheMap;
  if (form == Form::printed) claim.readings = tiles.readings;
  claim.p_range.low = std::max(claim.p_range.low, tiles.least_p);
}

void Table::refuted_by(const Mistake& mistake, const std::string& repair) {
  Claim& claim = claims_.back();
  claim.statement.erase(claim.statement.find(kAboutTheMap));
  claim.proof.twin = {};
  claim.recorded = Verdict::refuted;
  claim.erratum = {repair.starts_with('/') ? repair.substr(1) : suffixed(id_, repair), mistake.change,
                   mistake.severity, mistake.finding, claim.p_range};
}

std::string Table::cell_claim(Form form, const Tiles& tiles, const Sides& sides, const Route& route) {
  const bool bare_code = tiles.on_border && form == Form::printed;
  std::string id =
      tiles.id + "/" + id_of(sides) + tiles.id_suffix + (form == Form::repaired ? "/repaired" : "");
  state(id, form,
        opening(setting_, tiles) + sides.prose() + " leads to " + (bare_code ? "a tile whose code is " : "") +
            route.prose() + legend_of(route.prose()) + ".",
        bare_code
            ? tiles.read_as("The neighbour lies in another sector, which the cell does not name, so only the "
                            "code is compared.")
            : tiles,
        {{tiles.facts, sides, route, bare_code ? Named::code : Named::tile}});
  return id;
}

void Table::right(const Tiles& tiles, const Sides& sides, const Route& printed) {
  cell_claim(Form::printed, tiles, sides, printed);
  if (!tiles.on_border) true_cells_.push_back({tiles.facts, sides, printed});
}

void Table::wrong(const Tiles& tiles, const Sides& sides, const Route& printed, const Mistake& mistake,
                  const Route& repaired) {
  refuted_by(mistake, cell_claim(Form::printed, tiles, sides, printed) + "/repaired");
  add(tiles, sides, repaired);
}

void Table::wrong_too(const Tiles& tiles, const Sides& sides, const Route& printed, const Mistake& mistake,
                      const std::string& repair) {
  cell_claim(Form::printed, tiles, sides, printed);
  refuted_by(mistake, repair);
}

void Table::add(const Tiles& tiles, const Sides& sides, const Route& repaired) {
  cell_claim(Form::repaired, tiles, sides, repaired);
  true_cells_.push_back({tiles.facts, sides, repaired});
}

void Table::add_row(const Tiles& tiles, const std::vector<Entry>& entries) {
  Cells cells;
  std::string text;
  for (const Entry& entry : entries) {
    cells.push_back({tiles.facts, entry.sides, entry.route});
    text += (text.empty() ? "" : "; ") + entry.sides.prose() + " leads to " + entry.route.prose();
  }
  state(tiles.id + tiles.id_suffix + "/repaired", Form::repaired,
        opening(setting_, tiles) + text + legend_of(text) + ".", tiles, cells);
  true_cells_.insert(true_cells_.end(), cells.begin(), cells.end());
}

void Table::claim_complete() {
  Claim& claim = claims_.emplace_back(completeness_of(setting_, true_cells_));
  claim.id = id_ + "/complete";
  claim.form = Form::repaired;
  claim.statement = "In " + setting_.tiling_name() +
                    ", every side of every tile but the central one has a right or a repaired cell.";
}

}  // namespace metallic::claims::tilings
