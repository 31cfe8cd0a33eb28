#include "algorithms/parts.hpp"
#include "metallic/proofs/paper_steps/arithmetic.hpp"

// Algorithm 3. The table a starts as d c^(k-1) d, whose value is m_(k+1).
namespace metallic::claims {
namespace {

/// The paper's box has neither; its text has both.
struct ComplementMends {
  bool loop_while_inversion = false;
  bool save_low_part = false;
};

std::optional<std::int64_t> highest_inversion(const Table& a, const Table& b) {
  for (std::int64_t i = a.top(); i >= 0; --i) {
    if (b(i) > a(i)) return i;
  }
  return {};
}

/// The printed `aux(place+1..k) := aux (+) a(place+1..k)` adds a slice, which may or may not keep its places.
Digits saved_part(const Table& a, std::int64_t place, ComplementMends mends, bool keeps_places) {
  Digits part = a.digits();
  const auto above = part.begin() + place + 1;
  if (mends.save_low_part) {
    part.erase(above, part.end());
  } else if (keeps_places) {
    std::fill(part.begin(), above, 0);
  } else {
    part.erase(part.begin(), above);
  }
  return part;
}

void lift(const Machine& machine, Table& a, std::int64_t place) {
  for (std::int64_t i = 0; i <= place + 1; ++i)
    a(i) = paper_steps::lifted_digit<std::int64_t>(machine.q, i - place, i == 0 ? 1 : 0, a(i));
}

Table first_table(std::int64_t p, std::int64_t k) {
  return {"a", cases::word_of({{p - 3}, {p - 4, k - 1}, {p - 3}}), k};
}

Digits algorithm_3(Machine& machine, std::int64_t k, const Digits& code, ComplementMends mends,
                   bool keeps_places = true) {
  Table a = first_table(machine.p, k);
  const Table b("b", code, k);
  Table aux("aux", {}, k);
  const auto note = [&](const auto& action) {
    machine.note([&] { return results::TraceStep{action(), {a.shown(), b.shown(), aux.shown()}}; });
  };

  note([] { return "start"; });
  for (bool again = true; again;) {
    machine.count(k + 1);
    const auto place = highest_inversion(a, b);
    if (place) {
      aux.assign(add_words(machine, aux.digits(), saved_part(a, *place, mends, keeps_places)));
      lift(machine, a, *place);
      note([&] { return fmt::format("lift the inversion at place {}", *place); });
    } else {
      note([] { return "no inversion: nothing changes"; });
    }
    again = place.has_value() == mends.loop_while_inversion;
    if (again && !place) throw Derailment{"never stops"};
  }

  Table c("c", {}, k);
  for (std::int64_t i = 0; i <= k; ++i) c(i) = a(i) - b(i);
  machine.note([&] {
    return results::TraceStep{"c := a - b, digit by digit", {a.shown(), b.shown(), aux.shown(), c.shown()}};
  });
  return add_words(machine, c.digits(), aux.digits());
}

/// `inverted` keeps to the cases with an inversion at the start.
std::function<Outcome(const Case&)> complement_check(ComplementMends mends, bool inverted = false) {
  return [=](const Case& in) {
    const std::int64_t k = in.integer("k");
    const Digits& b = in.digits("b");
    if (top_place(b) > k || (inverted && !highest_inversion(first_table(in.p, k), {"b", b, k})))
      return not_applicable();
    return kindest(mends.save_low_part ? 1 : 2, [&](int reading) {
      return judge_value(in.p, oracles::weight(in.p, k + 1) - cases::number_of(in, "b"),
                         [&](Machine& machine) { return algorithm_3(machine, k, b, mends, reading == 0); });
    });
  };
}

}  // namespace

Claims complement_claims() {
  const cases::Domain domain{cases::code("b"), cases::index("k", 1)};
  const std::string value =
      "`[a] = d c^{k-1} d` needs `k >= 1` and is worth `m_{k+1}`, so that is what `b` is taken from; `b` may "
      "have leading zeros.";
  const std::string sum =
      "`aux` starts as `k+1` zeros and takes the whole of each sum, the circled plus is the repaired "
      "Algorithm 1, and any word with the "
      "right value passes.";
  const std::string slice =
      "A case passes if it does with the saved digits keeping their places or with them moved down.";
  const std::string result = "Algorithm 3 gives `m_{k+1} - b` for a code `b` of at most `k+1` digits";
  const Erratum wrong_part{
      "algorithm-3/repaired",
      "Save the digits `0..place` that the lifting overwrites, as the text says, not those above them.",
      Severity::slip, "algorithm-3/saved-digits"};
  return {
      {.id = "algorithm-3",
       .statement = result + ".",
       .readings = {value, sum},
       .domain = domain,
       .check = complement_check({}),
       .recorded = Verdict::refuted,
       .erratum = {"algorithm-3/repaired", "Repeat while there is an inversion, not until there is one.",
                   Severity::slip, "algorithm-3/loop"}},
      {.id = "algorithm-3/with-an-inversion",
       .statement = result + " that has an inversion, so that the printed loop stops.",
       .readings = {value, sum, slice},
       .domain = domain,
       .check = complement_check({}, true),
       .length_scale = 0.2,
       .recorded = Verdict::refuted,
       .erratum = wrong_part},
      {.id = "algorithm-3/loop-as-in-the-text",
       .statement = result + ".",
       .readings = {"The loop is read as the text describes it: it runs until no inversion is left.", value,
                    sum, slice},
       .domain = domain,
       .check = complement_check({.loop_while_inversion = true}),
       .length_scale = 0.2,
       .recorded = Verdict::refuted,
       .erratum = wrong_part},
      {.id = "algorithm-3/repaired",
       .form = Form::repaired,
       .statement = "Repeating while there is an inversion and saving the digits `0..place`, Algorithm 3 "
                    "stops and gives `m_{k+1} - b`.",
       .readings = {value, sum},
       .domain = domain,
       .check = complement_check({true, true}),
       // It may lift quadratically often, with an addition each time.
       .length_scale = 0.2,
       .proof = {.lemmas = {"algorithm-3"}}},
  };
}

}  // namespace metallic::claims
