#include "solver/solver.hpp"

#include <z3++.h>

#include <unordered_map>

#include "arithmetic/z3_context.hpp"
#include "metallic/proofs/obligation.hpp"
#include "solver/watchdog.hpp"

namespace metallic::proofs {
namespace {

class Z3Translator {
 public:
  explicit Z3Translator(z3::context& context) : context_(context) {}

  z3::expr operator()(const ExpressionPtr& expression) {
    const auto known = done_.find(expression.get());
    if (known != done_.end()) return known->second;
    return done_.emplace(expression.get(), translate(*expression)).first->second;
  }

 private:
  z3::expr translate(const Expression& expression) {
    std::vector<z3::expr> x;
    x.reserve(expression.operands.size());
    for (const ExpressionPtr& operand : expression.operands) x.push_back((*this)(operand));
    switch (expression.kind) {
      case Expression::Kind::literal:
        return context_.int_val(expression.value);
      case Expression::Kind::variable:
        return context_.int_const(expression.name.c_str());
      case Expression::Kind::sum:
        return x[0] + x[1];
      case Expression::Kind::difference:
        return x[0] - x[1];
      case Expression::Kind::product:
        return x[0] * x[1];
      case Expression::Kind::remainder:
        return z3::mod(x[0], x[1]);
      case Expression::Kind::choice:
        return z3::ite(x[0], x[1], x[2]);
      case Expression::Kind::equal:
        return x[0] == x[1];
      case Expression::Kind::at_most:
        return x[0] <= x[1];
      case Expression::Kind::negation:
        return !x[0];
      case Expression::Kind::conjunction:
        return x[0] && x[1];
      case Expression::Kind::disjunction:
        break;
    }
    return x[0] || x[1];
  }

  z3::context& context_;
  std::unordered_map<const Expression*, z3::expr> done_;
};

Reply reply_of(z3::solver& solver) {
  const z3::check_result result = solver.check();
  if (result == z3::unsat) return {Answer::unsat};
  if (result == z3::unknown) return {Answer::unknown, {}, "Z3 gave up: " + solver.reason_unknown()};
  Reply reply{Answer::sat};
  const z3::model model = solver.get_model();
  for (unsigned i = 0; i < model.num_consts(); ++i) {
    const z3::func_decl constant = model.get_const_decl(i);
    model.get_const_interp(constant).is_numeral(reply.model[constant.name().str()]);
  }
  return reply;
}

}  // namespace

struct Solver::Session {
  Z3Context owner;
  z3::context& context = *owner;
  z3::solver incremental{context, z3::solver::simple()};
  Watchdog watchdog{[this] { context.interrupt(); }};

  Reply check(Arithmetic arithmetic, const Conditions& conditions) {
    const bool linear = arithmetic == Arithmetic::linear;
    z3::solver solver = linear ? incremental : z3::solver(context, z3::solver::simple());
    // Z3 would otherwise take over Ctrl-C during each query.
    if (!linear || !configured) solver.set("ctrl_c", false);
    configured = true;
    if (linear) solver.push();
    Z3Translator translate(context);
    for (const Condition& condition : conditions) solver.add(translate(condition.expression));
    Reply reply = reply_of(solver);
    if (linear) solver.pop();
    return reply;
  }

  bool configured = false;
};

Solver::Solver(Arithmetic arithmetic) : arithmetic_(arithmetic) {}
Solver::~Solver() = default;

Reply Solver::check(const Conditions& conditions, std::chrono::milliseconds time) {
  if (!session_) session_ = std::make_unique<Session>();
  Reply reply{Answer::error};
  session_->watchdog.arm(time);
  try {
    reply = session_->check(arithmetic_, conditions);
  } catch (const z3::exception& fault) {
    reply.reason = std::string("Z3 failed: ") + fault.msg();
  }
  if (session_->watchdog.disarm()) reply = {Answer::unknown, {}, "Z3 was stopped at the time limit"};
  if (reply.answer == Answer::unknown || reply.answer == Answer::error) session_.reset();
  return reply;
}

std::string solver_version() {
  unsigned major = 0;
  unsigned minor = 0;
  unsigned build = 0;
  unsigned revision = 0;
  Z3_get_version(&major, &minor, &build, &revision);
  return "Z3 " + std::to_string(major) + "." + std::to_string(minor) + "." + std::to_string(build);
}

}  // namespace metallic::proofs
