#include "finite/algebra.hpp"

#include "finite/digits.hpp"

namespace metallic::proofs::finite {

Form Form::of(Machine machine) {
  Form form;
  form.outputs.emplace_back(1, std::move(machine));
  return form;
}

void Form::add(const Number& factor, const Form& other) {
  for (const auto& entry : other.linear) {
    Factors& own = linear[entry.first];
    own.of_value += factor * entry.second.of_value;
    own.of_drop += factor * entry.second.of_drop;
    if (own.of_value == 0 && own.of_drop == 0) linear.erase(entry.first);
  }
  constant += factor * other.constant;
  for (const auto& output : other.outputs) outputs.emplace_back(factor * output.first, output.second);
}

Track Algebra::open(bool is_word) {
  is_word_.push_back(is_word);
  return is_word_.size() - 1;
}

Machine Algebra::close(const Machine& set) {
  is_word_.pop_back();
  return !set.tracks.empty() && set.tracks.back() == is_word_.size() ? projected(set) : set;
}

Machine Algebra::set_of(const Machine& machine) const {
  const Machine small = minimized(machine);
  return numeration_.is_metallic() ? minimized(only_codes(small, is_word_)) : small;
}

Machine Algebra::anything(Track track) const {
  const std::size_t radix = numeration_.radix();
  return set_of({radix, {track}, {std::vector<Index>(radix)}, {1}});
}

Machine Algebra::complement(Machine set) const {
  set = mapped(std::move(set), [](int output) { return 1 - output; });
  return numeration_.is_metallic() ? minimized(only_codes(set, is_word_)) : set;
}

Machine Algebra::both(const Machine& a, const Machine& b) const { return minimized(intersection(a, b)); }

Machine Algebra::either(const Machine& a, const Machine& b) const {
  return set_of(product(a, b, std::bit_or<>()));
}

Machine Algebra::alike(const Machine& a, const Machine& b) const {
  return set_of(product(a, b, std::equal_to<>()));
}

Machine Algebra::sum_of_outputs(const Form& form) const {
  Machine total = constant(numeration_.radix(), 0);
  for (const auto& output : form.outputs) {
    total = minimized(product(total, output.second, [&](int sum, int added) {
      return sum == kUndefined || added == kUndefined ? kUndefined
                                                      : machine_integer(sum + output.first * added);
    }));
  }
  return total;
}

Machine Algebra::compared(Form form, unsigned signs) {
  // Counting up to a constant takes a state for each value, and reading its code one for each digit.
  constexpr int kLargestCounted = 32;
  if (!form.linear.empty() && abs(form.constant) > kLargestCounted) {
    const Track track = open(false);
    const Machine number = literal(numeration_, track, abs(form.constant));
    form.add(form.constant.sign(), Form::of(track));
    form.constant = 0;
    return close(both(compared(std::move(form), signs), number));
  }
  const Machine rest = sum_of_outputs(form);
  const auto holds = [&](int sum, int added) {
    if (added == kUndefined) return 0;
    const int sign = -Number(-(sum + added)).compare(form.constant);
    return (signs & (sign < 0 ? kLess : sign == 0 ? kEqual : kGreater)) != 0 ? 1 : 0;
  };
  if (form.linear.empty()) return set_of(mapped(rest, [&](int added) { return holds(0, added); }));
  int least = 0;
  int most = 0;
  for (const int added : rest.outputs) {
    if (added == kUndefined) continue;
    least = std::min(least, added);
    most = std::max(most, added);
  }
  const int constant = machine_integer(form.constant);
  const Machine sum = clipped_sum(numeration_, form.linear, is_word_, -constant - most, -constant - least);
  return set_of(form.outputs.empty() ? mapped(sum, [&](int value) { return holds(value, 0); })
                                     : product(minimized(sum), rest, holds));
}

Machine Algebra::remainder(const Form& form, const Number& modulus) const {
  const int divisor = machine_integer(modulus);
  const int constant = machine_integer(form.constant % modulus);
  return minimized(product(remainder_of_sum(numeration_, form.linear, divisor), sum_of_outputs(form),
                           [&](int sum, int added) {
                             if (added == kUndefined) return kUndefined;
                             return ((sum + added + constant) % divisor + divisor) % divisor;
                           }));
}

}  // namespace metallic::proofs::finite
