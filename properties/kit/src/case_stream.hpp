#pragma once

#include <cstdint>
#include <deque>
#include <optional>

#include "metallic/cases/choices.hpp"
#include "metallic/kit/fuzz.hpp"

namespace metallic::kit {

/// A generated request, or nothing if the choices give no valid one.
std::optional<Request> generate_request(const cases::Operation& operation, const Options& options,
                                        cases::Choices& choices);

/// The requests of one operation, the same for a seed however they are batched. The smallest cases of each
/// listed p come first, and later take turns with generated ones.
class CaseStream {
 public:
  /// The first `lead` requests are all small.
  CaseStream(const cases::Operation& operation, const Options& options, std::uint64_t lead);

  /// Nothing once a long search finds no valid request.
  std::optional<Request> next();

 private:
  std::optional<Request> next_small();
  std::optional<Request> next_generated();
  void enumerate_further();

  const cases::Operation& operation_;
  const Options& options_;
  std::uint64_t lead_;
  cases::SeededChoices choices_;
  std::uint64_t made_ = 0;
  std::optional<Request> to_repeat_;
  bool generates_ = true;
  /// Each listed p in turn gives the cases from `depth_` on, and then the depth grows.
  std::deque<cases::Case> small_;
  std::size_t depth_ = 0;
  std::size_t p_index_ = 0;
};

}  // namespace metallic::kit
