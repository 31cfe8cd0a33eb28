#include "algorithms/parts.hpp"
#include "trees/tree_view.hpp"

// Algorithm 7.
namespace metallic::claims {
namespace {

Digits algorithm_7(Machine& machine, const Digits& code, bool mended) {
  const std::int64_t k = top_place(code);
  const Table a("tau", code, k);
  Digits prefix = cases::dropped(code);
  if (a(0) >= 2) return incremented(machine, prefix);
  if (a(0) == 0) return prefix;
  std::int64_t i = 1;
  const auto goes_on = [&] {
    machine.note([&] {
      return results::TraceStep{fmt::format("test the loop's condition at i = {}, with k = {}", i, k),
                                {a.shown()}};
    });
    return mended ? i <= k && a(i) == 1 : a(i) == 1 || i > k;
  };
  while (goes_on()) ++i;
  return i > k || a(i) == 0 ? prefix : incremented(machine, prefix);
}

Outcome finds_father(const Case& in, bool mended) {
  const Number father = oracles::Descent(in.p, Colour::white).father(cases::number_of(in, "n"));
  return judge_code(in.p, father,
                    [&](Machine& machine) { return algorithm_7(machine, in.digits("n"), mended); });
}

}  // namespace

Claims father_claims() {
  using In = const Case&;
  const cases::Domain nodes{cases::node("n")};
  // The loop is a scan for the last digit that is not 1.
  const Proof branches{R"(n >= 1 -> (matches(n, ".* [2-d] 1*") -> father(n) = drop(n) + 1) and )"
                       R"((not matches(n, ".* [2-d] 1*") -> father(n) = drop(n)))",
                       {"[2-d]", "[1-d]"}};
  return {
      {.id = "algorithm-7",
       .statement = "Algorithm 7 gives the code of the father of a node of the white tree.",
       .readings = {"The father of the root is tile 0. Reading zeros beyond the table would not help: `i > "
                    "k` then keeps the loop going."},
       .domain = nodes,
       .check = [](In in) { return finds_father(in, false); },
       .recorded = Verdict::refuted,
       .erratum =
           {"algorithm-7/repaired",
            "Loop while `i <= k` and the digit is 1; the printed `or i > k` runs off every code `1^k`.",
            Severity::slip}},
      {.id = "algorithm-7/other-codes",
       .statement = "Algorithm 7 gives the code of the father of a node whose digits are not all 1.",
       .domain = nodes,
       .check =
           [](In in) {
             const Digits& code = in.digits("n");
             return code == Digits(code.size(), 1) ? not_applicable() : finds_father(in, false);
           },
       .proof = branches},
      {.id = "algorithm-7/repaired",
       .form = Form::repaired,
       .statement = "With its loop ending at the end of the code, Algorithm 7 gives the code of the father "
                    "of every node.",
       .domain = nodes,
       .check = [](In in) { return finds_father(in, true); },
       .proof = branches},
  };
}

}  // namespace metallic::claims
