#include "metallic/kit/vocabulary.hpp"

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>

#include "metallic/cases/reading.hpp"
#include "metallic/error.hpp"
#include "metallic/nearest.hpp"
#include "metallic/protocol.hpp"
#include "metallic/text.hpp"

namespace metallic::kit {
namespace {

const cases::Operation* find_among(const Operations& operations, std::string_view name) {
  const auto found = std::find_if(operations.begin(), operations.end(),
                                  [&](const auto* each) { return each->name == name; });
  return found == operations.end() ? nullptr : *found;
}

}  // namespace

Operations built_in_operations() {
  Operations all;
  for (const auto* group : {&cases::operations(), &cases::opt_in_operations()}) {
    for (const cases::Operation& operation : *group) all.push_back(&operation);
  }
  return all;
}

Operations Vocabulary::own() const {
  Operations all;
  for (const cases::Operation& operation : own_) all.push_back(&operation);
  return all;
}

const cases::Operation* Vocabulary::find(std::string_view name) const {
  const std::string lower = boost::to_lower_copy(std::string(name));
  if (const auto* exact = find_among(own(), name)) return exact;
  const auto* mine = find_among(own(), lower);
  return mine != nullptr ? mine : find_among(built_in_operations(), lower);
}

const cases::Operation& Vocabulary::named(std::string_view name) {
  if (const auto* known = find(name)) return *known;
  if (auto guessed = guess_ ? guess_(std::string(name)) : std::nullopt) return add(std::move(*guessed));
  std::vector<std::string> names;
  for (const Operations& group : {own(), built_in_operations()}) {
    for (const cases::Operation* operation : group) names.push_back(operation->name);
  }
  const std::string advice =
      "; to fuzz one of your own, declare it in a .metallic file and give that with --spec";
  throw Error("unknown operation " + quote(name) +
              (guess_ ? ", and the reference answers no usual request of that name" : "") +
              did_you_mean(name, names, advice));
}

Operations Vocabulary::named(const std::vector<std::string>& names) {
  Operations wanted;
  for (const std::string& name : names) wanted.push_back(&named(name));
  Operations chosen = built_in_operations();
  for (const cases::Operation& operation : own_) chosen.push_back(&operation);
  std::erase_if(chosen,
                [&](const auto* each) { return std::count(wanted.begin(), wanted.end(), each) == 0; });
  return chosen;
}

Request Vocabulary::request(std::string_view line) {
  const auto words = request_words(line);
  if (words.empty()) throw Error("the request is empty");
  const cases::Operation& operation = named(words[0]);
  if (words.size() != operation.parameters.size() + 2)
    throw Error("the form of the request is " + form_of(operation));
  auto made = make_request(operation, cases::read_case(operation, std::span(words).subspan(1)));
  if (made) return std::move(*made);
  throw Error(quote(line) + " is no valid request: " +
              (operation.admits ? "it does not meet what " + operation.name + " requires"
                                : "an argument is out of range for the others"));
}

}  // namespace metallic::kit
