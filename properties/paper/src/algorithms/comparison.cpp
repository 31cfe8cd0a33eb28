#include "algorithms/parts.hpp"

// Algorithm 2.
namespace metallic::claims {
namespace {

std::string answer_of(bool bigger, bool smaller) {
  return fmt::format("bigger = {}, smaller = {}", bigger, smaller);
}

std::string algorithm_2(Machine& machine, const Digits& first, const Digits& second) {
  const std::int64_t k = std::max(top_place(first), top_place(second));
  const Table a("a", first, k);
  const Table b("b", second, k);
  bool bigger = false;
  bool smaller = false;
  for (std::int64_t i = k; i >= 0; --i) {
    machine.note([&] {
      return results::TraceStep{fmt::format("compare place {}", i), {a.shown(), b.shown()}};
    });
    if (a(i) != b(i)) {
      (a(i) > b(i) ? bigger : smaller) = true;
      break;
    }
  }
  return answer_of(bigger, smaller);
}

Outcome check_comparison(const Case& in) {
  const Number a = cases::number_of(in, "a");
  const Number b = cases::number_of(in, "b");
  return judge(in.p, answer_of(a > b, a < b),
               [&](Machine& machine) { return algorithm_2(machine, in.digits("a"), in.digits("b")); });
}

}  // namespace

Claims comparison_claims() {
  return {{.id = "algorithm-2",
           .statement = "Algorithm 2 tells from two codes which number is the larger.",
           .domain = {cases::code("a"), cases::code("b")},
           .check = check_comparison,
           // By induction on the length: the higher digits decide, and the last one only if they are equal.
           .proof = {"a < b <-> drop(a) < drop(b) or drop(a) = drop(b) and signature(a) < signature(b)",
                     {"signature(a) <", "signature(a) <="},
                     {"code-order"}}}};
}

}  // namespace metallic::claims
