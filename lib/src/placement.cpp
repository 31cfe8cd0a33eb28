#include "metallic/placement.hpp"

#include <vector>

#include "descent.hpp"
#include "metallic/error.hpp"
#include "metallic/text.hpp"
#include "split.hpp"

namespace metallic {
namespace {

[[noreturn]] void refuse_rank(System system, const std::string& father, std::int64_t rank,
                              std::int64_t sons) {
  throw Error("the black son of a " + father + " node cannot have rank " + std::to_string(rank) +
              ": at p = " + std::to_string(system.p()) + " that node has sons 1 to " + std::to_string(sons));
}

}  // namespace

void require_placement(System system, Placement placement) {
  if (placement.under_black < 1 || placement.under_black > system.d())
    refuse_rank(system, "black", placement.under_black, system.d());
  if (placement.under_white < 1 || placement.under_white > system.q())
    refuse_rank(system, "white", placement.under_white, system.q());
}

PlacedTree parse_placed_tree(System system, std::string_view text) {
  const auto colons = std::count(text.begin(), text.end(), ':');
  if (colons == 0) return {parse_tree(text)};
  if (colons != 2) {
    throw Error(quote(text) +
                " is not a tree: write white:I:J or black:I:J, where the black son has rank I " +
                "under a black node and J under a white one");
  }
  std::vector<std::string_view> fields;
  for_each_piece(text, ':', [&](std::string_view field) { fields.push_back(field); });
  const PlacedTree tree{parse_tree(fields[0]),
                        {parse_integer(fields[1], "the rank I"), parse_integer(fields[2], "the rank J")}};
  require_placement(system, tree.placement);
  return tree;
}

std::string to_string(const PlacedTree& tree) {
  if (tree.placement == Placement{}) return to_string(tree.root);
  return to_string(tree.root) + ":" + std::to_string(tree.placement.under_black) + ":" +
         std::to_string(tree.placement.under_white);
}

}  // namespace metallic
