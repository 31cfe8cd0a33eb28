#include "inputs.hpp"
#include "memory.hpp"
#include "metallic/number.hpp"
#include "suite.hpp"

namespace metallic::bench {
namespace {

/// A number and its code.
struct Sample {
  Sample(std::int64_t p, std::size_t length, bool worst)
      : code(worst ? decrement(place_value(System(p), length)) : random_code(System(p), length)),
        number(decode(code)) {}

  Code code;
  Number number;
};

void time_decode(benchmark::State& state, const Sample& sample) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(decode(sample.code));
}

void time_encode(benchmark::State& state, const Sample& sample) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(encode(sample.code.system(), sample.number));
}

void time_from_decimal(benchmark::State& state, const Sample& sample) {
  const std::string decimal = sample.number.str();
  Number number;
  while (state.KeepRunning()) mpz_set_str(number.backend().data(), decimal.c_str(), 10);
}

void time_to_decimal(benchmark::State& state, const Sample& sample) {
  std::string decimal(mpz_sizeinbase(sample.number.backend().data(), 10) + 2, '\0');
  while (state.KeepRunning()) mpz_get_str(decimal.data(), 10, sample.number.backend().data());
}

void add_against_gmp(Suite& suite, std::int64_t p, std::size_t length, bool worst) {
  const std::string tail = "/" + p_name(p) + (worst ? "/worst" : "/random");
  const auto time = [&](const std::string& name, void (*body)(benchmark::State&, const Sample&)) {
    suite.time(name + tail, [=](benchmark::State& state) { body(state, Sample(p, length, worst)); });
  };
  time("decode", time_decode);
  time("mpz_set_str", time_from_decimal);
  time("encode", time_encode);
  time("mpz_get_str", time_to_decimal);
  const std::string input = ", p = " + p_name(p) + (length == kMillion ? ", 10^6" : ", 10^5") + " digits, " +
                            (worst ? "d c^k" : "random");
  const auto row = [&](const std::string& ours, const std::string& theirs, double target) {
    suite.row([=, &suite] {
      return ratio(ours + " / `" + theirs + "`" + input, suite.seconds(ours + tail),
                   suite.seconds(theirs + tail), Row::Bound::at_most, target);
    });
  };
  row("decode", "mpz_set_str", 4);
  row("encode", "mpz_get_str", 8);
}

void add_detour(Suite& suite) {
  suite.time("add through integers", [](benchmark::State& state) {
    const Code a = random_code(System(7), kMillion, 1);
    const Code b = random_code(System(7), kMillion, 2);
    while (state.KeepRunning()) benchmark::DoNotOptimize(encode(System(7), decode(a) + decode(b)));
  });
  suite.row([&suite] {
    return ratio("decode, integer add, encode / add, p = 7, 10^6 digits",
                 suite.seconds("add through integers"), suite.seconds("add/7/random/1000000"),
                 Row::Bound::at_least, 20);
  });
}

}  // namespace

void add_conversions(Suite& suite) {
  add_detour(suite);
  add_against_gmp(suite, 5, kMillion, false);
  add_against_gmp(suite, 7, kMillion, false);
  add_against_gmp(suite, 7, kMillion, true);
  // A number four times as long as that of a million digits at p = 5.
  add_against_gmp(suite, System::kLargestP, kMillion / 10, false);
  const double peak = peak_megabytes([] { encode(System(7), Sample(7, kMillion, false).number); });
  suite.row([=] {
    return Row{
        "decode and encode, p = 7, 10^6 digits: peak memory", "", peak, "MB", Row::Bound::at_most, 200};
  });
}

}  // namespace metallic::bench
