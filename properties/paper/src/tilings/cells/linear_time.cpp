// Works the cells of Lemmas 5 and 6 out on the digits alone, and counts each digit that is read or written.
#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "metallic/cases/numbers.hpp"
#include "tilings/cells/cell.hpp"
#include "tilings/map/evaluate.hpp"
#include "tilings/one_tiling.hpp"

namespace metallic::claims::tilings {
namespace {

constexpr std::int64_t kMostStepsPerDigit = 12;

class CountedCode {
 public:
  CountedCode(std::int64_t p, cases::Digits digits) : p_(p), digits_(std::move(digits)) {}

  const cases::Digits& digits() const { return digits_; }
  std::int64_t steps() const { return steps_; }

  bool is(const Fact& fact) {
    const std::int64_t last = read(0);
    switch (fact.kind) {
      case Fact::Kind::signature_is:
        return last == fact.amount.constant;
      case Fact::Kind::number_is:
        return size() == 1 && last == fact.amount.constant;
      case Fact::Kind::black:
        return (last == 1 || last == 2) && (read(past(1, 1)) == 0) == (last == 2);
      case Fact::Kind::first_of_level:
        return past(1, 1) == size() && (last == 2 || (last == 1 && size() == 1));
      case Fact::Kind::last_of_level:
        return past(1, 0) == size();
      default:
        throw std::logic_error("the lemmas ask no such thing of a tile");
    }
  }

  void take(Step::Kind step, std::int64_t amount) {
    if (step == Step::Kind::add) {
      amount == 1 ? increment() : decrement();
    } else if (step == Step::Kind::append || step == Step::Kind::number) {
      if (step == Step::Kind::number) digits_.clear();
      steps_ += size() + 1;
      digits_.insert(digits_.begin(), amount);
    } else if (step == Step::Kind::drop || step == Step::Kind::father) {
      const bool one_more = step == Step::Kind::father && read(past(1, 0)) >= 2;
      steps_ += size();
      digits_ = cases::dropped(digits_);
      if (one_more) increment();
    } else if (step == Step::Kind::first_of_level || step == Step::Kind::last_of_level) {
      const std::int64_t ones = level() + (step == Step::Kind::last_of_level ? 1 : 0);
      digits_.clear();
      for (std::int64_t place = 0; place < ones; ++place) write(place, 1);
      if (step == Step::Kind::first_of_level) increment();
    } else if (step != Step::Kind::shift_sector) {
      throw std::logic_error("the lemmas take no such step");
    }
    digits_ = cases::trimmed(std::move(digits_));
  }

 private:
  std::int64_t size() const { return std::ssize(digits_); }
  std::int64_t read(std::int64_t place) {
    ++steps_;
    return place < size() ? digits_.at(static_cast<std::size_t>(place)) : 0;
  }
  void write(std::int64_t place, std::int64_t digit) {
    ++steps_;
    if (place == size()) digits_.push_back(0);
    digits_.at(static_cast<std::size_t>(place)) = digit;
  }
  /// The first place from this one up that holds another digit.
  std::int64_t past(std::int64_t digit, std::int64_t place) {
    while (place < size() && read(place) == digit) ++place;
    return place;
  }
  /// Level k ends at the code of k+1 ones.
  std::int64_t level() {
    std::int64_t place = size() - 1;
    while (place > 0 && read(place) == 1) --place;
    return size() - (read(place) >= 2 ? 0 : 1);
  }
  void increment() {
    const std::int64_t above_run = past(p_ - 4, 0);
    const std::int64_t zeros = read(above_run) == p_ - 3 ? above_run + 1 : 0;
    for (std::int64_t place = 0; place < zeros; ++place) write(place, 0);
    write(zeros, read(zeros) + 1);
  }
  void decrement() {
    const std::int64_t zeros = past(0, 0);
    write(zeros, read(zeros) - 1);
    for (std::int64_t place = 0; place < zeros; ++place) write(place, place + 1 == zeros ? p_ - 3 : p_ - 4);
  }

  std::int64_t p_;
  cases::Digits digits_;
  std::int64_t steps_ = 0;
};

Outcome check_linear_time(Setting setting, const Cells& cells, const cases::Case& input) {
  const auto given = cases::tile_case(input, {.side = true});
  if (!given || given->tile.is_central()) return not_applicable();
  const Evaluator evaluator(setting, input.p);
  const Place place = evaluator.place_of(given->tile);
  CountedCode code(input.p, oracles::greedy_code(input.p, place.node));
  const std::int64_t most = kMostStepsPerDigit * (std::ssize(code.digits()) + 1);

  const auto cell = std::find_if(cells.begin(), cells.end(), [&](const Cell& one) {
    return one.sides.contain(input.p, given->side) &&
           std::all_of(one.facts.begin(), one.facts.end(),
                       [&](const Fact& fact) { return code.is(fact) == fact.wanted; });
  });
  const std::string actual =
      cases::spell_code(input.p, evaluator.cross_in_tiling({place, given->side}).place.node);
  if (cell == cells.end()) return fails({"no cell", actual});
  for (const Step& step : cell->route.steps()) code.take(step.kind, step.amount.at(input.p, given->side));
  if (cases::spell(code.digits()) != actual) return fails({cases::spell(code.digits()), actual});
  return code.steps() <= most
             ? holds()
             : fails({fmt::format("at most {} steps", most), fmt::format("{} steps", code.steps())});
}

}  // namespace

Claim linear_time_of(Setting setting, const Cells& cells) {
  return {.id = fmt::format("remark-sectors/neighbours/q{}", setting.q),
          .statement = "In " + setting.tiling_name() +
                       ", the code of each neighbour of a tile can be computed in time linear in the length "
                       "of the tile's code.",
          .readings = {fmt::format("The method is that of the repaired Lemma {}. It must find the neighbour "
                                   "while reading or writing at most `{}(k+2)` digits for a code `a_k..a_0`.",
                                   setting.q == 4 ? 5 : 6, kMostStepsPerDigit)},
          .domain = sides_of_tiles(setting),
          .check = [=](const cases::Case& input) { return check_linear_time(setting, cells, input); },
          .why_tested = "The steps are counted on runs; the formulas cannot count.",
          .recorded = Verdict::tested};
}

}  // namespace metallic::claims::tilings
