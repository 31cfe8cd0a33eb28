#include "trees/node_type.hpp"
#include "trees/parts.hpp"

// Table 1: the signatures of p-2 consecutive numbers, and which rows the two trees use.
namespace metallic::claims {
namespace {

struct SignatureRow {
  int number;
  std::int64_t first;
  /// Whether the digits above the signature end in d c*.
  bool hot;
  /// The columns c, d and 10. Up to column c the signatures count up from `first`.
  std::vector<cases::Bound> last_three;
  const char* printed;
};

const std::vector<SignatureRow>& signature_rows() {
  using types::c, types::d;
  constexpr cases::Bound e = cases::p_minus(5);
  static const std::vector<SignatureRow> rows{
      {1, 0, false, {e, c, d}, "0 1 ... e c d"}, {2, 0, true, {e, c, 0}, "0 1 ... e c 0"},
      {3, 1, false, {c, d, 0}, "1 2 ... c d 0"}, {4, 1, true, {c, 0, 1}, "1 2 ... c 0 1"},
      {5, 2, false, {d, 0, 1}, "2 3 ... d 0 1"}, {6, 2, true, {0, 1, 2}, "2 3 ... 0 1 2"},
  };
  return rows;
}

bool starts_row(const SignatureRow& row, std::int64_t p, const Digits& code) {
  return cases::signature(code) == row.first && cases::ends_hot(p, cases::dropped(code)) == row.hot;
}

std::string starts_row_formula(const SignatureRow& row, const std::string& term) {
  return fmt::format(R"(signature({0}) = {1} and {2}matches(drop({0}), ".* d c*"))", term, row.first,
                     row.hot ? "" : "not ");
}

Outcome check_signature_row(const SignatureRow& row, const Case& in) {
  const Digits start = cases::trimmed(cases::followed_by(in.digits("prefix"), {row.first}));
  if (!starts_row(row, in.p, start)) return not_applicable();
  const std::int64_t column = in.integer("column");
  const std::int64_t past_c = column - (in.p - 4);
  const std::int64_t claimed =
      past_c < 0 ? row.first + column - 1 : row.last_three.at(static_cast<std::size_t>(past_c)).at(in.p);
  return equal_numbers(
      claimed, cases::signature(oracles::greedy_code(in.p, oracles::value_of(in.p, start) + column - 1)));
}

Claim signature_row_claim(const SignatureRow& row) {
  // x is the first number of the row, and y the one in column c.
  std::string cells = fmt::format("(x + i < y -> signature(x + i) = i + {})", row.first);
  for (std::size_t i = 0; i < row.last_three.size(); ++i)
    cells += fmt::format(" and signature(y + {}) = {}", i, term_of(row.last_three[i]));
  Claim claim{
      .id = fmt::format("table-1/row-{}", row.number),
      .statement = fmt::format("From a code `C {}` in which `C` {} in `d c^*`, `p-2` consecutive numbers "
                               "have the signatures `{}`.",
                               row.first, row.hot ? "ends" : "does not end", row.printed),
      .readings =
          {"Of the two rows for a first signature, the lower is the one for `C` ending in `d c^*`.",
           "`e` is `p-5`, as first defined. Where a small `p` makes columns coincide, the last three count."},
      .domain = {cases::code("prefix"), cases::choice("column", 1, cases::p_minus(2))},
      .check = [&row](const Case& in) { return check_signature_row(row, in); },
      .proof = {starts_row_formula(row, "x") + " and y + 5 = x + p -> " + cells, {"y + 5", "y + 4"}}};
  if (row.number == 6) {
    claim.readings.emplace_back(
        "The last row is labelled 4 a second time. At `p = 5` it would start with the forbidden pattern.");
    claim.p_range.low = 6;
  }
  return claim;
}

Claim uses_rows(Colour root, int low, int high, const std::string& id, const std::string& statement) {
  std::string alternatives;
  for (const SignatureRow& row : signature_rows()) {
    if (row.number >= low && row.number <= high)
      alternatives += (row.number > low ? " or " : "") + starts_row_formula(row, "s");
  }
  const auto check = [=](const TreeView& tree, const TreeNode& node) {
    const TreeNode first = tree.son(node, 1);
    std::string actual = "no row";
    for (const SignatureRow& row : signature_rows()) {
      if (!starts_row(row, tree.p(), first.code)) continue;
      if (row.number >= low && row.number <= high) return holds();
      actual = fmt::format("row {}", row.number);
    }
    return tree.mismatch(node, fmt::format("a row from {} to {}", low, high), actual, first);
  };
  return {.id = id,
          .statement = statement,
          .domain = {cases::node("n")},
          .check = for_node(root, check),
          .proof = {fmt::format("s = {} -> {}", in_tree(root, "first_son", "n"), alternatives),
                    {"first_son", "last_son"}}};
}

Claims rows_of_black_tree() {
  Claim printed = uses_rows(Colour::black, 1, 2, "table-1/black-tree",
                            "In the black tree, the sons of every node follow row 1 or 2.");
  Claim repaired = printed;
  repaired.id += "/repaired";
  repaired.form = Form::repaired;
  repaired.statement =
      "In the black tree, the sons of a node that does not start its level follow row 1 or 2.";
  repaired.check = [check = printed.check](const Case& in) {
    const TreeView tree(in.p, Colour::black);
    return tree.is_leftmost(tree.given(in)) ? not_applicable() : check(in);
  };
  repaired.proof = {"n = x + 1 and b_same_level(x, n) -> (" + printed.proof.formula + ")",
                    {"b_same_level(x, n)", "x >= 1"}};
  printed.recorded = Verdict::refuted;
  printed.erratum = {repaired.id,
                     "Leave out the leftmost branch: the root follows row 5 and the nodes below it row 3.",
                     Severity::edge};
  return {printed, repaired};
}

}  // namespace

Claims signature_table_claims() {
  Claims claims;
  for (const SignatureRow& row : signature_rows()) claims.push_back(signature_row_claim(row));
  claims.push_back(uses_rows(Colour::white, 3, 5, "table-1/white-tree",
                             "In the white tree, the sons of every node follow row 3, 4 or 5."));
  for (const Claim& claim : rows_of_black_tree()) claims.push_back(claim);
  return claims;
}

}  // namespace metallic::claims
