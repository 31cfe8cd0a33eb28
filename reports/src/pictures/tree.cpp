#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "metallic/error.hpp"
#include "metallic/number.hpp"
#include "metallic/reports/draw.hpp"
#include "metallic/text.hpp"
#include "pictures/excerpt.hpp"
#include "pictures/figures.hpp"
#include "strings.hpp"

namespace metallic::reports {
namespace {

struct Ring {
  Code node;
  Paint paint;
};

/// Gives each twig a column as wide as all that is below it, and each level that occurs a row.
class TreeDrawer {
 public:
  TreeDrawer(PlacedTree tree, std::vector<Ring> rings, bool bold_path)
      : tree_(tree), rings_(std::move(rings)), bold_path_(bold_path) {}

  Drawing drawing(const Twig& root, const std::string& title) {
    collect_levels(root);
    double y = kRow / 2;
    const double margin = 16 + text_width(fmt::format("level {}", rows_.rbegin()->first), kSmallSize);
    for (auto& row : rows_) {
      row.second = std::exchange(y, y + kRow);
      drawing_.shapes.emplace_back(
          Label{{10, row.second}, fmt::format("level {}", row.first), kSmallSize, kFaintInk, false});
    }
    place(root, margin);
    drawing_.width = margin + width_of(root) + kGap;
    drawing_.height = y - kRow / 2;
    drawing_.title = title;
    return std::move(drawing_);
  }

 private:
  static constexpr double kRow = 76;
  static constexpr double kBoxHeight = 34;
  static constexpr double kGap = 8;
  static constexpr double kRingStep = 8;
  static constexpr double kCodeSize = 14;
  static constexpr double kSmallSize = 11;
  static constexpr std::size_t kLongestLabel = 21;

  static std::string code_label(const Code& node) { return shown(to_string(node), kLongestLabel); }
  static std::string number_label(const Code& node) { return shown(decode(node).str(), kLongestLabel); }
  static double box_width(const Code& node) {
    return 12 + std::max({16.0, text_width(code_label(node), kCodeSize),
                          text_width(number_label(node), kSmallSize)});
  }

  void collect_levels(const Twig& twig) {
    rows_[twig.level] = 0;
    for (const Twig& lower : twig.below) collect_levels(lower);
  }

  double width_below(const Twig& twig) const {
    double sum = 0;
    for (const Twig& lower : twig.below) sum += width_of(lower);
    return sum;
  }

  double width_of(const Twig& twig) const {
    if (!twig.code) return 3 * kGap;
    const auto rings =
        std::count_if(rings_.begin(), rings_.end(), [&](const Ring& ring) { return ring.node == twig.code; });
    return std::max(width_below(twig), box_width(*twig.code) + kGap + kRingStep * static_cast<double>(rings));
  }

  /// Draws the twig in the column that starts at `left`, and returns where its node is.
  Point place(const Twig& twig, double left) {
    const double width = width_of(twig);
    const Point at{left + width / 2, rows_.at(twig.level)};
    left += (width - width_below(twig)) / 2;
    for (const Twig& lower : twig.below) {
      const Point end = place(lower, left);
      left += width_of(lower);
      if (!lower.code) continue;
      const bool bold = bold_path_ && lower.leads_to_mark;
      drawing_.shapes.emplace_back(
          Curves{{{{at.x, at.y + kBoxHeight / 2}, {{{end.x, end.y - kBoxHeight / 2}}}}},
                 {"", bold ? kSubjectColour : kFaintInk, bold ? 3.0 : 1.0, lower.level > twig.level + 1}});
    }
    if (twig.code) {
      add_node(*twig.code, at);
    } else {
      drawing_.shapes.emplace_back(Label{at, "...", kCodeSize});
    }
    return at;
  }

  void add_node(const Code& node, Point at) {
    const bool black = status(tree_, node) == Status::black;
    Box box{at, box_width(node), kBoxHeight, {black ? kInk : kPaper, kInk}};
    drawing_.shapes.emplace_back(box);
    drawing_.shapes.emplace_back(Label{{at.x, at.y - 6}, code_label(node), kCodeSize, black ? kPaper : kInk});
    drawing_.shapes.emplace_back(
        Label{{at.x, at.y + 9}, number_label(node), kSmallSize, black ? "c5ccd3" : kFaintInk});
    for (const Ring& ring : rings_) {
      if (ring.node != node) continue;
      box = {at, box.width + kRingStep, box.height + kRingStep, ring.paint};
      drawing_.shapes.emplace_back(box);
    }
  }

  PlacedTree tree_;
  std::vector<Ring> rings_;
  bool bold_path_;
  std::map<std::size_t, double> rows_;
  Drawing drawing_;
};

std::optional<Code> node_named(System system, const std::string& name) {
  try {
    Code code = parse_code(system, name);
    if (!code.is_zero()) return code;
  } catch (const Error&) {
    // A false claim may well name no node.
  }
  return std::nullopt;
}

std::string tree_title(PlacedTree tree, System system) {
  return fmt::format("The {} tree for p = {}, each node with its code above its number", to_string(tree),
                     system.p());
}

}  // namespace

std::string draw(const TreeView& view) {
  Excerpt excerpt{.tree = {view.tree, view.placement}, .levels = view.levels, .sons = view.sons};
  std::vector<Ring> rings;
  if (view.node) {
    excerpt.marks.push_back(*view.node);
    rings.push_back({*view.node, {"", kSubjectColour, 3}});
  }
  return to_svg(TreeDrawer(excerpt.tree, rings, true)
                    .drawing(cut(view.system, excerpt), tree_title(excerpt.tree, view.system)));
}

Drawing figure_of(const std::string& p, const results::TreeFigure& figure) {
  const System system = parse_system(p);
  Excerpt excerpt{.tree = parse_placed_tree(system, figure.tree), .opened = node_named(system, figure.node)};
  std::vector<Ring> rings;
  std::vector<std::pair<Paint, std::string>> legend;
  const auto mark = [&](const std::string& role, const std::string& name, const Paint& paint) {
    const auto node = node_named(system, name);
    if (node) {
      excerpt.marks.push_back(*node);
      rings.push_back({*node, paint});
    }
    if (!name.empty()) legend.emplace_back(paint, role + shown(name, 25) + (node ? "" : " (no node)"));
  };
  mark("node ", figure.node, {"", kSubjectColour, 3});
  mark("claimed: ", figure.claimed, {"", kClaimedColour, 2.5, true});
  mark("actual: ", figure.actual, {"", kActualColour, 2.5});
  if (rings.empty()) throw Error("the counterexample names no node");
  Drawing drawing =
      TreeDrawer(excerpt.tree, rings, false).drawing(cut(system, excerpt), tree_title(excerpt.tree, system));
  for (const auto& key : legend) add_key(drawing, key.first, key.second);
  return drawing;
}

}  // namespace metallic::reports
