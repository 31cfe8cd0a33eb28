#include "scope.hpp"

#include <algorithm>

#include "metallic/cases/reading.hpp"
#include "metallic/error.hpp"
#include "metallic/protocol.hpp"

namespace metallic::kit {
namespace {

bool takes(const cases::Operation& operation, cases::Sort sort) {
  return std::any_of(operation.parameters.begin(), operation.parameters.end(),
                     [&](const cases::Parameter& parameter) { return parameter.sort == sort; });
}

cases::Operation narrowed(cases::Operation operation, const Options& options) {
  if (options.q) operation = cases::with_tiling(std::move(operation), *options.q);
  return options.trees.empty() ? std::move(operation)
                               : cases::with_trees(std::move(operation), options.trees);
}

/// Nothing if the request lies outside the domain.
std::optional<cases::Case> case_in(const cases::Operation& operation, const Request& request) try {
  const auto words = request_words(request.line);
  cases::Case input = cases::read_case(operation, std::span(words).subspan(1));
  if (!cases::belongs(input, operation.domain) || operation.request(input) != request.line) return {};
  return input;
} catch (const Error&) {
  return {};
}

cases::PList p_with_trees(const cases::PList& p_list, const std::string& trees) {
  const std::int64_t least = cases::least_p_with(trees);
  cases::PList possible = p_list.within({.low = least});
  if (possible.listed.empty() && possible.samples()) possible.listed = {possible.sampled.low};
  if (possible.listed.empty()) throw Error("the tree " + trees + " needs p >= " + std::to_string(least));
  return possible;
}

}  // namespace

Scope::Scope(const Operations& operations, Options options) : options_(std::move(options)) {
  const auto any_takes = [&](cases::Sort sort) {
    return std::any_of(operations.begin(), operations.end(),
                       [&](const auto* each) { return takes(*each, sort); });
  };
  if (options_.q && options_.q != 3 && options_.q != 4) throw Error("q must be 3 or 4");
  if (!options_.trees.empty()) {
    cases::least_p_with(options_.trees);
    if (any_takes(cases::Sort::tree)) options_.p_list = p_with_trees(options_.p_list, options_.trees);
  }
  for (const cases::Operation* operation : operations) {
    cases::Operation& kept = narrowed_.emplace_back(narrowed(*operation, options_));
    // A tile of {p,4} is one of {p+2,3} as well, so it suits an operation that does not say which it means.
    if (!options_.q && !takes(kept, cases::Sort::tiling)) kept = cases::with_tiling(std::move(kept), 4);
    operations_.push_back(&kept);
  }
}

Requests Scope::within(Requests saved) const {
  Requests kept;
  for (Request& request : saved) {
    const auto found = std::find_if(operations_.begin(), operations_.end(),
                                    [&](const auto* each) { return each->name == request.operation->name; });
    if (found == operations_.end() || !options_.p_list.contains(request.input.p)) continue;
    auto input = case_in(**found, request);
    if (input)
      kept.push_back({*found, std::move(*input), std::move(request.line), std::move(request.expected)});
  }
  return kept;
}

std::string Scope::description() const {
  const auto& listed = options_.p_list.listed;
  std::string text;
  for (std::size_t first = 0, last = 0; first < listed.size(); first = ++last) {
    while (last + 1 < listed.size() && listed[last + 1] == listed[last] + 1) ++last;
    text += (first > 0 ? "," : "p = ") + std::to_string(listed[first]);
    if (last > first) text += ".." + std::to_string(listed[last]);
  }
  if (options_.p_list.samples()) text += " and samples up to " + std::to_string(options_.p_list.sampled.high);
  text += "; words of up to about " + std::to_string(options_.max_length) + " digits";
  if (options_.q) text += options_.q == 4 ? "; tiling {p,4}" : "; tiling {p+2,3}";
  if (!options_.trees.empty()) text += "; trees: " + options_.trees;
  for (const cases::Operation* operation : operations_) {
    if (operation->expected == nullptr) text += "; " + form_of(*operation);
  }
  return text;
}

bool is_in_chosen_space(const Request& request, const Options& options) {
  if (!options.q && options.trees.empty()) return true;
  const Options chosen{.q = options.q, .trees = options.trees.empty() ? "all" : options.trees};
  return case_in(narrowed(*request.operation, chosen), request).has_value();
}

}  // namespace metallic::kit
