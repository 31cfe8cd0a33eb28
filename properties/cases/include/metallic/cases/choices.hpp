#pragma once

#include <cstdint>
#include <initializer_list>
#include <random>
#include <string_view>

namespace metallic::cases {

/// Where a generator gets its decisions from: a seed, RapidCheck, or a fuzzer's bytes.
class Choices {
 public:
  virtual ~Choices() = default;

  /// A number in `low..high`, which is not empty.
  virtual std::int64_t between(std::int64_t low, std::int64_t high) = 0;

  bool one_in(std::int64_t times) { return between(1, times) == times; }
  std::int64_t among(std::initializer_list<std::int64_t> values) {
    return values.begin()[between(0, std::ssize(values) - 1)];
  }
};

/// The same on every platform for a seed and a name.
class SeededChoices : public Choices {
 public:
  SeededChoices(std::uint64_t seed, std::string_view name);

  std::int64_t between(std::int64_t low, std::int64_t high) override;

 private:
  std::mt19937_64 engine_;
};

}  // namespace metallic::cases
