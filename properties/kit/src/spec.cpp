#include "metallic/kit/spec.hpp"

#include <algorithm>
#include <span>

#include "metallic/error.hpp"
#include "metallic/io/files.hpp"
#include "metallic/language/file.hpp"
#include "metallic/meaning/contract.hpp"
#include "metallic/nearest.hpp"
#include "metallic/text.hpp"

namespace metallic::kit {
namespace {

using cases::Judgement;
using cases::Sort;
using language::Local;
using Contract = std::shared_ptr<const language::Algorithm>;

/// An integer with no range is tried from here up.
constexpr std::int64_t kLowestInteger = -3;

Sort sort_of_result(const Local& local) {
  switch (local.type) {
    case Local::Type::code:
      return Sort::code;
    case Local::Type::node:
      return Sort::node;
    case Local::Type::number:
      return Sort::number;
    case Local::Type::word:
      return Sort::word;
    case Local::Type::table:
      return Sort::table;
    case Local::Type::tile:
      return Sort::tile;
    case Local::Type::boolean:
      return Sort::boolean;
    default:
      return Sort::integer;
  }
}

cases::Parameter parameter_of(const Local& local) {
  const Sort sort = sort_of_result(local);
  if (sort == Sort::table) return {Sort::word};
  if (sort != Sort::integer) return {sort};
  if (local.type == Local::Type::tiling) return {Sort::tiling};
  if (!local.is_range()) return {.sort = sort, .low = local.type == Local::Type::place ? 0 : kLowestInteger};
  return {sort, "", {local.low.offset, local.low.adds_p}, cases::Bound(local.high.offset, local.high.adds_p)};
}

/// A request that is too long for the oracles is not.
bool is_required(const Contract& contract, const language::Attributes& attributes,
                 std::string_view line) try {
  const meaning::Request request = meaning::parse_request(*contract, line);
  return attributes.lowest_p <= request.p && request.p <= attributes.highest_p &&
         meaning::admits(*contract, request.p, request.arguments, meaning::Search::brief).met == true;
} catch (const Error&) {
  return false;
} catch (const meaning::Unsettled&) {
  return false;
}

Judgement by_ensures(const Contract& contract, std::string_view line, std::string_view reply) try {
  const meaning::Request request = meaning::parse_request(*contract, line);
  meaning::Values results;
  try {
    results = meaning::parse_reply(*contract, request.p, reply);
  } catch (const Error& refusal) {
    if (std::string_view(refusal.what()).find("past the limit") != std::string_view::npos)
      return {Judgement::Kind::unknown};
    return {Judgement::Kind::wrong, std::string("The reply cannot be read: ") + refusal.what() + "."};
  }
  const meaning::Compliance compliance = meaning::accepts(*contract, request.p, request.arguments, results);
  if (!compliance.met) return {Judgement::Kind::unknown, compliance.why};
  return *compliance.met ? Judgement{}
                         : Judgement{Judgement::Kind::wrong, "With this reply, " + compliance.why + "."};
} catch (const meaning::Unsettled&) {
  return {Judgement::Kind::unknown};
}

std::string reply_by_ensures(const Contract& contract, std::string_view line) try {
  const meaning::Request request = meaning::parse_request(*contract, line);
  const auto results = meaning::right_results(*contract, request.p, request.arguments);
  return results ? meaning::spell_results(*contract, request.p, *results) : "";
} catch (const meaning::Unsettled&) {
  return "";
}

/// Empty if the algorithm comes to no reply.
std::string reply_by_running(const Contract& contract, std::string_view line) try {
  return meaning::answer(*contract, line);
} catch (const Error&) {
  return "";
} catch (const meaning::Unsettled&) {
  return "";
}

void add_contract(cases::Operation& operation, const language::Declaration& declaration) {
  const Contract contract = declaration.algorithm;
  operation.admits = [contract, attributes = declaration.attributes](auto line) {
    return is_required(contract, attributes, line);
  };
  if (!contract->postconditions.empty()) {
    operation.judge = [contract](auto line, auto reply) { return by_ensures(contract, line, reply); };
    operation.example = [contract](auto line) { return reply_by_ensures(contract, line); };
    for (const language::Clause& clause : contract->postconditions)
      operation.demand += (operation.demand.empty() ? "a reply for which " : ", and ") + clause.text;
  } else if (contract->has_body()) {
    operation.judge = [contract](auto line, auto reply) -> Judgement {
      const std::string computed = reply_by_running(contract, line);
      if (computed.empty()) return {Judgement::Kind::unknown};
      return {reply == computed ? Judgement::Kind::right : Judgement::Kind::wrong};
    };
    operation.example = [contract](auto line) { return reply_by_running(contract, line); };
  }
}

}  // namespace

std::vector<cases::Operation> parse_spec(const std::string& text, const std::string& name) {
  std::vector<cases::Operation> all;
  const language::File file = language::parse_file(text, name);
  for (const language::Declaration& declaration : file.declarations) {
    if (!declaration.algorithm || declaration.algorithm->results == 0) continue;
    const language::Algorithm& algorithm = *declaration.algorithm;
    const auto spoken = std::span(algorithm.locals).first(algorithm.parameters + algorithm.results);
    if (std::any_of(spoken.begin(), spoken.end(),
                    [](const Local& local) { return local.type == Local::Type::list; }))
      continue;
    std::vector<cases::Parameter> parameters;
    std::vector<Sort> results;
    for (const Local& local : spoken.first(algorithm.parameters)) parameters.push_back(parameter_of(local));
    for (const Local& local : spoken.last(algorithm.results)) results.push_back(sort_of_result(local));
    add_contract(all.emplace_back(cases::declared(declaration.name, parameters, results)), declaration);
  }
  return all;
}

cases::Operation operation_in(const std::string& path, const std::string& name) {
  std::vector<std::string> names;
  for (cases::Operation& operation : parse_spec(io::read_text_file(path), path)) {
    if (operation.name == name) return std::move(operation);
    names.push_back(operation.name);
  }
  throw Error(path + " has no operation " + quote(name) + did_you_mean(name, names));
}

}  // namespace metallic::kit
