#pragma once

#include <cstdint>
#include <set>
#include <string>

#include "exchange.hpp"
#include "metallic/cases/coverage.hpp"
#include "metallic/kit/fuzz.hpp"
#include "seen_lines.hpp"

namespace metallic::kit {

/// What a candidate answered for one operation. A declined request covers nothing, nor does a repeated one.
class Tally {
 public:
  /// `generated` says whether every class of input is to be expected.
  Tally(const cases::Operation& operation, const Options& options, bool generated);

  void record(const Request& request, Outcome outcome);
  void record_failure(const Request& request);
  void record_decline_by_reference(const Request& request);

  const cases::Operation& operation() const { return *operation_; }
  std::uint64_t cases() const { return cases_; }
  /// The requests that were declined or could not be judged.
  std::uint64_t missed() const { return declined_.count + declined_by_reference_.count + unjudged_.count; }
  bool has_unjudged() const { return unjudged_.count > 0; }
  bool has_failed() const { return failed_; }
  /// Neither failed, nor so long without a new answer that asking on is pointless.
  bool is_open() const;
  /// Why no case was answered, or next to none, or some reply was not judged. Empty otherwise.
  std::string doubt() const;
  results::OperationCoverage summary() const;

 private:
  /// Some requests, and the first of them.
  struct Count {
    std::uint64_t count = 0;
    std::string first{};

    void add(const Request& request);
    /// Nothing for none.
    std::string phrase(const std::string& what) const;
  };

  std::string gaps() const;

  const cases::Operation* operation_;
  bool generated_;
  cases::Coverage coverage_;
  SeenLines seen_;
  /// The first few answered arguments, whatever their p.
  std::set<std::size_t> arguments_;
  std::uint64_t cases_ = 0;
  std::uint64_t since_new_case_ = 0;
  Count declined_;
  Count declined_by_reference_;
  Count unjudged_;
  Count against_oracles_;
  bool failed_ = false;
};

}  // namespace metallic::kit
