#include "arithmetic/z3_formula.hpp"

#include "arithmetic/lattice.hpp"
#include "guards/budget.hpp"

namespace metallic::proofs {
namespace {

/// Unknowns that are quantified together, and what is required of them in every case.
struct Block {
  std::set<std::size_t> bound{};
  std::vector<z3::expr> conditions{};
  std::vector<Affine> equations{};
};

class Z3Writer {
 public:
  Z3Writer(z3::context& context, const Statement::Syntax& syntax)
      : context_(context), syntax_(syntax), unknown_of_(syntax.variables.size()) {}

  Z3Formula write() {
    for (const std::size_t input : syntax_.inputs) bind(input, outermost_);
    std::vector<z3::expr> inputs = unknowns_;
    require(syntax_.failure, outermost_, true);
    const z3::expr condition = solved(outermost_, inputs);
    return {inputs, condition, has_quantifiers_, opaque_terms_ == 0};
  }

 private:
  std::size_t unknown_for(const z3::expr& value) {
    unknowns_.push_back(value);
    return unknowns_.size() - 1;
  }

  std::size_t fresh_in(Block& block) {
    block.bound.insert(unknowns_.size());
    return unknown_for(context_.int_const(("x" + std::to_string(unknowns_.size())).c_str()));
  }

  void bind(std::size_t variable, Block& block) {
    unknown_of_[variable] = fresh_in(block);
    block.conditions.push_back(unknowns_.back() >= 0);
  }

  /// A quantifier that `is_outer` could stand in front, and so its unknowns stay constants.
  void require(const Formula& part, Block& block, bool is_outer) {
    if (part.shape == Shape::atom) {
      add_atom(part, block, block);
    } else if (part.shape == Shape::conjunction || (part.shape == Shape::exists && !part.negated)) {
      if (part.shape == Shape::exists) bind(part.variable, block);
      for (const Formula& inner : part.parts) require(inner, block, is_outer);
    } else {
      block.conditions.push_back(written(part, is_outer));
    }
  }

  z3::expr written(const Formula& part, bool is_outer) {
    Budget::tick();
    if (part.shape == Shape::exists) return quantified(part, is_outer && !part.negated);
    if (part.shape == Shape::atom) {
      Block own;
      add_atom(part, own, depth_ == 0 ? outermost_ : own);
      return closed(own, false);
    }
    std::vector<z3::expr> parts;
    parts.reserve(part.parts.size());
    for (const Formula& inner : part.parts)
      parts.push_back(written(inner, is_outer && part.shape != Shape::equivalence));
    if (part.shape == Shape::equivalence) return parts[0] == parts[1];
    if (parts.empty()) return context_.bool_val(part.shape == Shape::conjunction);
    return part.shape == Shape::conjunction ? z3::mk_and(listed(parts)) : z3::mk_or(listed(parts));
  }

  z3::expr quantified(const Formula& part, bool is_outer) {
    Block block;
    ++depth_;
    bind(part.variable, block);
    require(part.parts.front(), block, is_outer);
    --depth_;
    return part.negated ? !closed(block, is_outer) : closed(block, is_outer);
  }

  z3::expr closed(const Block& block, bool is_outer) {
    std::vector<z3::expr> unused;
    z3::expr body = solved(block, unused);
    if (is_outer || block.bound.empty()) return body;
    has_quantifiers_ = true;
    z3::expr_vector bound(context_);
    for (const std::size_t unknown : block.bound) bound.push_back(unknowns_[unknown]);
    return z3::exists(bound, body);
  }

  /// The conditions of the block after a change of its unknowns, which is made in the `terms` too.
  z3::expr solved(const Block& block, std::vector<z3::expr>& terms) {
    z3::expr_vector before(context_);
    z3::expr_vector after(context_);
    for (const auto& form : parametrization(block.bound, block.equations)) {
      before.push_back(unknowns_[form.first]);
      after.push_back(expression_of(form.second));
    }
    for (z3::expr& term : terms) term = term.substitute(before, after);
    z3::expr all = block.conditions.empty() ? context_.bool_val(true) : z3::mk_and(listed(block.conditions));
    return all.substitute(before, after);
  }

  /// Its quotients are defined in `home`.
  void add_atom(const Formula& atom, Block& block, Block& home) {
    const std::size_t opaque_before = opaque_terms_;
    std::vector<z3::expr> conditions;
    const std::vector<Affine> arguments = forms_of(atom.arguments, atom.ranks, home, conditions);
    if (atom.signs != 0) {
      conditions.push_back(comparison(expression_of(arguments[0]), atom.signs));
    } else {
      const std::string name = atom.pattern    ? '"' + atom.pattern->text
                               : atom.relation ? "scan " + std::to_string(atom.relation->serial)
                                               : atom.predicate->name;
      conditions.push_back(opaque(name, atom.arguments, arguments, context_.bool_sort()));
    }
    const z3::expr holds = z3::mk_and(listed(conditions));
    block.conditions.push_back(atom.negated ? !holds : holds);
    if (opaque_terms_ == opaque_before && atom.signs == (atom.negated ? kLess | kGreater : kEqual))
      block.equations.push_back(arguments[0]);
  }

  static z3::expr comparison(const z3::expr& value, unsigned signs) {
    if (signs == kEqual) return value == 0;
    if (signs == (kLess | kGreater)) return value != 0;
    const bool is_strict = (signs & kEqual) == 0;
    if ((signs & kLess) != 0) return is_strict ? value < 0 : value <= 0;
    return is_strict ? value > 0 : value >= 0;
  }

  /// Adds to `conditions` that the sums are defined.
  std::vector<Affine> forms_of(std::vector<Sum> sums, const std::vector<Sum>& ranks, Block& home,
                               std::vector<z3::expr>& conditions) {
    sums.insert(sums.end(), ranks.begin(), ranks.end());
    std::vector<Affine> forms;
    for (const Sum& sum : sums) {
      Affine form{.constant = sum.constant};
      for (const Summand& summand : sum.summands) {
        form.add(summand.factor, summand.function != nullptr ? application(summand, home, conditions)
                                                             : Affine::of(unknown_of_[summand.variable]));
      }
      forms.push_back(std::move(form));
    }
    return forms;
  }

  Affine application(const Summand& summand, Block& home, std::vector<z3::expr>& conditions) {
    const std::string& name = summand.function->name;
    const std::vector<Affine> x = forms_of(summand.arguments, summand.ranks, home, conditions);
    if ((name == "/" || name == "mod") && summand.arguments.back().is_literal()) {
      const Affine quotient = Affine::of(fresh_in(home));
      Affine rest = x[0];
      rest.add(-x[1].constant, quotient);
      home.conditions.push_back(0 <= expression_of(rest) && expression_of(rest) < expression_of(x[1]));
      return name == "/" ? quotient : rest;
    }
    if (name == "*") {
      ++opaque_terms_;
      return Affine::of(unknown_for(expression_of(x[0]) * expression_of(x[1])));
    }
    conditions.push_back(opaque(name + " is defined", summand.arguments, x, context_.bool_sort()));
    const z3::expr value = opaque(name, summand.arguments, x, context_.int_sort());
    // In Z3 4.8, `z3::abs` builds its result from a term that it has freed.
    return Affine::of(
        unknown_for(summand.function->is_operator() ? value : z3::ite(value >= 0, value, -value)));
  }

  /// A word is known by some number of its own, so a symbol of words is another than that of numbers.
  z3::expr opaque(std::string name, const std::vector<Sum>& sums, const std::vector<Affine>& forms,
                  const z3::sort& sort) {
    ++opaque_terms_;
    for (const Sum& sum : sums) name += sum.is_word ? " word" : " number";
    z3::sort_vector domain(context_);
    z3::expr_vector arguments(context_);
    for (const Affine& form : forms) {
      domain.push_back(context_.int_sort());
      arguments.push_back(expression_of(form));
    }
    return context_.function(name.c_str(), domain, sort)(arguments);
  }

  z3::expr expression_of(const Affine& form) const {
    z3::expr total = numeral_of(context_, form.constant);
    for (const auto& term : form.factors)
      total = total + numeral_of(context_, term.second) * unknowns_[term.first];
    return total;
  }

  z3::expr_vector listed(const std::vector<z3::expr>& parts) const {
    z3::expr_vector list(context_);
    for (const z3::expr& part : parts) list.push_back(part);
    return list;
  }

  z3::context& context_;
  const Statement::Syntax& syntax_;
  /// Constants, and the terms that are not linear.
  std::vector<z3::expr> unknowns_;
  std::vector<std::size_t> unknown_of_;
  Block outermost_;
  /// The quantifiers that are open, apart from those of `outermost_`.
  int depth_ = 0;
  std::size_t opaque_terms_ = 0;
  bool has_quantifiers_ = false;
};

}  // namespace

Z3Formula z3_formula_of(z3::context& context, const Statement::Syntax& syntax) {
  return Z3Writer(context, syntax).write();
}

}  // namespace metallic::proofs
