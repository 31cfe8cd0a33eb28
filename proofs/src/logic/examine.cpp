#include "logic/examine.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "automata/sources.hpp"
#include "logic/approximate.hpp"
#include "logic/narrow.hpp"

namespace metallic::proofs {
namespace {

constexpr int kMostSuspects = 12;

class Examiner {
 public:
  Examiner(const Statement::Syntax& syntax, const Reading& reading)
      : syntax_(syntax), reading_(reading), core_(lowered(syntax.failure, syntax.variables, reading)) {
    for (const Variable& variable : syntax.variables) parameters_ += variable.is_parameter ? 1 : 0;
    for (const std::size_t parameter : core_.small_parameters) {
      if (Region::whole()
              ->within(reading.context)
              ->within({at_most(2 * Linear::q(), Linear::parameter(parameter))}))
        throw std::logic_error("a sum reads a parameter that may be large");
    }
    align(core_, syntax.variables);
    narrow(core_);
  }

  Findings findings() const {
    Cube searched = reading_.context;
    Findings findings{.foundations = core_.foundations};
    if (core_.largest_literal > kLargestLiteralForAllP) {
      searched.push_back(at_most(Linear::q(), kLastPOfLargerLiterals - 2));
      if (const Region* rest = Region::whole()->within(reading_.context)->within({searched.back().negated()}))
        findings.suspects.cubes.push_back(cube_of(rest->guards()));
      if (const std::optional<Point> first = findings.suspects.least()) {
        findings.doubt = {
            *first, fmt::format("{} is past the limit of {} for a literal that is not merely compared with p",
                                core_.largest_literal, kLargestLiteralForAllP)};
      }
    }
    findings.add(within(searched));
    return findings;
  }

 private:
  using Lazy = std::function<const Counterexamples&()>;

  Findings within(const Cube& context) const {
    if (core_.entangled.empty()) {
      const Counterexamples exact(core_, syntax_);
      return search(
          exact, [&]() -> const Counterexamples& { return exact; }, context);
    }
    Findings findings;
    for (const Memory memory : {Memory{3, 2, false}, Memory{3, 2, true}, Memory{5, 3, true}}) {
      std::optional<Counterexamples> only;
      const auto built = [&]() -> const Counterexamples& {
        return only ? *only : only.emplace(approximated(core_, memory, Bound::lower), syntax_);
      };
      findings = search(Counterexamples(approximated(core_, memory, Bound::upper), syntax_), built, context);
      if (!findings.doubt) break;
    }
    return findings;
  }

  /// From sets that hold all counterexamples and only counterexamples.
  Findings search(const Counterexamples& all, const Lazy& only, const Cube& context) const {
    const Failing suspects = all.failing(context);
    Findings findings{.suspects = suspects.constants};
    const auto is_read = [&](std::size_t parameter) { return core_.root.mentions(parameter); };
    if (std::any_of(reading_.tracked.begin(), reading_.tracked.end(), is_read))
      return with_tracks(all, findings);

    Constants left = suspects.constants;
    std::optional<Point> at = left.least();
    for (int tried = 0; at && tried < kMostSuspects; ++tried, at = left.least()) {
      const bool same = &only() == &all;
      if (const std::optional<Assignment> values = only().shortest_at(*at)) {
        findings.failure = {*at, *values};
        const Failing sure = same ? suspects : only().failing(context);
        if (sure.exact) findings.sure = sure.constants;
        return findings;
      }
      if (!same && all.shortest_at(*at)) break;
      if (suspects.exact) throw std::logic_error("a failing p has no counterexample");
      left = left.after(*at, parameters_);
    }
    if (!at) return {};
    findings.doubt = {*at,
                      "it ties a code to a shift of itself in a way that is past the limits of the method"};
    return findings;
  }

  /// Nothing ties the track of a large parameter to its slot, so a word only suggests values to try.
  Findings with_tracks(const Counterexamples& all, Findings findings) const {
    const std::optional<Point> first = findings.suspects.least();
    if (!first) return findings;
    findings.doubt = {*first, "a parameter of 2p-4 or more in a sum is past the limits of the method"};
    const std::optional<Point> at = all.parameters_on_tracks(*first);
    if (!at) return findings;
    Reading fixed{.context = equal_to(Linear::q(), (*at)[kSlotOfQ])};
    for (std::size_t index = 0; index < parameters_; ++index) {
      fixed.parameters.emplace_back((*at)[kSlotOfQ + 1 + index]);
      for (const Atom& atom : equal_to(Linear::parameter(index), fixed.parameters.back()))
        fixed.context.push_back(atom);
    }
    findings.add(examined(syntax_, fixed));
    return findings;
  }

  const Statement::Syntax& syntax_;
  const Reading& reading_;
  Core core_;
  std::size_t parameters_ = 0;
};

}  // namespace

void Findings::add(const Findings& more) {
  sure.add(more.sure);
  suspects.add(more.suspects);
  if (more.failure && (!failure || more.failure->at < failure->at)) failure = more.failure;
  if (more.doubt && (!doubt || more.doubt->at < doubt->at)) doubt = more.doubt;
  foundations.insert(more.foundations.begin(), more.foundations.end());
}

Findings examined(const Statement::Syntax& syntax, const Reading& reading) {
  return Examiner(syntax, reading).findings();
}

}  // namespace metallic::proofs
