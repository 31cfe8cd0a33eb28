#include "metallic/kit/request.hpp"

#include <boost/algorithm/string/case_conv.hpp>

#include "judging/shape.hpp"
#include "metallic/kit/vocabulary.hpp"
#include "metallic/protocol.hpp"

namespace metallic::kit {

std::optional<Request> make_request(const cases::Operation& operation, const cases::Case& input) {
  auto line = operation.request(input);
  if (!line) return {};
  return Request{&operation, input, std::move(*line),
                 operation.expected != nullptr ? operation.expected(input) : ""};
}

Request parse_request(std::string_view line) { return Vocabulary().request(line); }

const cases::Operation& operation_named(std::string_view name) { return Vocabulary().named(name); }

Operations operations_named(const std::vector<std::string>& names) {
  if (!names.empty()) return Vocabulary().named(names);
  Operations usual;
  for (const cases::Operation& operation : cases::operations()) usual.push_back(&operation);
  return usual;
}

std::vector<std::string> argument_names(const cases::Operation& operation) {
  for (const std::string& form : request_forms()) {
    const auto words = request_words(form);
    if (operation.expected != nullptr && words[0] == operation.name) return {words.begin() + 1, words.end()};
  }
  std::vector<std::string> names{"P"};
  for (const cases::Parameter& parameter : operation.parameters) {
    const bool is_q = parameter.sort == cases::Sort::tiling;
    names.push_back(is_q ? "Q" : boost::to_upper_copy(std::string(name_of(parameter.sort))));
  }
  return names;
}

std::string form_of(const cases::Operation& operation) {
  std::string form = operation.name;
  for (const std::string& name : argument_names(operation)) form += " " + name;
  return form;
}

}  // namespace metallic::kit
