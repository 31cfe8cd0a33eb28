#pragma once

#include <optional>
#include <stdexcept>
#include <string>

#include "metallic/kit/candidate.hpp"
#include "metallic/kit/request.hpp"

namespace metallic::kit {

/// The reference did not answer properly, so nothing more can be said of the candidate.
class BrokenReference : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Gets the expected replies from a reference. With none, it leaves every request as it is.
class Referee {
 public:
  Referee(Candidate* reference, Seconds timeout) : reference_(reference), timeout_(timeout) {}

  /// Moves the requests that the reference declines to the result. Throws `BrokenReference`.
  Requests settle(Requests& batch);
  /// For shrinking: false if the reference has no reply, for whatever reason.
  bool settles(Request& request);
  /// Throws `BrokenReference` unless the reference, started afresh, stands by its reply.
  void confirm(const Request& request);

 private:
  /// Returns how the reference went wrong, if it did. A declined request expects `kUnsupported`.
  std::optional<std::string> ask(Requests& batch);
  [[noreturn]] void blame(const Request& request, const std::string& account);

  Candidate* reference_;
  Seconds timeout_;
};

/// A sentence on which of the two the oracles or the contract side with, if they know.
std::string third_opinion(const Request& request, std::string_view reply);

}  // namespace metallic::kit
