#include "case_stream.hpp"

#include <algorithm>
#include <utility>

#include "metallic/cases/enumerate.hpp"
#include "metallic/cases/generate.hpp"

namespace metallic::kit {
namespace {

constexpr std::size_t kFirstDepth = 8;
constexpr std::size_t kLastDepth = 16'384;
/// Now and then a request is sent twice, for the candidate whose second answer differs.
constexpr std::uint64_t kRepeatEvery = 64;

/// What an operation requires may hold for hardly any case.
constexpr int kMostMisses = 5000;

/// Python refuses to convert integers of more than 4300 decimal digits, which is no fault in an algorithm.
bool has_huge_number(const Request& request) {
  constexpr std::size_t kMostDecimals = 4000;
  const cases::Operation& operation = *request.operation;
  const auto is_number = [](const cases::Parameter& parameter) {
    return parameter.sort == cases::Sort::number;
  };
  const bool gives_number =
      std::count(operation.results.begin(), operation.results.end(), cases::Sort::number) > 0;
  if (gives_number && !request.expected.empty()) return request.expected.size() > kMostDecimals;
  // An unknown result is taken to be as long as the arguments together, as a product is.
  return request.line.size() > kMostDecimals &&
         (gives_number || std::any_of(operation.parameters.begin(), operation.parameters.end(), is_number));
}

}  // namespace

std::optional<Request> generate_request(const cases::Operation& operation, const Options& options,
                                        cases::Choices& choices) {
  const auto input = cases::generate(operation.domain, options.p_list, options.max_length, choices);
  auto request = input ? make_request(operation, *input) : std::nullopt;
  return request && has_huge_number(*request) ? std::nullopt : std::move(request);
}

CaseStream::CaseStream(const cases::Operation& operation, const Options& options, std::uint64_t lead)
    : operation_(operation), options_(options), lead_(lead), choices_(options.seed, operation.name) {}

std::optional<Request> CaseStream::next() {
  ++made_;
  if (to_repeat_) return std::exchange(to_repeat_, std::nullopt);
  std::optional<Request> request;
  if (made_ <= lead_ || made_ % 2 == 0) request = next_small();
  if (!request) request = next_generated();
  if (!request) request = next_small();
  if (made_ % kRepeatEvery == 2) to_repeat_ = request;
  return request;
}

std::optional<Request> CaseStream::next_generated() {
  for (int misses = 0; generates_ && misses < kMostMisses; ++misses) {
    if (auto request = generate_request(operation_, options_, choices_)) return request;
  }
  generates_ = false;
  return {};
}

std::optional<Request> CaseStream::next_small() {
  for (int misses = 0; misses < kMostMisses; ++misses) {
    while (small_.empty() && depth_ < kLastDepth && !options_.p_list.listed.empty()) enumerate_further();
    if (small_.empty()) return {};
    auto request = make_request(operation_, small_.front());
    small_.pop_front();
    if (request) return request;
  }
  small_.clear();
  depth_ = kLastDepth;
  return {};
}

void CaseStream::enumerate_further() {
  const std::size_t end = std::max(kFirstDepth, 2 * depth_);
  std::size_t seen = 0;
  cases::enumerate(operation_.domain, options_.p_list.listed[p_index_], [&](const cases::Case& input) {
    if (seen >= depth_) small_.push_back(input);
    return ++seen < end;
  });
  p_index_ = (p_index_ + 1) % options_.p_list.listed.size();
  if (p_index_ == 0) depth_ = end;
}

}  // namespace metallic::kit
