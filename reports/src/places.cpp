#include "places.hpp"

#include <algorithm>

#include "strings.hpp"

namespace metallic::reports {
namespace {

/// Such as `proof of Lemma 5` and `text after equation (9)`.
std::string part_of_item(const results::Place& place) {
  if (place.part.empty() || place.item.empty()) return place.part + place.item;
  return place.part + (place.part.starts_with("text ") ? " " : " of ") + place.item;
}

/// The abstract, for one, has a name and no number.
std::string section_title(const std::string& section) {
  const bool is_numbered = section.find_first_of("0123456789") == 0;
  return is_numbered ? "Section " + section : capitalised(section);
}

}  // namespace

bool is_known(const results::Place& place) {
  return !place.section.empty() || !place.item.empty() || !place.part.empty() || place.line != 0;
}

std::string capitalised(std::string text) {
  if (!text.empty() && 'a' <= text[0] && text[0] <= 'z') text[0] = static_cast<char>(text[0] - 'a' + 'A');
  return text;
}

std::string source_title(const results::ClaimInfo& claim) {
  if (claim.form == results::Form::user) return claim.source;
  std::string title = claim.source;
  std::replace(title.begin(), title.end(), '-', ' ');
  const std::string rest = title.substr(title.find(' ') + 1);
  if (title.starts_with("equation ")) return "Equation (" + rest + ")";
  if (!title.starts_with("remark ")) return capitalised(title);
  return (claim.place.section.empty() ? "Text" : section_title(claim.place.section)) + ", on " + rest;
}

std::string place_title(const results::ClaimInfo& claim) {
  const results::Place& place = claim.place;
  if (place.item.empty()) return place.section.empty() ? source_title(claim) : section_title(place.section);
  return capitalised(place.part == "statement" ? place.item : part_of_item(place));
}

std::string place_phrase(const results::Place& place) {
  Lines parts{section_title(place.section), part_of_item(place)};
  std::erase(parts, "");
  return capitalised(joined(parts, ", "));
}

std::string full_place_phrase(const results::Place& place) {
  if (place.line <= 0) return place_phrase(place);
  return place_phrase(place) + " (line " + std::to_string(place.line) + ")";
}

std::string place_phrase(const results::ClaimInfo& claim) {
  const std::string phrase = place_phrase(claim.place);
  return phrase.empty() ? source_title(claim) : phrase;
}

}  // namespace metallic::reports
