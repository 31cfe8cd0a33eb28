#include "trees/rule.hpp"

namespace metallic::claims {
namespace {

cases::Bound length_of(const Rule& rule) {
  return {rule.count.offset + 1 + std::ssize(rule.last), rule.count.adds_p};
}

const NodeType& type_of_son(const Rule& rule, std::int64_t p, std::int64_t rank) {
  const auto after = static_cast<std::size_t>(length_of(rule).at(p) - rank);
  if (rank == 1) return rule.first;
  return after < rule.last.size() ? rule.last[rule.last.size() - 1 - after] : rule.run;
}

Outcome check_rule(const Rule& rule, const Case& in) {
  const std::int64_t rank = in.integer("rank");
  if (!rule.father.admits_signature(in.p, cases::signature(in.digits("n")))) return not_applicable();
  const TreeView tree(in.p, rule.root);
  const TreeNode node = tree.given(in);
  if (!rule.father.has(in.p, node) || rank > tree.sons(node)) return not_applicable();

  const TreeNode son = tree.son(node, rank);
  if (const std::int64_t length = length_of(rule).at(in.p); length != tree.sons(node)) {
    return tree.mismatch(node, fmt::format("{} sons", length), fmt::format("{} sons", tree.sons(node)), son);
  }
  const NodeType& type = type_of_son(rule, in.p, rank);
  return type.has(in.p, son) ? holds() : tree.mismatch(node, type.name, son.type(), son);
}

/// The son is s.
Proof rule_proof(const Rule& rule) {
  const std::string first = in_tree(rule.root, "first_son", "n");
  const std::string last = in_tree(rule.root, "last_son", "n");
  const auto is = [&](const NodeType& type) { return type.formula(rule.root, "s"); };
  const std::string at_first = "s = " + first;
  std::string sons = fmt::format("{} + 1 = {} + {} and ({} -> {})", last, first, term_of(length_of(rule)),
                                 at_first, is(rule.first));
  sons += fmt::format(" and (s > {} and s + {} <= {} -> {})", first, rule.last.size(), last, is(rule.run));
  for (std::size_t i = 0; i < rule.last.size(); ++i) {
    sons += fmt::format(" and (s > {} and s + {} = {} -> {})", first, rule.last.size() - 1 - i, last,
                        is(rule.last[i]));
  }
  return {fmt::format("{} -> {}", rule.father.formula(rule.root, "n"), sons), {at_first, at_first + " + 1"}};
}

}  // namespace

Claim obeys(const Rule& rule, Claim claim) {
  claim.domain = {cases::node("n"), cases::choice("rank", 1, cases::p_minus(2))};
  claim.check = [rule](const Case& in) { return check_rule(rule, in); };
  claim.proof = rule_proof(rule);
  return claim;
}

}  // namespace metallic::claims
