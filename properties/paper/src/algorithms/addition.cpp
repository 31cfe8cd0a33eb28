#include <numeric>

#include "algorithms/parts.hpp"
#include "metallic/proofs/paper_steps/arithmetic.hpp"

// Algorithm 1.
namespace metallic::claims {
namespace {

enum class CarryTest { after_each_place, after_each_round };

/// `s` is what that table holds at the start, which the paper leaves open.
Digits algorithm_1(Machine& machine, const Digits& first, const Digits& second, CarryTest when,
                   const Digits& s_at_start = {}) {
  const std::int64_t k = std::max(top_place(first), top_place(second)) + 1;
  Table a("a", first, k);
  Table b("b", second, k);
  Table s("s", s_at_start, k);
  Table carry("carry", {}, k);
  bool completed = false;

  const auto test_carries = [&] {
    if (std::accumulate(carry.digits().begin(), carry.digits().end(), std::int64_t{0}) == 0) {
      completed = true;
      return;
    }
    a.assign(s.digits());
    b.assign(carry.digits());
    carry.assign({});
    machine.note([&] {
      return results::TraceStep{"a := s; b := carry; carry := 0",
                                {a.shown(), b.shown(), s.shown(), carry.shown()}};
    });
  };

  machine.note([&] { return results::TraceStep{"start", {a.shown(), b.shown(), s.shown(), carry.shown()}}; });
  while (!completed) {
    machine.count(k + 1);
    for (std::int64_t i = 0; i <= k; ++i) {
      const auto sum = paper_steps::add_at_place(machine.q, a(i), b(i));
      s(i) = sum.digit;
      if (sum.overflow == 1) {
        ++carry(i + 1);
        if (i > 0) ++carry(i - 1);
      }
      machine.note([&] {
        return results::TraceStep{fmt::format("add at place {}", i),
                                  {a.shown(), b.shown(), s.shown(), carry.shown()}};
      });
      if (when == CarryTest::after_each_place) test_carries();
    }
    if (when == CarryTest::after_each_round) test_carries();
  }
  return s.digits();
}

Number sum_of(const Case& in) { return cases::number_of(in, "a") + cases::number_of(in, "b"); }

Outcome printed_addition(const Case& in) {
  const Digits& a = in.digits("a");
  return kindest(2, [&](int reading) {
    return judge_value(in.p, sum_of(in), [&](Machine& machine) {
      return algorithm_1(machine, a, in.digits("b"), CarryTest::after_each_place,
                         reading == 0 ? a : Digits());
    });
  });
}

Outcome repaired_addition(const Case& in) {
  return judge_value(in.p, sum_of(in),
                     [&](Machine& machine) { return add_words(machine, in.digits("a"), in.digits("b")); });
}

}  // namespace

Digits add_words(Machine& machine, const Digits& a, const Digits& b) {
  // A silent machine keeps the rounds of an addition out of the trace of the algorithm that asks for it.
  Machine inner(machine.p);
  Digits sum = algorithm_1(inner, cases::trimmed(a), cases::trimmed(b), CarryTest::after_each_round);
  machine.count(inner.steps());
  return cases::trimmed(std::move(sum));
}

Claims addition_claims() {
  const std::vector<std::string> readings{
      "The tables have room for one more digit, `1 0` stands for `p-2`, and the result is in `s`.",
      "Forbidden patterns in the result are allowed, as the paper allows them."};
  Claims claims{
      {.id = "algorithm-1",
       .statement = "Algorithm 1 turns two codes into a word whose value is their sum.",
       .readings = readings,
       .domain = {cases::code("a"), cases::code("b")},
       .check = printed_addition,
       .recorded = Verdict::refuted,
       .erratum = {"algorithm-1/repaired",
                   "Test the carries after the inner loop, not inside it, where `b := carry` wipes out "
                   "digits not yet added.",
                   Severity::slip}},
      {.id = "algorithm-1/repaired",
       .form = Form::repaired,
       .statement = "With the carries tested once a round, Algorithm 1 stops and turns two words into a word "
                    "whose value is their sum.",
       .readings = readings,
       .domain = {cases::word("a"), cases::word("b")},
       .check = repaired_addition,
       .case_scale = 2,
       .proof = {.lemmas = {"algorithm-1"}}},
  };
  claims.front().readings.emplace_back(
      "`s` is not initialised; a case passes if it does with `s` starting as `a` or as zeros.");
  return claims;
}

}  // namespace metallic::claims
