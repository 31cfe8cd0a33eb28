#include "tally.hpp"

#include <utility>

#include "judging/judge.hpp"
#include "metallic/text.hpp"

namespace metallic::kit {
namespace {

/// With fewer different arguments than this, an operation that is nearly always declined is as good as
/// untested.
constexpr std::size_t kEnoughArguments = 100;
constexpr std::uint64_t kNearlyAlways = 50;

}  // namespace

void Tally::Count::add(const Request& request) {
  if (count++ == 0) first = request.line;
}

std::string Tally::Count::phrase(const std::string& what) const {
  return count == 0
             ? ""
             : "; not covered: " + std::to_string(count) + " requests " + what + ", such as " + quote(first);
}

Tally::Tally(const cases::Operation& operation, const Options& options, bool generated)
    : operation_(&operation),
      generated_(generated),
      coverage_(operation.domain, options.p_list, options.max_length) {}

void Tally::record(const Request& request, Outcome outcome) {
  ++since_new_case_;
  if (outcome != Outcome::right) return (outcome == Outcome::declined ? declined_ : unjudged_).add(request);
  if (!seen_.add(request.line)) return;
  ++cases_;
  since_new_case_ = 0;
  coverage_.record(request.input);
  if (arguments_.size() < kEnoughArguments) {
    const std::size_t after_p = request.line.find(' ', operation_->name.size() + 1) + 1;
    arguments_.insert(std::hash<std::string>()(request.line.substr(after_p)));
  }
  if (request.by_reference && operation_->expected != nullptr &&
      judged_without_reference(request, request.expected).kind == Judgement::Kind::wrong)
    against_oracles_.add(request);
}

void Tally::record_failure(const Request& request) {
  record(request, Outcome::right);
  failed_ = true;
}

void Tally::record_decline_by_reference(const Request& request) {
  ++since_new_case_;
  declined_by_reference_.add(request);
}

bool Tally::is_open() const {
  constexpr std::uint64_t kMissesToAnAnswer = 500;
  constexpr std::uint64_t kLongestDrought = 20'000;
  return !failed_ && missed() < kMissesToAnAnswer * (cases_ + 1) && since_new_case_ < kLongestDrought;
}

std::string Tally::gaps() const {
  return declined_.phrase("that it declined as unsupported") +
         declined_by_reference_.phrase("that the reference declined") +
         unjudged_.phrase("whose reply the contract cannot decide");
}

std::string Tally::doubt() const {
  if (!failed_ && has_unjudged()) {
    return "the contract of " + operation_->name + " cannot decide " + std::to_string(unjudged_.count) +
           " of the replies, such as that to " + quote(unjudged_.first);
  }
  const bool is_scant =
      generated_ && arguments_.size() < kEnoughArguments && missed() >= kNearlyAlways * arguments_.size();
  if (failed_ || missed() == 0 || (cases_ > 0 && !is_scant)) return "";
  if (cases_ == 0) return "no reply to " + operation_->name + " was judged" + gaps();
  return "next to nothing was answered: " + std::to_string(cases_) + " distinct " +
         (cases_ == 1 ? "request" : "requests") + " of " + operation_->name + gaps();
}

results::OperationCoverage Tally::summary() const {
  const std::string& name = operation_->name;
  if (cases_ == 0 && missed() == 0) return {name, true, 0, "not reached"};
  if (cases_ == 0 && missed() == declined_.count + declined_by_reference_.count && declined_.count > 0)
    return {name, false};
  if (cases_ == 0) return {name, true, 0, gaps().substr(2), doubt()};
  std::string covered = generated_ ? coverage_.summary() : "saved requests";
  if (failed_ && generated_) covered = "stopped at the first failure";
  if (!failed_ && generated_) {
    const char* lead = "; not reached: ";
    for (const std::string& missing : coverage_.missing()) covered += std::exchange(lead, "; ") + missing;
  }
  covered += gaps();
  if (!failed_ && against_oracles_.count > 0) {
    covered += "; both programs differ from the oracles on " + std::to_string(against_oracles_.count) +
               " of them, such as " + quote(against_oracles_.first);
  }
  return {name, true, cases_, covered, doubt()};
}

}  // namespace metallic::kit
