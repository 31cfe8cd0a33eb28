#include <algorithm>

#include "metallic/arithmetic.hpp"
#include "metallic/cases/words.hpp"
#include "metallic/steps/carry.hpp"
#include "metallic/steps/father.hpp"
#include "metallic/text.hpp"
#include "parts.hpp"

// The proved steps, run in the plainest way, against the library's way of running them.
namespace metallic::claims::library {
namespace {

/// a + sign b.
std::string plainly_carried(const Code& a, const Code& b, int sign) {
  const Digit q = a.system().q();
  const int lowest = sign > 0 ? steps::kLowestCarryOfSum : steps::kLowestCarryOfDifference;
  Digits word;
  std::vector<steps::Offers<Digit>> offers(1);
  for (std::size_t place = 0; place <= std::max(a.size(), b.size()); ++place) {
    word.push_back(a[place] + sign * b[place]);
    offers.push_back(steps::offer_step(q, lowest, offers.back(), word.back()));
  }
  Digit above = 0;
  Digit here = 0;
  for (std::size_t place = word.size(); place-- > 0;) {
    const Digit below = steps::accept_offer(lowest, offers[place], here);
    word[place] = steps::settled_digit(q, lowest, word[place], above, here, below);
    above = std::exchange(here, below);
  }
  return cases::spell(word);
}

void compare_carries(const cases::Case& input, Findings& findings) {
  const Code a(System(input.p), input.digits("a"));
  const Code b(System(input.p), input.digits("b"));
  findings.expect("the sum", to_string(metallic::add(a, b)), plainly_carried(a, b, 1));
  const Code& larger = std::max(a, b);
  const Code& smaller = std::min(a, b);
  findings.expect("the difference", to_string(subtract(larger, smaller)),
                  plainly_carried(larger, smaller, -1));
}

void compare_father_scans(const cases::Case& input, Findings& findings) {
  const Code node(System(input.p), input.digits("node"));
  Digit white = 0;
  Digit black = steps::kOnlyZeros;
  for (std::size_t place = node.size(); place-- > 0;) {
    white = steps::white_father_step(white, node[place]);
    black = steps::black_father_step(black, node[place]);
  }
  const Code prefix(node.system(), cases::dropped(node.digits()));
  findings.expect("the father in the white tree", to_string(father(Tree::white, node)),
                  to_string(white == 1 ? increment(prefix) : prefix));
  findings.expect("the father in the black tree", to_string(father(Tree::black, node)),
                  to_string(black == steps::kOneThenZeros ? prefix : increment(prefix)));
}

}  // namespace

void add_scans(Claims& claims) {
  add(claims,
      {.id = "library/branchless-carries",
       .statement =
           "The library's add and subtract, which run the carry steps without jumps, give what those "
           "steps give on plain integers.",
       .domain = {cases::code("a"), cases::code("b")}},
      compare_carries);
  add(claims,
      {.id = "library/short-father-scans",
       .statement =
           "The library's father, which reads only the digits that decide, gives what its steps give on "
           "the whole code.",
       .domain = {cases::node("node")}},
      compare_father_scans);
}

}  // namespace metallic::claims::library
