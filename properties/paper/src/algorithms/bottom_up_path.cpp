#include <set>

#include "algorithms/cost.hpp"
#include "algorithms/parts.hpp"
#include "trees/tree_view.hpp"

// Algorithm 8. In round i the table `node` holds the current node from place i up.
namespace metallic::claims {
namespace {

enum class BottomUpText { literal, kind, repaired };

class BottomUpPath {
 public:
  BottomUpPath(Machine& machine, const Digits& code, BottomUpText text)
      : machine_(machine),
        text_(text),
        k_(top_place(code)),
        a_("a", code, k_),
        node_("node", code, k_),
        list_{code} {}

  /// The codes from the node up to the root.
  std::vector<Digits> run() {
    std::set<std::tuple<std::int64_t, bool, Digits>> seen;
    for (i_ = 0; i_ <= k_; ++i_) {
      if (text_ == BottomUpText::literal && !seen.insert({i_, fixed_, node_.digits()}).second)
        throw Derailment{"never stops"};
      machine_.note([&] {
        return results::TraceStep{fmt::format("round i = {}", i_),
                                  {node_.shown(), {"fixed", fixed_ ? "true" : "false"}}};
      });
      if (node_(i_) == 1) {
        climb_from_one();
      } else {
        climb(node_(i_) >= 2);
        if (text_ == BottomUpText::repaired) fixed_ = false;
      }
    }
    if (list_.back().empty()) list_.pop_back();
    return list_;
  }

 private:
  void climb_from_one() {
    const bool literal = text_ == BottomUpText::literal;
    if (literal) i_ = 1;
    if (fixed_) return climb(false);
    std::int64_t r = i_;
    while (literal ? node_(r) == 1 || r > k_ : r <= k_ && node_(r) == 1) ++r;
    machine_.count(r - i_);
    fixed_ = r > k_ || node_(r) == 0;
    climb(!fixed_);
  }

  /// node := the digits above place i, plus one if asked; it joins the list.
  void climb(bool plus_one) {
    const Digits& from = (text_ == BottomUpText::literal ? a_ : node_).digits();
    Digits father = cases::trimmed({from.begin() + std::min(i_ + 1, std::ssize(from)), from.end()});
    if (plus_one) father = incremented(machine_, father);
    machine_.count(std::ssize(father) + 1);
    node_.assign(cases::followed_by(father, Digits(static_cast<std::size_t>(i_ + 1))));
    list_.push_back(std::move(father));
  }

  Machine& machine_;
  BottomUpText text_;
  std::int64_t k_;
  Table a_;
  Table node_;
  std::vector<Digits> list_;
  std::int64_t i_ = 0;
  bool fixed_ = false;
};

std::function<Outcome(const Case&)> lists_ancestors(BottomUpText text) {
  return for_node(Colour::white, [text](const TreeView& tree, const TreeNode& node) {
    std::string actual;
    for (const TreeNode& ancestor : tree.line_to(node))
      actual += (actual.empty() ? "" : " ") + ancestor.spelt();
    return judge(tree.p(), actual, [&](Machine& machine) {
      const std::vector<Digits> list = BottomUpPath(machine, node.code, text).run();
      std::string claimed;
      for (auto code = list.rbegin(); code != list.rend(); ++code)
        claimed += (claimed.empty() ? "" : " ") + cases::spell(*code);
      return claimed;
    });
  });
}

}  // namespace

Claims bottom_up_path_claims() {
  const cases::Domain nodes{cases::node("n")};
  const std::string statement =
      "Algorithm 8 lists the nodes from the root of the white tree to a given node.";
  const std::string places =
      "`(node)(i)` is the last digit of the current node, and a tile 0 at the head of the list is ignored.";
  const std::string kind =
      "The stray `i := 1` is dropped, the inner loop ends at the end of the code, and `a_k..a_{i+1}` are the "
      "digits of the current node.";
  return {
      {.id = "algorithm-8",
       .statement = statement,
       .readings = {places},
       .domain = nodes,
       .check = lists_ancestors(BottomUpText::literal),
       .recorded = Verdict::refuted,
       .erratum = {"algorithm-8/repaired",
                   "Drop the stray `i := 1`, end the inner loop at the end of the code, and cut the current "
                   "node rather than the first one.",
                   Severity::slip, "algorithm-8/loops"}},
      {.id = "algorithm-8/kind-reading",
       .statement = statement,
       .readings = {places, kind},
       .domain = nodes,
       .check = lists_ancestors(BottomUpText::kind),
       // The first failure has two runs of ones, and so four digits.
       .case_scale = 4,
       .length_scale = 0.2,
       .recorded = Verdict::refuted,
       .erratum = {"algorithm-8/repaired",
                   "Clear `fixed` when a run of ones ends; it stays set and spoils the next run.",
                   Severity::slip, "algorithm-8/fixed"}},
      {.id = "algorithm-8/repaired",
       .form = Form::repaired,
       .statement = "With `fixed` cleared at each digit other than 1, Algorithm 8 lists the nodes from the "
                    "root to a given node.",
       .readings = {places, kind},
       .domain = nodes,
       .check = lists_ancestors(BottomUpText::repaired),
       .case_scale = 0.5,
       .length_scale = 0.7,
       // Each round climbs to the father, and `fixed` is only set while the last digit other than 1 is
       // below 2. The lemmas put a node of k+1 digits on level k or k+1, so k+1 rounds reach the root.
       .proof =
           {R"(n >= 1 -> (matches(n, ".* [2-d] 1*") -> father(n) = drop(n) + 1) and (not matches(n, ".* [2-d] 1*") -> )"
            R"(father(n) = drop(n) and (signature(n) = 1 -> not matches(drop(n), ".* [2-d] 1*"))))",
            {"signature(n) = 1", "signature(n) = 0"},
            {"level-ends", "sequence-codes", "code-order"}}},
      grows_quadratically(
          [](Machine& machine, const Digits& code) { BottomUpPath(machine, code, BottomUpText::kind).run(); },
          {.id = "algorithm-8/cost",
           .statement = "The steps of Algorithm 8 grow with the square of the length of the code.",
           .readings = {kind, "A step reads or writes one digit."},
           .proof = {.lemmas = {"algorithm-8-cost"}}}),
  };
}

}  // namespace metallic::claims
