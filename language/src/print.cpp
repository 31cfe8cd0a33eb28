#include "metallic/language/print.hpp"

#include <array>

namespace metallic::language {
namespace {

std::string listed(const std::vector<Sum>& sums, const std::vector<Variable>& variables) {
  std::string text;
  for (const Sum& sum : sums) text += (text.empty() ? "" : ", ") + to_string(sum, variables);
  return text;
}

std::string application(const std::string& name, const std::vector<Sum>& ranks,
                        const std::vector<Sum>& arguments, const std::vector<Variable>& variables) {
  return name + (ranks.empty() ? "" : "[" + listed(ranks, variables) + "]") + "(" +
         listed(arguments, variables) + ")";
}

std::string without_factor(const Summand& summand, const std::vector<Variable>& variables) {
  if (summand.function == nullptr) return variables[summand.variable].name;
  if (!summand.function->is_operator())
    return application(summand.function->name, summand.ranks, summand.arguments, variables);
  const auto operand = [&](const Sum& sum) {
    const std::string text = to_string(sum, variables);
    return text.find(' ') == std::string::npos && !text.starts_with('-') ? text : "(" + text + ")";
  };
  const bool by_q = summand.function->name == "q*";
  return (by_q ? "(p - 2) * " : operand(summand.arguments[0]) + " " + summand.function->name + " ") +
         operand(summand.arguments.back());
}

/// The terms that have the sign, made positive.
Sum side(const Sum& sum, int sign) {
  Sum part = sign * sum;
  std::erase_if(part.summands, [&](const Summand& summand) { return summand.factor < (sign > 0 ? 0 : 1); });
  // `p - 3` stays together.
  const bool keeps_constant = part.p_factor != 0 ? part.p_factor > 0 : part.constant > 0;
  if (!keeps_constant) part.constant = 0;
  if (part.p_factor < 0) part.p_factor = 0;
  return part;
}

}  // namespace

std::string to_string(const Sum& sum, const std::vector<Variable>& variables) {
  std::string text;
  const auto add = [&](const Number& factor, const std::string& name) {
    text += factor < 0 ? (text.empty() ? "-" : " - ") : (text.empty() ? "" : " + ");
    text += name.empty()       ? Number(abs(factor)).str()
            : abs(factor) == 1 ? name
                               : Number(abs(factor)).str() + " * " + name;
  };
  for (const Summand& summand : sum.summands) {
    const std::string name = without_factor(summand, variables);
    const bool is_loose =
        summand.function != nullptr && summand.function->is_operator() && abs(summand.factor) != 1;
    add(summand.factor, is_loose ? "(" + name + ")" : name);
  }
  if (sum.p_factor != 0) add(sum.p_factor, "p");
  if (sum.constant != 0 || text.empty()) add(sum.constant, "");
  return text;
}

std::string atom_to_string(const Formula& atom, const std::vector<Variable>& variables) {
  constexpr std::array kSigns{"", " < ", " = ", " <= ", " > ", " != ", " >= "};
  const Sum& first = atom.arguments.front();
  if (atom.signs != 0)
    return to_string(side(first, 1), variables) + kSigns.at(atom.signs) +
           to_string(side(first, -1), variables);
  if (atom.pattern) return "matches(" + to_string(first, variables) + ", \"" + atom.pattern->text + "\")";
  return application(atom.relation ? atom.relation->scan.name : atom.predicate->name, atom.ranks,
                     atom.arguments, variables);
}

}  // namespace metallic::language
