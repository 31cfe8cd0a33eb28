#pragma once

#include <map>
#include <mutex>

#include "metallic/claims/text.hpp"
#include "metallic/meaning/evaluate.hpp"
#include "metallic/proofs/decide.hpp"

namespace metallic::claims {

/// What the claims of one file share.
struct TextFile {
  language::File file{};
  Author author = Author::user;
  /// An algorithm's conditions are those of its callers too. By algorithm, condition and range of p.
  mutable std::map<std::tuple<const language::Algorithm*, std::size_t, std::int64_t, std::int64_t>,
                   proofs::Decision>
      decided{};
  mutable std::mutex deciding{};
};

struct Text {
  std::shared_ptr<const TextFile> source;
  const language::Declaration* declared;
  /// Of a claim: the inputs that its equations give, which are not drawn.
  std::vector<bool> determined{};
  /// Whether it was expected only to hold, proved or not.
  bool is_content_with_tests = false;
};

/// Each sets the domain and the check.
void test_as_formula(Claim& claim, Text& text);
void test_as_algorithm(Claim& claim, const Text& text);

/// The claim over the inputs that are drawn, and the whole case for one of its cases.
Claim drawn_part_of(const Claim& claim);
std::optional<cases::Case> completed(const Claim& claim, const cases::Case& drawn);

/// A model of the formula as a case. Nothing if a value is too large for one.
std::optional<cases::Case> case_of(const Claim& claim, const meaning::Assignment& model);
/// For a case that the brief search of the oracles leaves open.
Outcome decide_case(const Claim& claim, const cases::Case& input, std::chrono::milliseconds time);
results::Discrepancy formula_discrepancy(const language::Statement& statement, const meaning::Assignment& at);

/// How a user's text may say something else than was meant.
std::vector<std::string> warnings_about(const Claim& claim, const cases::PList& p_list,
                                        const results::ClaimResult& result);

/// Lines that stand in the body of `text` and not in that of `original` are marked.
std::vector<results::ListingLine> listing_of(const std::string& text, const std::string& original);

}  // namespace metallic::claims
