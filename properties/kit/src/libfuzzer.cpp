#include "metallic/kit/libfuzzer.hpp"

#include <cstdlib>
#include <iostream>

#include "case_stream.hpp"
#include "trial.hpp"

namespace metallic::kit {
namespace {

/// Each choice takes as few bytes as its range needs. Once they run out, every choice is the lowest.
class ByteChoices : public cases::Choices {
 public:
  explicit ByteChoices(std::span<const std::uint8_t> bytes) : bytes_(bytes) {}

  std::int64_t between(std::int64_t low, std::int64_t high) override {
    const auto width = static_cast<std::uint64_t>(high - low);
    std::uint64_t drawn = 0;
    for (std::uint64_t rest = width; rest > 0 && !bytes_.empty(); rest >>= 8) {
      drawn = drawn << 8 | bytes_.front();
      bytes_ = bytes_.subspan(1);
    }
    return low + static_cast<std::int64_t>(drawn % (width + 1));
  }

 private:
  std::span<const std::uint8_t> bytes_;
};

}  // namespace

Report check_bytes(const cases::Operation& operation, const LineFunction& function,
                   std::span<const std::uint8_t> bytes, const Options& options) {
  ByteChoices choices(bytes);
  FunctionCandidate candidate(function);
  Trial trial(candidate, {&operation}, options, Trial::Purpose::search);
  return {trial.run([&] {
    if (auto request = generate_request(operation, options, choices)) trial.send({std::move(*request)});
  })};
}

void abort_on_failure(const cases::Operation& operation, const LineFunction& function,
                      std::span<const std::uint8_t> bytes) {
  static const Options defaults;
  const Report report = check_bytes(operation, function, bytes, defaults);
  if (report.run.failures.empty()) return;
  std::cerr << report;
  std::abort();
}

}  // namespace metallic::kit
