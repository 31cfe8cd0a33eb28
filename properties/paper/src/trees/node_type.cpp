#include "trees/node_type.hpp"

namespace metallic::claims {

Claim from_six(Claim claim) {
  claim.p_range.low = 6;
  claim.readings.emplace_back("At `p = 5` the white tree has no such node.");
  return claim;
}

std::string term_of(cases::Bound bound) {
  if (!bound.adds_p) return std::to_string(bound.offset);
  return fmt::format("p {} {}", bound.offset < 0 ? '-' : '+', std::abs(bound.offset));
}

std::string in_tree(Colour root, const std::string& function, const std::string& term) {
  return fmt::format("{}{}({})", root == Colour::black ? "b_" : "", function, term);
}

std::string NodeType::formula(Colour root, const std::string& term) const {
  std::string text = in_tree(root, colour == Colour::black ? "black" : "white", term);
  if (term_of(low) == term_of(high))
    return fmt::format("{} and signature({}) = {}", text, term, term_of(low));
  if (term_of(low) != "0") text += fmt::format(" and signature({}) >= {}", term, term_of(low));
  if (term_of(high) != term_of(types::d))
    text += fmt::format(" and signature({}) <= {}", term, term_of(high));
  return text;
}

}  // namespace metallic::claims
