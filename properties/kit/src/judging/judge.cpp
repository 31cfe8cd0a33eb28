#include "judging/judge.hpp"

#include "judging/difference.hpp"
#include "judging/shape.hpp"

namespace metallic::kit {
namespace {

Judgement by_equality(std::string_view expected, std::string_view reply) {
  return {reply == expected ? Judgement::Kind::right : Judgement::Kind::wrong};
}

/// A judge gets only replies whose words are values of their sorts.
std::string why_out_of_sort(const Request& request, std::string_view reply) {
  using cases::Sort;
  const Fields words = split(reply, " ");
  for (std::size_t i = 0; i < request.operation->results.size(); ++i) {
    const Sort sort = request.operation->results[i];
    if (sort == Sort::node && words[i] == "0") return "The reply is 0, which is no node.";
    if (sort == Sort::number && words[i].starts_with('-')) return "A number is 0 or more.";
    if (sort != Sort::code && sort != Sort::node && sort != Sort::word && sort != Sort::tile) continue;
    const std::string_view digits = words[i].substr(words[i].rfind(':') + 1);
    if (std::string why = why_no_code(request.input.p, digits, sort == Sort::word); !why.empty()) return why;
  }
  return "";
}

}  // namespace

Judgement judged_without_reference(const Request& request, std::string_view reply) {
  const cases::Operation& operation = *request.operation;
  if (!operation.judge) {
    if (operation.expected == nullptr) return {Judgement::Kind::unknown};
    return by_equality(operation.expected(request.input), reply);
  }
  if (!has_shape_of_reply(operation, reply) || has_leading_zeros(reply)) return {Judgement::Kind::wrong};
  if (std::string why = why_out_of_sort(request, reply); !why.empty()) return {Judgement::Kind::wrong, why};
  return operation.judge(request.line, reply);
}

Judgement judged(const Request& request, std::string_view reply) {
  const cases::Operation& operation = *request.operation;
  if (!operation.judge) return by_equality(request.expected, reply);
  const bool is_built_in = operation.expected != nullptr;
  if (is_built_in && reply == request.expected) return {};
  Judgement own = judged_without_reference(request, reply);
  if (!request.by_reference || own.kind == Judgement::Kind::wrong) return own;
  // Two shortest routes are as good as each other. A contract may be weaker than its author's reference.
  if (is_built_in && judged_without_reference(request, request.expected).kind == Judgement::Kind::right)
    return own;
  return by_equality(request.expected, reply);
}

}  // namespace metallic::kit
