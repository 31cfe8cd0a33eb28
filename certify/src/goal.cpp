#include "metallic/certify/goal.hpp"

#include <tuple>

namespace metallic::certify {

bool Goal::Node::operator<(const Node& other) const {
  return std::tie(kind, relation, variables, parts) <
         std::tie(other.kind, other.relation, other.variables, other.parts);
}

FormulaId Goal::id_of(const Node& node) {
  const auto known = ids_.try_emplace(node, 2 * entries_.size());
  if (!known.second) return known.first->second;
  std::set<std::size_t> free(node.variables.begin(), node.variables.end());
  for (const FormulaId part : node.parts)
    free.insert(entries_[part / 2].free.begin(), entries_[part / 2].free.end());
  if (node.kind == Node::Kind::exists) free.erase(node.variables.front());
  entries_.push_back({node, std::move(free)});
  return known.first->second;
}

bool Goal::mentions(FormulaId formula, std::size_t variable) const {
  return entries_[formula / 2].free.contains(variable);
}

FormulaId Goal::atom(const std::string& relation, const std::vector<std::size_t>& variables) {
  return id_of({Node::Kind::atom, relation, variables});
}

FormulaId Goal::all(const std::vector<FormulaId>& parts) {
  std::set<FormulaId> flat;
  for (const FormulaId part : parts) {
    if (is_negated(part) || node(part).kind != Node::Kind::all) {
      flat.insert(part);
    } else {
      flat.insert(node(part).parts.begin(), node(part).parts.end());
    }
  }
  return flat.size() == 1 ? *flat.begin() : id_of({.parts = {flat.begin(), flat.end()}});
}

FormulaId Goal::exists(std::size_t variable, FormulaId body) {
  return mentions(body, variable) ? id_of({Node::Kind::exists, "", {variable}, {body}}) : body;
}

}  // namespace metallic::certify
