#include "metallic/cases/numbers.hpp"
#include "operation_groups.hpp"

namespace metallic::cases {
namespace {

using Words = std::optional<std::string>;

Number a(const Case& in) { return number_of(in, "a"); }
Number b(const Case& in) { return number_of(in, "b"); }
Number m_k(const Case& in) { return oracles::weight(in.p, in.integer("k")); }

Words one_word(const Case& in) { return spell(in.digits("a")); }
Words two_words(const Case& in) { return spell(in.digits("a")) + " " + spell(in.digits("b")); }

}  // namespace

std::vector<Operation> number_operations() {
  using In = const Case&;
  return {
      {"encode",
       {code("a")},
       [](In in) -> Words { return a(in).str(); },
       [](In in) { return spell_code(in.p, a(in)); }},
      {"decode", {word("a")}, one_word, [](In in) { return a(in).str(); }},
      {"normalize", {word("a")}, one_word, [](In in) { return spell_code(in.p, a(in)); }},
      {"compare",
       {code("a"), code("b")},
       two_words,
       [](In in) { return std::to_string(Number(a(in) - b(in)).sign()); }},
      {"add", {code("a"), code("b")}, two_words, [](In in) { return spell_code(in.p, a(in) + b(in)); }},
      {"subtract",
       {code("a"), code("b")},
       [](In in) { return a(in) >= b(in) ? two_words(in) : Words(); },
       [](In in) { return spell_code(in.p, a(in) - b(in)); }},
      {"increment", {code("a")}, one_word, [](In in) { return spell_code(in.p, a(in) + 1); }},
      {"decrement", {node("a")}, one_word, [](In in) { return spell_code(in.p, a(in) - 1); }},
      {"complement",
       {code("b"), index("k")},
       [](In in) {
         return b(in) <= m_k(in) ? std::to_string(in.integer("k")) + " " + spell(in.digits("b")) : Words();
       },
       [](In in) { return spell_code(in.p, m_k(in) - b(in)); }},
  };
}

}  // namespace metallic::cases
