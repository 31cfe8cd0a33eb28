#include "logic/placements.hpp"

#include <fmt/format.h>

#include <map>

#include "automata/sources.hpp"
#include "guards/budget.hpp"

// Let u be the digits read so far, and its excess the number of black nodes up to u, less drop(u). Counting
// sons shows that the last son of u is append0(u) + 1 - excess. So the next digit tells where the longer code
// stands among the sons of u, u + 1 and u + 2, and their colours tell which of those sons are black.
namespace metallic::proofs {
namespace {

enum PlacedRegister : std::size_t { kStarted, kExcess, kBlack, kNextBlack, kSecondBlack, kPastLastSon };

Term term_of(const Linear& form, const Term& q) {
  Term term = form.constant + form.factors[kSlotOfQ] * q;
  for (std::size_t index = 0; index < kMaxParameters; ++index) {
    const std::int64_t factor = form.factors[kSlotOfQ + 1 + index];
    if (factor != 0) term = term + factor * parameter(index);
  }
  return term;
}

Step placed_step(const Place& at, int black_root, const Ranks& ranks) {
  const Terms& state = at.state;
  const auto flag = [](const Condition& condition) { return choose(condition, 1, 0); };
  const Term i = term_of(ranks.under_black, at.q);
  const Term j = term_of(ranks.under_white, at.q);
  const auto rank = [&](const Term& black) { return choose(black == 1, i, j); };
  const Condition started = state[kStarted] == 1;
  const Term second_black = choose(started, state[kSecondBlack], flag(rank(black_root) == 1));

  // Positions count from the last son of u. The root is the one son of 0.
  const Term position = at.digit[0] - 1 + state[kExcess];
  const Term own = choose(started, rank(state[kBlack]) - (at.q - state[kBlack]), black_root - 1);
  const Term next = rank(state[kNextBlack]);
  const Term second = at.q - state[kNextBlack] + rank(second_black);
  const auto black_at = [&](const Term& place) {
    return flag(place == own || place == next || place == second);
  };

  const Condition goes_on = started || at.digit[0] > 0;
  Step step{{1, black_root - 1 + flag(position >= own) + flag(position >= next), black_at(position),
             black_at(position + 1), black_at(position + 2), flag(position >= 1)},
            between(1, i, at.q - 1) && between(1, j, at.q)};
  for (std::size_t index = 0; index < state.size(); ++index)
    step.state[index] = choose(goes_on, step.state[index], state[index]);
  return step;
}

}  // namespace

Cube Ranks::in_range() const {
  return {at_most(1, under_black), at_most(under_black, Linear::q() - 1), at_most(1, under_white),
          at_most(under_white, Linear::q())};
}

std::string placed_definition(const Symbol& symbol) {
  static const std::map<std::string, std::string> definitions{
      {"father", "past_last_son(x) and y = drop(x) + 1 or up_to_last_son(x) and y = drop(x)"},
      {"first_son", "{0}father[i, j](y) = x and {0}father[i, j](y - 1) < x"},
      {"last_son", "{0}father[i, j](y) = x and {0}father[i, j](y + 1) > x"},
      {"black", "is_black(x)"},
      {"white", "is_white(x)"},
      {"same_level", "{0}same_level(x, y)"}};
  const std::string prefix = symbol.name.starts_with("b_") ? "b_" : "";
  const auto found = definitions.find(symbol.name.substr(prefix.size()));
  if (found == definitions.end()) throw LimitHit("no automaton reads '" + symbol.name + "' with ranks");
  return fmt::format("param i, j; {} and x >= 1 and ({})", kRanksInRange,
                     fmt::format(fmt::runtime(found->second), prefix));
}

Scans placed_scans(const Symbol& symbol, const Ranks& ranks) {
  const int black_root = symbol.name.starts_with("b_") ? 1 : 0;
  const auto ending_with = [&](const char* name, PlacedRegister asked, int value) {
    const Register flag = falling(0, 1);
    return Scan{.name = name,
                .registers = {flag, falling(black_root - 1, black_root + 1), flag, flag, flag, flag},
                .below = [=](const Terms& state) { return state[asked] == value; },
                .above =
                    [=](const Terms& state) {
                      Conditions at_zero;
                      for (std::size_t index = 0; index < state.size(); ++index)
                        at_zero.push_back(state[index] == (index == kNextBlack ? black_root : 0));
                      return all_of(at_zero);
                    },
                .step = [=](const Place& at) { return placed_step(at, black_root, ranks); }};
  };
  return {ending_with("past_last_son", kPastLastSon, 1), ending_with("up_to_last_son", kPastLastSon, 0),
          ending_with("is_black", kBlack, 1), ending_with("is_white", kBlack, 0)};
}

}  // namespace metallic::proofs
