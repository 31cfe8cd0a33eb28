#include "tilings/map/formula.hpp"

namespace metallic::claims::tilings {

std::string both(const std::string& one, const std::string& other) {
  if (one == kFalse || other == kTrue) return one;
  if (one == kTrue || other == kFalse) return other;
  return one + " and " + other;
}

std::string either(const std::string& one, const std::string& other) {
  if (one == kTrue || other == kFalse) return one;
  if (one == kFalse || other == kTrue) return other;
  return "(" + one + " or " + other + ")";
}

std::string implies(const std::string& condition, const std::string& consequence) {
  if (condition == kFalse || consequence == kTrue) return kTrue;
  if (condition == kTrue) return consequence;
  if (consequence == kFalse) return negation(condition);
  return "(" + condition + " -> " + consequence + ")";
}

std::string negation(const std::string& formula) {
  if (formula == kTrue) return kFalse;
  if (formula == kFalse) return kTrue;
  return formula.find(" and ") == std::string::npos ? "not " + formula : "not (" + formula + ")";
}

}  // namespace metallic::claims::tilings
