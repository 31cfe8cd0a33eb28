#include <array>
#include <set>
#include <unordered_map>

#include "metallic/proofs/obligation.hpp"

namespace metallic::proofs {
namespace {

/// In the order of `Expression::Kind`.
constexpr std::array kSmtOperators{"", "", "+", "-", "*", "mod", "ite", "=", "<=", "not", "and", "or"};

class SmtWriter {
 public:
  std::string text_of(const ExpressionPtr& expression) {
    const auto known = texts_.find(expression.get());
    return known != texts_.end() ? known->second : texts_[expression.get()] = write(*expression);
  }

  std::string preamble() const { return declarations_ + definitions_; }

 private:
  std::string write(const Expression& expression) {
    if (expression.kind == Expression::Kind::literal) {
      const std::string decimal = std::to_string(expression.value);
      return expression.value < 0 ? "(- " + decimal.substr(1) + ")" : decimal;
    }
    if (expression.kind == Expression::Kind::variable) {
      // The prefix keeps a name apart from those of the logic.
      std::string symbol = "|v." + expression.name + "|";
      if (declared_.insert(symbol).second) declarations_ += "(declare-const " + symbol + " Int)\n";
      return symbol;
    }
    std::string text = std::string("(") + kSmtOperators.at(static_cast<std::size_t>(expression.kind));
    for (const ExpressionPtr& operand : expression.operands) text += " " + text_of(operand);
    text += ")";
    // Long parts get a name, so that shared ones do not multiply.
    constexpr std::size_t kLongestInline = 100;
    if (text.size() <= kLongestInline) return text;
    std::string name = "part" + std::to_string(++parts_);
    definitions_ +=
        "(define-fun " + name + (expression.is_condition() ? " () Bool " : " () Int ") + text + ")\n";
    return name;
  }

  std::unordered_map<const Expression*, std::string> texts_;
  std::set<std::string> declared_;
  std::string declarations_;
  std::string definitions_;
  int parts_ = 0;
};

}  // namespace

std::string to_smtlib(const Obligation& obligation) {
  SmtWriter writer;
  std::string assertions = "; The hypotheses.\n";
  for (const Condition& hypothesis : obligation.hypotheses) {
    assertions += "(assert " + writer.text_of(hypothesis.expression) + ")\n";
  }
  assertions += "; The goal, negated.\n(assert (not " + writer.text_of(obligation.goal.expression) + "))\n";
  return "(set-logic QF_NIA)\n" + writer.preamble() + assertions + "(check-sat)\n";
}

}  // namespace metallic::proofs
