#include "tally.hpp"

#include <utility>

#include "metallic/text.hpp"

namespace metallic::kit {

Tally::Tally(const cases::Operation& operation, const Options& options, bool generated)
    : name_(operation.name),
      generated_(generated),
      coverage_(operation.domain, options.p_list, options.max_length) {}

void Tally::record_answer(const Request& request) {
  ++cases_;
  coverage_.record(request.input);
}

void Tally::record_failure(const Request& request) {
  record_answer(request);
  failed_ = true;
}

void Tally::record_decline(const Request& request) {
  if (declined_++ == 0) first_declined_ = request.line;
}

bool Tally::is_open() const {
  constexpr std::uint64_t kDeclinesToAnAnswer = 500;
  return !failed_ && declined_ < kDeclinesToAnAnswer * (cases_ + 1);
}

results::OperationCoverage Tally::summary() const {
  if (cases_ == 0) return {name_, declined_ == 0, 0, declined_ == 0 ? "not reached" : ""};
  std::string covered = generated_ ? coverage_.summary() : "saved requests";
  if (failed_ && generated_) covered = "stopped at the first failure";
  if (!failed_ && generated_) {
    const char* lead = "; not reached: ";
    for (const std::string& missing : coverage_.missing()) covered += std::exchange(lead, "; ") + missing;
  }
  if (declined_ > 0) {
    covered += "; not covered: " + std::to_string(declined_) +
               " more that it declined as unsupported, such as " + quote(first_declined_);
  }
  return {name_, true, cases_, covered};
}

}  // namespace metallic::kit
