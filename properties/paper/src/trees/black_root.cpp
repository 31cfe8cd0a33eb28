#include "trees/black_root.hpp"

#include "metallic/cases/words.hpp"

namespace metallic::claims {

Claims false_at_black_root(Claim printed) {
  Claim repaired = printed;
  repaired.id += "/repaired";
  repaired.form = Form::repaired;
  repaired.statement += " The root is left out.";
  repaired.check = [check = printed.check](const cases::Case& in) {
    return in.digits("n") == cases::Digits{1} ? not_applicable() : check(in);
  };
  repaired.proof = {"n != 1 -> (" + printed.proof.formula + ")", {"n != 1", "n != 2"}};

  printed.recorded = Verdict::refuted;
  printed.erratum = {repaired.id, "Leave out the root, whose sons are `2..d` and `1 0`.", Severity::edge,
                     kBlackRootFinding};
  return {printed, repaired};
}

}  // namespace metallic::claims
