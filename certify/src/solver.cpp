#include "solver.hpp"

#include <z3++.h>

#include <condition_variable>
#include <thread>
#include <unordered_map>

#include "metallic/certify/goal.hpp"

namespace metallic::certify {

using namespace language;

using Clock = std::chrono::steady_clock;

/// `z3::context` would go on with the null pointer that Z3 returns when memory is short.
class Context {
 public:
  z3::context& operator*() { return view_(); }

 private:
  static Z3_context made() {
    const z3::config config;
    Z3_context context = static_cast<Z3_config>(config) == nullptr ? nullptr : Z3_mk_context_rc(config);
    return context != nullptr ? context : throw std::bad_alloc();
  }

  std::shared_ptr<std::remove_pointer_t<Z3_context>> owned_{made(), Z3_del_context};
  z3::scoped_context view_{owned_.get()};
};

namespace {

class TermTranslator {
 public:
  explicit TermTranslator(z3::context& context) : context_(context) {}

  z3::expr operator()(const ExpressionPtr& term) {
    const auto known = done_.find(term.get());
    return known != done_.end() ? known->second : done_.emplace(term.get(), translated(*term)).first->second;
  }

 private:
  z3::expr translated(const Expression& term) {
    using Kind = Expression::Kind;
    if (term.kind == Kind::literal) return context_.int_val(term.value);
    // The prefix keeps a name apart from those of the logic.
    if (term.kind == Kind::variable) return context_.int_const(("v." + term.name).c_str());
    const z3::expr a = (*this)(term.operands[0]);
    if (term.kind == Kind::negation) return !a;
    const z3::expr b = (*this)(term.operands[1]);
    if (term.kind == Kind::sum) return a + b;
    if (term.kind == Kind::difference) return a - b;
    if (term.kind == Kind::product) return a * b;
    if (term.kind == Kind::remainder) return z3::mod(a, b);
    if (term.kind == Kind::choice) return z3::ite(a, b, (*this)(term.operands[2]));
    if (term.kind == Kind::equal) return a == b;
    if (term.kind == Kind::at_most) return a <= b;
    return term.kind == Kind::conjunction ? a && b : a || b;
  }

  z3::context& context_;
  std::unordered_map<const Expression*, z3::expr> done_;
};

/// For a statement of plain arithmetic.
struct FormulaTranslator {
  z3::context& context;
  /// Z3's procedure for quantifiers does not divide, so each quotient is then a variable.
  bool names_quotients;
  z3::expr p = context.int_const("p");
  /// Of the atom that is being translated, each with its definition.
  std::vector<std::pair<z3::expr, z3::expr>> quotients{};

  z3::expr unknown(std::size_t variable) const {
    return context.int_const(("x" + std::to_string(variable)).c_str());
  }
  z3::expr number(const Number& value) const { return context.int_val(value.str().c_str()); }

  z3::expr value(const Summand& summand) {
    if (summand.function == nullptr) return unknown(summand.variable);
    const z3::expr a = value(summand.arguments.front());
    if (summand.function->name == "q*") return (p - 2) * a;
    const z3::expr b = value(summand.arguments.back());
    if (summand.function->name == "*") return a * b;
    const z3::expr whole =
        names_quotients ? context.int_const(("t" + std::to_string(quotients.size())).c_str()) : a / b;
    if (names_quotients) quotients.emplace_back(whole, b * whole <= a && a < b * whole + b);
    return summand.function->name == "/" ? whole : a - b * whole;
  }

  z3::expr value(const Sum& sum) {
    z3::expr total = number(sum.constant);
    if (sum.p_factor != 0) total = total + number(sum.p_factor) * p;
    for (const Summand& summand : sum.summands) total = total + number(summand.factor) * value(summand);
    return total;
  }

  z3::expr truth(const Formula& formula) {
    z3::expr_vector parts(context);
    for (const Formula& part : formula.parts) parts.push_back(truth(part));
    if (formula.shape == Shape::atom) {
      const z3::expr sum = value(formula.arguments.front());
      if (formula.signs & kLess) parts.push_back(sum < 0);
      if (formula.signs & kEqual) parts.push_back(sum == 0);
      if (formula.signs & kGreater) parts.push_back(sum > 0);
    }
    z3::expr plain = context.bool_val(formula.shape == Shape::conjunction);
    if (formula.shape == Shape::exists) {
      plain = z3::exists(unknown(formula.variable), unknown(formula.variable) >= 0 && parts[0]);
    } else if (formula.shape == Shape::equivalence) {
      plain = parts[0] == parts[1];
    } else if (!parts.empty()) {
      plain = parts.size() == 1                     ? parts[0]
              : formula.shape == Shape::conjunction ? mk_and(parts)
                                                    : mk_or(parts);
    }
    for (; !quotients.empty(); quotients.pop_back())
      plain = z3::exists(quotients.back().first, quotients.back().second && plain);
    return formula.negated ? !plain : plain;
  }
};

}  // namespace

struct Solver::Session {
  explicit Session(std::atomic<bool>& late)
      : watchdog([this, &late](const std::stop_token& stop) { watch(stop, late); }) {
    linear.set("ctrl_c", false);
  }

  /// Z3's own timeout can hang.
  void watch(const std::stop_token& stop, std::atomic<bool>& late) {
    std::condition_variable_any never;
    std::unique_lock lock(mutex);
    while (
        !never.wait_for(lock, stop, std::chrono::milliseconds(50), [&] { return stop.stop_requested(); })) {
      if (Clock::now() < deadline) continue;
      late = true;
      context.interrupt();
      if (other != nullptr) other->interrupt();
    }
  }

  void note(const z3::expr& impossible) const {
    if (script == nullptr) return;
    // A solver made from a tactic keeps its assertions as they were given.
    z3::solver printer = z3::tactic(impossible.ctx(), "skip").mk_solver();
    printer.add(impossible);
    *script +=
        "(push 1)\n" + std::string(Z3_solver_to_string(printer.ctx(), printer)) + "(check-sat)\n(pop 1)\n";
  }

  bool is_satisfiable(z3::solver& solver, const z3::expr_vector& assumptions) {
    const z3::check_result result = solver.check(assumptions);
    if (result == z3::unknown) throw Refusal(Outcome::undecided, "Z3 gave up: " + solver.reason_unknown());
    return result == z3::sat;
  }

  /// In a context of its own, so that the answer to a hard query does not depend on earlier ones.
  void refute(const char* tactic, const std::function<z3::expr(z3::context&)>& posed) {
    Context fresh;
    z3::context& own = *fresh;
    const auto watch_over = [this](z3::context* watched) {
      const std::lock_guard lock(mutex);
      other = watched;
    };
    watch_over(&own);
    const std::shared_ptr<void> watched(nullptr, [&](void*) { watch_over(nullptr); });
    const z3::expr query = posed(own);
    z3::solver solver = tactic == nullptr
                            ? z3::solver(own, z3::solver::simple())
                            : (z3::tactic(own, "simplify") & z3::tactic(own, tactic)).mk_solver();
    solver.add(query);
    solver.set("ctrl_c", false);
    require(!is_satisfiable(solver, z3::expr_vector(own)), "Z3 finds it false");
    note(query);
  }

  Context lasting;
  z3::context& context = *lasting;
  z3::solver linear{context, z3::solver::simple()};
  z3::expr hypothesis = context.bool_val(true);
  std::string* script = nullptr;
  std::mutex mutex;
  Clock::time_point deadline = Clock::time_point::max();
  z3::context* other = nullptr;
  std::jthread watchdog;
};

Solver::Solver() : session_(std::make_unique<Session>(late_)) {}
Solver::~Solver() = default;

void Solver::start(std::chrono::milliseconds time, std::string* script) {
  const std::lock_guard lock(session_->mutex);
  session_->deadline = Clock::now() + time;
  session_->script = script;
}

bool Solver::stop() {
  const std::lock_guard lock(session_->mutex);
  session_->deadline = Clock::time_point::max();
  return !late_;
}

void Solver::assume(const Condition& hypothesis) {
  session_->hypothesis = TermTranslator(session_->context)(hypothesis.expression);
  session_->linear.reset();
  session_->linear.add(session_->hypothesis);
}

Solver::Reply Solver::examine(const Conditions& conditions, const Terms& wanted) {
  z3::context& context = session_->context;
  z3::solver& solver = session_->linear;
  TermTranslator translated(context);
  z3::expr_vector labels(context);
  solver.push();
  for (const Condition& condition : conditions) {
    labels.push_back(
        context.constant(context.int_symbol(static_cast<int>(labels.size())), context.bool_sort()));
    solver.add(z3::implies(labels.back(), translated(condition.expression)));
  }
  Reply reply;
  if (session_->is_satisfiable(solver, labels)) {
    const z3::model model = solver.get_model();
    reply.model.emplace();
    for (const Term& term : wanted)
      model.eval(translated(term.expression), true).is_numeral_i64(reply.model->emplace_back());
  } else {
    z3::expr impossible = session_->hypothesis;
    for (const z3::expr& label : solver.unsat_core()) {
      reply.conflict.push_back(static_cast<std::size_t>(label.decl().name().to_int()));
      impossible = impossible && translated(conditions[reply.conflict.back()].expression);
    }
    session_->note(impossible);
  }
  solver.pop();
  return reply;
}

std::string Solver::prove(const Condition& condition) {
  std::string text;
  session_->refute(nullptr, [&](z3::context& context) {
    const z3::expr claim = TermTranslator(context)(condition.expression);
    text = claim.to_string();
    return !claim;
  });
  return text;
}

void Solver::prove(const Statement& statement, const PRange& range) {
  require(is_arithmetic(statement), "the statement is not plain arithmetic");
  const bool quantified = statement.syntax().variables.size() > statement.syntax().inputs.size();
  session_->refute(quantified ? "qsat" : "smt", [&](z3::context& context) {
    FormulaTranslator translator{context, quantified};
    z3::expr failure = translator.p >= context.int_val(range.low);
    if (range.high) failure = failure && translator.p <= context.int_val(*range.high);
    if (range.high == range.low) translator.p = context.int_val(range.low);
    for (const std::size_t input : statement.syntax().inputs)
      failure = failure && translator.unknown(input) >= 0;
    return failure && translator.truth(statement.syntax().failure);
  });
}

bool is_arithmetic(const Statement& statement) {
  bool plain = true;
  for_each_atom(statement.syntax().failure, [&](const Formula& atom) { plain = plain && atom.signs != 0; });
  for_each_summand(statement.syntax().failure, [&](const Summand& summand) {
    if (summand.function == nullptr) return;
    // A quotient by anything else may be undefined.
    const bool total = summand.function->name.ends_with('*') || summand.arguments.back().is_literal();
    plain = plain && summand.function->is_operator() && total;
  });
  return plain;
}

}  // namespace metallic::certify
