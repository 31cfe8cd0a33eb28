#pragma once

#include <cstdint>
#include <string>

#include "metallic/cases/coverage.hpp"
#include "metallic/kit/fuzz.hpp"

namespace metallic::kit {

/// What a candidate answered for one operation. A declined request covers nothing.
class Tally {
 public:
  /// `generated` says whether every class of input is to be expected.
  Tally(const cases::Operation& operation, const Options& options, bool generated);

  void record_answer(const Request& request);
  void record_failure(const Request& request);
  void record_decline(const Request& request);

  std::uint64_t cases() const { return cases_; }
  std::uint64_t sent() const { return cases_ + declined_; }
  /// Neither failed, nor declined so often that asking on is pointless.
  bool is_open() const;
  results::OperationCoverage summary() const;

 private:
  std::string name_;
  bool generated_;
  cases::Coverage coverage_;
  std::uint64_t cases_ = 0;
  std::uint64_t declined_ = 0;
  std::string first_declined_;
  bool failed_ = false;
};

}  // namespace metallic::kit
