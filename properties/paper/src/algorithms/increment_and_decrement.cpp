#include "algorithms/parts.hpp"

// Algorithms 5 and 6. Each formula is the induction on the length: it gives the last digit of the
// result, and says that the digits above are left alone or are treated in the same way.
namespace metallic::claims {
namespace {

Digits algorithm_6(Machine& machine, const Digits& code) {
  Table a("a", code, top_place(code));
  std::int64_t i = 0;
  while (a(i) == 0) ++i;
  --a(i);
  for (std::int64_t j = 0; j <= i - 2; ++j) a(j) = machine.c;
  if (i >= 1) a(i - 1) = machine.d;
  machine.note([&] { return results::TraceStep{fmt::format("borrow at place {}", i), {a.shown()}}; });
  return a.digits();
}

}  // namespace

Digits incremented(Machine& machine, const Digits& code) {
  Table a("a", code, top_place(code) + 1);
  machine.count(a.top());
  if (a(0) == machine.d) {
    a(0) = 0;
    ++a(1);
  } else if (a(0) < machine.c) {
    ++a(0);
  } else {
    std::int64_t i = 0;
    while (a(i) == machine.c) ++i;
    if (a(i) < machine.d) {
      a(0) = machine.d;
    } else {
      for (std::int64_t j = 0; j <= i; ++j) a(j) = 0;
      ++a(i + 1);
    }
  }
  return cases::trimmed(a.digits());
}

Claims increment_and_decrement_claims() {
  using In = const Case&;
  const std::string slips =
      "`(i) := i+1` is read as `i := i+1`, and the statement with `=` as an assignment.";
  return {
      {.id = "algorithm-5",
       .statement = "Algorithm 5 turns the code of `n` into that of `n+1`.",
       .readings = {slips, "The table has room for one more digit."},
       .domain = {cases::code("n")},
       .check =
           [](In in) {
             return judge_code(in.p, cases::number_of(in, "n") + 1,
                               [&](Machine& machine) { return incremented(machine, in.digits("n")); });
           },
       .case_scale = 2,
       .proof =
           {R"((not matches(n, ".* d c*") -> drop(n + 1) = drop(n) and signature(n + 1) = signature(n) + 1) and )"
            R"((matches(n, ".* d c*") -> signature(n + 1) = 0 and drop(n + 1) = drop(n) + 1) and )"
            R"((signature(n) = p - 3 -> not matches(drop(n), ".* d c*")))",
            {"d c*", "d"}}},
      {.id = "algorithm-6",
       .statement = "Algorithm 6 turns the code of `n` into that of `n-1`.",
       .readings = {slips, "`n >= 1`, since -1 has no code."},
       .domain = {cases::node("n")},
       .check =
           [](In in) {
             return judge_code(in.p, cases::number_of(in, "n") - 1,
                               [&](Machine& machine) { return algorithm_6(machine, in.digits("n")); });
           },
       .case_scale = 2,
       .proof =
           {"n = x + 1 -> (signature(n) > 0 -> drop(x) = drop(n) and signature(x) + 1 = signature(n)) and "
            "(signature(n) = 0 -> drop(x) + 1 = drop(n) and (signature(drop(n)) > 0 -> signature(x) = p - 3) "
            "and "
            "(signature(drop(n)) = 0 -> signature(x) = p - 4))",
            {"p - 4", "p - 3"}}},
  };
}

}  // namespace metallic::claims
