#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "engine.hpp"
#include "metallic/error.hpp"
#include "metallic/proofs/library.hpp"
#include "metallic/text.hpp"
#include "text.hpp"

namespace metallic::claims {
namespace {

template <class Enum>
Enum named(const std::string& name, std::initializer_list<Enum> values) {
  return *std::find_if(values.begin(), values.end(), [&](Enum value) { return name_of(value) == name; });
}

std::string in_one_line(const std::string& text) {
  std::string line;
  for (const char byte : text) {
    if (byte != ' ' && byte != '\n' && byte != '\t')
      line += byte;
    else if (!line.ends_with(' '))
      line += ' ';
  }
  return line;
}

std::string statement_of(const language::Declaration& declared) {
  if (!declared.attributes.description.empty()) return declared.attributes.description;
  if (declared.statement) return in_one_line(declared.text);
  const auto joined = [](const std::vector<language::Clause>& clauses) {
    std::string text;
    for (const language::Clause& clause : clauses) text += (text.empty() ? "" : ", and ") + clause.text;
    return text;
  };
  const std::string before = joined(declared.algorithm->preconditions);
  const std::string after = joined(declared.algorithm->postconditions);
  return (before.empty() ? "It" : "If " + before + ", it") + " stops without a fault" +
         (after.empty() ? "" : ", with " + after) + ".";
}

void check_references(const language::File& file, const language::Declaration& declared) {
  const auto refuse = [&](const std::string& what) {
    throw Error(fmt::format("{}:{}:1: {}", file.name, declared.line, what));
  };
  for (const std::string& lemma : declared.attributes.lemmas) {
    const std::vector<std::string> names = proofs::Library::standard().names();
    if (std::find(names.begin(), names.end(), lemma) == names.end())
      refuse("there is no lemma " + quote(lemma));
  }
  for (const std::string& other : {declared.attributes.repairs, declared.attributes.repair}) {
    if (!other.empty() && file.find(other) == nullptr) refuse("the file declares no " + quote(other));
  }
  if (!declared.attributes.twin_from.empty() &&
      (!declared.statement || declared.text.find(declared.attributes.twin_from) == std::string::npos))
    refuse("the twin changes nothing in a formula");
}

Claim claim_of(const std::shared_ptr<const TextFile>& source, const language::Declaration& declared) {
  const language::Attributes& attributes = declared.attributes;
  const bool is_users = source->author == Author::user;
  Claim claim{.id = declared.name,
              .form = is_users                 ? Form::user
                      : attributes.is_repaired ? Form::repaired
                                               : Form::printed,
              .statement = statement_of(declared),
              .readings = attributes.readings,
              .p_range = {attributes.lowest_p, attributes.highest_p},
              .case_scale = static_cast<double>(attributes.cases),
              .proof = {declared.prelude + declared.text,
                        {attributes.twin_from, attributes.twin_to},
                        attributes.lemmas},
              .recorded = is_users ? Verdict::tested : Verdict::proved,
              .source = std::filesystem::path(source->file.name).stem().string()};
  if (attributes.longest > 0)
    claim.length_scale =
        static_cast<double>(attributes.longest) / static_cast<double>(budget_of(Effort::normal).max_length);
  if (!attributes.repair.empty()) {
    claim.recorded = Verdict::refuted;
    claim.erratum = {attributes.repair, attributes.change,
                     named(attributes.severity, {Severity::slip, Severity::edge, Severity::error}),
                     attributes.finding};
  }
  if (!attributes.expect.empty())
    claim.recorded = named(attributes.expect, {Verdict::proved, Verdict::tested, Verdict::refuted});
  if (is_users || declared.algorithm) {
    const language::Declaration* original = source->file.find(attributes.repairs);
    claim.listing = listing_of(declared.text, original != nullptr ? original->text : declared.text);
  }
  Text text{source, &declared, {}, attributes.expect.empty() && claim.recorded == Verdict::tested};
  declared.statement ? test_as_formula(claim, text) : test_as_algorithm(claim, text);
  claim.text = std::make_shared<Text>(std::move(text));
  return claim;
}

}  // namespace

Claims claims_of(language::File file, Author author) {
  const auto source = std::make_shared<TextFile>();
  source->file = std::move(file);
  source->author = author;
  Claims claims;
  for (const language::Declaration& declared : source->file.declarations) {
    check_references(source->file, declared);
    if (declared.statement || declared.algorithm->has_body()) claims.push_back(claim_of(source, declared));
  }
  return claims;
}

const language::Declaration& declaration_of(const Claim& claim) { return *claim.text->declared; }

}  // namespace metallic::claims
