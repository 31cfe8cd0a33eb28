#include "arithmetic/search.hpp"
#include "arithmetic/z3_context.hpp"
#include "arithmetic/z3_formula.hpp"
#include "guards/budget.hpp"
#include "solver/watchdog.hpp"

namespace metallic::proofs {
namespace {

class Minimizer {
 public:
  Minimizer(z3::context& context, const Statement::Syntax& syntax)
      : context_(context),
        written_(z3_formula_of(context, syntax)),
        solver_(written_.has_quantifiers && written_.is_linear
                    ? (z3::tactic(context_, "simplify") & z3::tactic(context_, "qsat")).mk_solver()
                    : z3::solver(context_, z3::solver::simple())) {
    // Z3 would otherwise take over Ctrl-C during each query.
    solver_.set("ctrl_c", false);
    solver_.add(written_.condition);
    goals_.push_back(context_.int_val(0));
    for (const z3::expr& input : written_.inputs) {
      goals_.front() = goals_.front() + input;
      goals_.push_back(input);
    }
  }

  std::vector<Numbers> first(std::size_t count) {
    std::vector<Numbers> found;
    Number least_sum = 0;
    while (found.size() < count && finds(context_.bool_val(true))) {
      z3::expr same = context_.bool_val(true);
      z3::expr later = context_.bool_val(false);
      for (std::size_t i = 0; i < goals_.size(); ++i) {
        // The sum and the other inputs leave the last no choice.
        if (i + 1 < goals_.size()) lower(i, i == 0 ? least_sum : 0, same);
        const z3::expr best = numeral_of(context_, values_[i]);
        later = later || (same && goals_[i] > best);
        same = same && goals_[i] == best;
      }
      least_sum = values_.front();
      found.emplace_back(values_.begin() + 1, values_.end());
      solver_.add(later && goals_.front() >= numeral_of(context_, least_sum));
    }
    return found;
  }

 private:
  /// Z3's models tend to lie on a bound, so every other query asks only for anything less.
  void lower(std::size_t goal, Number low, const z3::expr& condition) {
    for (bool halves = false; low < values_[goal]; halves = !halves) {
      const Number most = halves ? (low + values_[goal]) / 2 : values_[goal] - 1;
      if (!finds(condition && goals_[goal] <= numeral_of(context_, most))) low = most + 1;
    }
  }

  /// Keeps the values of the goals if the condition can be met.
  bool finds(const z3::expr& condition) {
    solver_.push();
    solver_.add(condition);
    watchdog_.arm(Budget::time_left());
    const z3::check_result result = solver_.check();
    if (watchdog_.disarm()) throw LimitHit("Z3 was stopped at the time limit");
    if (result == z3::unknown) throw LimitHit("Z3 gave up: " + solver_.reason_unknown());
    if (result == z3::sat) {
      const z3::model model = solver_.get_model();
      values_.clear();
      for (const z3::expr& goal : goals_)
        values_.emplace_back(Z3_get_numeral_string(context_, model.eval(goal, true)));
    }
    solver_.pop();
    return result == z3::sat;
  }

  z3::context& context_;
  Z3Formula written_;
  z3::solver solver_;
  Watchdog watchdog_{[this] { context_.interrupt(); }};
  /// The sum of the inputs, then each.
  std::vector<z3::expr> goals_;
  Numbers values_;
};

}  // namespace

std::vector<Numbers> smallest_by_z3(const Statement::Syntax& syntax, std::size_t count) {
  // Making a context takes longer than most queries. One that was stopped is not used again.
  thread_local std::unique_ptr<Z3Context> spare;
  std::unique_ptr<Z3Context> context = spare ? std::move(spare) : std::make_unique<Z3Context>();
  try {
    std::vector<Numbers> found = Minimizer(**context, syntax).first(count);
    spare = std::move(context);
    return found;
  } catch (const z3::exception& fault) {
    throw LimitHit(std::string("Z3 stopped: ") + fault.msg());
  }
}

}  // namespace metallic::proofs
