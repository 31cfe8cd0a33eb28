#include "metallic/language/places.hpp"

#include <algorithm>

namespace metallic::language {
namespace {

class PlaceFinder {
 public:
  explicit PlaceFinder(std::vector<bool>& places) : places_(places) {}

  /// Whether it struck one out.
  bool strike_out(const Formula& formula) {
    for_each_atom(formula, [&](const Formula& atom) {
      for (const Sum& sum : atom.arguments) visit(sum, atom.signs != 0 && is_difference(sum));
      for (const Sum& sum : atom.ranks) visit(sum, false);
    });
    return changed_;
  }

 private:
  bool is_place(const Summand& summand) const {
    return abs(summand.factor) == 1 &&
           (summand.function == nullptr ? places_[summand.variable] : is_end_of_table(summand));
  }

  bool is_difference(const Sum& sum) const {
    const std::vector<Summand>& all = sum.summands;
    return sum.p_factor == 0 && (all.size() < 2 || (all.size() == 2 && all[0].factor == -all[1].factor)) &&
           std::all_of(all.begin(), all.end(), [&](const Summand& summand) { return is_place(summand); });
  }

  void visit(const Sum& sum, bool of_places) {
    for (const Summand& summand : sum.summands) {
      if (summand.function == nullptr && !of_places && places_[summand.variable]) {
        places_[summand.variable] = false;
        changed_ = true;
      }
      for (const Sum& argument : summand.arguments) {
        const std::string& name = summand.function->name;
        const bool is_index = (name == "digit" || name == "weight") && !summand.function->algorithm &&
                              &argument == &summand.arguments.back();
        visit(argument, is_index && is_difference(argument) && argument.summands.size() == 1 &&
                            argument.summands.front().factor == 1);
      }
      for (const Sum& rank : summand.ranks) visit(rank, false);
    }
  }

  std::vector<bool>& places_;
  bool changed_ = false;
};

}  // namespace

bool is_end_of_table(const Summand& summand) {
  return summand.function == find_symbol("top") || summand.function == find_symbol("length");
}

std::vector<bool> places_among(std::vector<bool> candidates, const Formula& formula) {
  while (PlaceFinder(candidates).strike_out(formula)) {
  }
  return candidates;
}

}  // namespace metallic::language
