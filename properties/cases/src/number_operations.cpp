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
  const std::vector<Parameter> a_word{{Sort::word, "a"}};
  const std::vector<Parameter> a_and_b{{Sort::code, "a"}, {Sort::code, "b"}};
  const std::vector<Sort> a_code{Sort::code};
  return {
      {"encode",
       {code("a")},
       [](In in) -> Words { return a(in).str(); },
       [](In in) { return spell_code(in.p, a(in)); },
       {{Sort::number, "a"}},
       a_code},
      {"decode", {word("a")}, one_word, [](In in) { return a(in).str(); }, a_word, {Sort::number}},
      {"normalize", {word("a")}, one_word, [](In in) { return spell_code(in.p, a(in)); }, a_word, a_code},
      {"compare",
       {code("a"), code("b")},
       two_words,
       [](In in) { return std::to_string(Number(a(in) - b(in)).sign()); },
       a_and_b,
       {Sort::integer}},
      {"add",
       {code("a"), code("b")},
       two_words,
       [](In in) { return spell_code(in.p, a(in) + b(in)); },
       a_and_b,
       a_code},
      {"subtract",
       {code("a"), code("b")},
       [](In in) { return a(in) >= b(in) ? two_words(in) : Words(); },
       [](In in) { return spell_code(in.p, a(in) - b(in)); },
       a_and_b,
       a_code},
      {"increment",
       {code("a")},
       one_word,
       [](In in) { return spell_code(in.p, a(in) + 1); },
       {{Sort::code, "a"}},
       a_code},
      {"decrement",
       {node("a")},
       one_word,
       [](In in) { return spell_code(in.p, a(in) - 1); },
       {{Sort::node, "a"}},
       a_code},
      {"complement",
       {code("b"), index("k")},
       [](In in) {
         return b(in) <= m_k(in) ? std::to_string(in.integer("k")) + " " + spell(in.digits("b")) : Words();
       },
       [](In in) { return spell_code(in.p, m_k(in) - b(in)); },
       {{Sort::integer, "k"}, {Sort::code, "b"}},
       a_code},
  };
}

}  // namespace metallic::cases
