#include "metallic/kit/guess.hpp"

#include <algorithm>
#include <cctype>

#include "judging/shape.hpp"

namespace metallic::kit {
namespace {

using Form = std::vector<cases::Sort>;

/// Only codes can be read as codes and as nothing else, so they come before numbers.
std::vector<Form> usual_forms() {
  using enum cases::Sort;
  return {{code},
          {number},
          {tile},
          {code, code},
          {number, number},
          {code, number},
          {tree, node},
          {tiling, tile},
          {tile, tile},
          {code, code, code},
          {tree, node, node},
          {tiling, tile, tile}};
}

/// At p = 7. Earlier arguments are the larger, for a subtraction or a division.
std::string sample_request(const std::string& name, const Form& form) {
  std::string line = name + " 7";
  for (std::size_t i = 0; i < form.size(); ++i) {
    const std::string code = std::to_string(3 - i) + ".1.2";
    switch (form[i]) {
      case cases::Sort::number:
        line += " " + std::to_string(9 - i);
        break;
      case cases::Sort::tree:
        line += " white";
        break;
      case cases::Sort::tiling:
        line += " 4";
        break;
      default:
        line += (form[i] == cases::Sort::tile ? " 1:" : " ") + code;
    }
  }
  return line;
}

bool is_plausible_reply(std::string_view reply) {
  const Fields fields = split(reply, ".: ");
  return std::all_of(fields.begin(), fields.end(), [](std::string_view field) {
    return is_integer(field) || field == "white" || field == "black" || field == "true" || field == "false" ||
           field == "yes" || field == "no";
  });
}

}  // namespace

std::optional<cases::Operation> guess_operation(const std::string& name, Candidate& reference,
                                                Seconds timeout) {
  const auto fits_a_name = [](unsigned char c) { return std::isalnum(c) != 0 || c == '-' || c == '_'; };
  if (name.empty() || !std::all_of(name.begin(), name.end(), fits_a_name)) return {};
  std::vector<cases::Parameter> parameters;
  for (const Form& form : usual_forms()) {
    bool answered = false;
    const auto broken = reference.ask({sample_request(name, form)}, timeout, [&](std::string_view reply) {
      answered = is_plausible_reply(reply);
      return true;
    });
    if (broken || reference.has_surplus_output()) reference.restart();
    if (answered) {
      for (const cases::Sort sort : form) parameters.push_back({sort});
      return cases::declared(name, parameters, {cases::Sort::unknown});
    }
    // The run itself will name a reference that hangs or does not start as the culprit.
    if (broken && (broken->before_reading || broken->kind != Breakdown::Kind::crash))
      return cases::declared(name, std::vector<cases::Parameter>(1, {form[0]}), {cases::Sort::unknown});
  }
  return {};
}

}  // namespace metallic::kit
