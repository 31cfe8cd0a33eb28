#pragma once

#include <optional>

#include "exchange.hpp"

namespace metallic::kit {

/// A fault, and the requests that bring it about in a candidate that has just started.
struct Finding {
  /// The last is the one that fails.
  Requests requests;
  Fault fault;
  /// Asked again, the candidate gave the same line, so it can go on without a restart.
  bool steady = false;
};

/// Sends the requests together to a fresh candidate. If one fails, it looks closer for the cause: a missing
/// flush, extra lines, or another answer the second time.
std::optional<Finding> try_afresh(Candidate& candidate, RequestSpan requests, Seconds timeout);

/// Whether the request fails with no other before it, the first or the second time it is sent.
std::optional<Finding> try_alone(Candidate& candidate, const Request& request, Seconds timeout);

/// Whether they are one request, sent once or twice.
bool is_one_request(const Requests& requests);

/// For a finding of several requests: sentences on why the last does not fail alone, after a blank.
std::string blame_on_history(const Finding& finding);

/// For the many tries whose result is confirmed later with the full timeout.
Seconds hasty(Seconds timeout);

}  // namespace metallic::kit
