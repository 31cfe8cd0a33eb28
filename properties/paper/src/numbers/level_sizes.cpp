#include "metallic/oracles/descent.hpp"
#include "numbers/parts.hpp"

// Theorems 1 to 3 and Lemma 2. The sizes come from counting descendants, never from the recurrence.
namespace metallic::claims {
namespace {

using oracles::Colour;

/// The four sequences as the paper defines them: by counting nodes.
struct Counts {
  explicit Counts(const Case& in)
      : white(in.p, Colour::white), black(in.p, Colour::black), q(in.p - 2), n(in.integer("n")) {}

  Number m(std::int64_t i) const { return white.level_size(i); }
  Number b(std::int64_t i) const { return black.level_size(i); }
  Number M(std::int64_t i) const { return white.size_through(i); }
  Number B(std::int64_t i) const { return black.size_through(i); }

  oracles::Descent white;
  oracles::Descent black;
  std::int64_t q;
  std::int64_t n;
};

/// Whether `last` ends level n, and the next number starts level n+1.
Outcome ends_level(const Case& in, Colour root, const Number& last) {
  const auto n = static_cast<std::size_t>(in.integer("n"));
  const oracles::Descent tree(in.p, root);
  oracles::Path rightmost(n, son_count(in.p, Colour::white));
  if (n > 0) rightmost.front() = son_count(in.p, root);
  const Outcome at_end = equal_numbers(last, tree.node_at(rightmost));
  return at_end.failed() ? at_end : equal_numbers(last + 1, tree.node_at(oracles::Path(n + 1, 1)));
}

Claim about_level(const std::string& id, const std::string& statement, const std::vector<std::string>& lemmas,
                  Outcome (*check)(const Case&, const Counts&)) {
  return {.id = id,
          .statement = statement,
          .domain = {cases::index("n")},
          .check = [check](const Case& in) { return check(in, Counts(in)); },
          .case_scale = 0.12,
          .proof = {.lemmas = lemmas}};
}

Claims theorems_1_to_3() {
  using In = const Case&;
  using C = const Counts&;
  return {
      about_level("theorem-1",
                  "Level `n` of the white tree has `m_n` nodes, where `m_{-1} = 0`, `m_0 = 1` and `m_{n+2} = "
                  "(p-2) m_{n+1} - m_n`.",
                  {"white-level-sizes"},
                  [](In in, C t) { return equal_numbers(oracles::weight(in.p, t.n), t.m(t.n)); }),
      about_level("theorem-2",
                  "The level sizes of the black tree obey `b_0 = 1`, `b_1 = p-3` and `b_{n+2} = (p-2) "
                  "b_{n+1} - b_n`.",
                  {"black-level-sizes"},
                  [](In in, C t) {
                    if (t.n < 2) return equal_numbers(t.n == 0 ? 1 : in.p - 3, t.b(t.n));
                    return equal_numbers(t.q * t.b(t.n - 1) - t.b(t.n - 2), t.b(t.n));
                  }),
      about_level(
          "theorem-3/white-level-ends",
          "In the white tree, level `n` ends with node `M_n` and the next level starts with `M_n + 1`.",
          {"level-ends"}, [](In in, C t) { return ends_level(in, Colour::white, t.M(t.n)); }),
      about_level(
          "theorem-3/black-level-ends",
          "In the black tree, level `n` ends with node `m_n` and the next level starts with `m_n + 1`.",
          {"level-ends", "black-tree-size"},
          [](In in, C t) { return ends_level(in, Colour::black, t.m(t.n)); }),
      about_level("theorem-3/equation-4", "`M_{-1} = 0`, `M_0 = 1` and `M_{n+2} = (p-2) M_{n+1} - M_n + 1`.",
                  {"tree-size-recurrence"},
                  [](In, C t) {
                    return equal_numbers(t.n == 0 ? 1 : t.q * t.M(t.n - 1) - t.M(t.n - 2) + 1, t.M(t.n));
                  }),
      about_level("theorem-3/black-tree-size", "Levels `0..n` of the black tree hold `B_n = m_n` nodes.",
                  {"black-tree-size"}, [](In, C t) { return equal_numbers(t.m(t.n), t.B(t.n)); }),
      about_level("theorem-3/equation-5/trees", "`M_{n+1} = B_{n+1} + M_n`.", {"size-differences"},
                  [](In, C t) { return equal_numbers(t.B(t.n + 1) + t.M(t.n), t.M(t.n + 1)); }),
      about_level("theorem-3/equation-5/levels", "`m_{n+1} = b_{n+1} + m_n`.", {"size-differences"},
                  [](In, C t) { return equal_numbers(t.b(t.n + 1) + t.m(t.n), t.m(t.n + 1)); }),
  };
}

Claims lemma_2() {
  using cases::word_of;
  using In = const Case&;
  using C = const Counts&;
  const std::string exponent = "The exponent `k` is read as `n`.";
  const auto coded = [](const std::string& name, const std::string& statement, const std::string& reading,
                        const std::string& size_lemma, Outcome (*check)(In, C)) {
    Claim claim =
        about_level("lemma-2/" + name, statement, {"sequence-codes", "code-uniqueness", size_lemma}, check);
    claim.readings = {reading};
    return claim;
  };
  return {
      coded("white-level", "`[m_n] = 1 0^n`.", exponent, "white-level-sizes",
            [](In in, C t) {
              return is_code_of(in.p, word_of({{1}, {0, t.n}}), t.m(t.n));
            }),
      coded("white-tree", "`[M_n] = 1^{n+1}`.", exponent, "white-level-sizes",
            [](In in, C t) {
              return is_code_of(in.p, word_of({{1, t.n + 1}}), t.M(t.n));
            }),
      coded("black-level", "`[b_n] = c^{n-1} d`.", "At `n = 0` the exponent would be negative, so `n >= 1`.",
            "black-level-sizes",
            [](In in, C t) {
              return t.n == 0 ? not_applicable()
                              : is_code_of(in.p, word_of({{in.p - 4, t.n - 1}, {in.p - 3}}), t.b(t.n));
            }),
      coded("black-tree", "`[B_n] = 1 0^n`.", exponent, "black-tree-size",
            [](In in, C t) {
              return is_code_of(in.p, word_of({{1}, {0, t.n}}), t.B(t.n));
            }),
  };
}

}  // namespace

Claims level_size_claims() {
  Claims claims = theorems_1_to_3();
  for (const Claim& claim : lemma_2()) claims.push_back(claim);
  return claims;
}

}  // namespace metallic::claims
