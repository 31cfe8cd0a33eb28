#include <algorithm>
#include <cctype>
#include <map>
#include <set>

#include "metallic/claims/catalogue.hpp"
#include "metallic/error.hpp"
#include "metallic/nearest.hpp"
#include "metallic/text.hpp"

namespace metallic::claims {
namespace {

/// `Eq. (9)` becomes `equation-9`.
std::string plain_spelling(const std::string& id) {
  static const std::map<std::string, std::string> words{
      {"eq", "equation"},   {"eqn", "equation"},   {"rule", "equation"}, {"rules", "equation"},
      {"alg", "algorithm"}, {"algo", "algorithm"}, {"thm", "theorem"},   {"th", "theorem"},
      {"lem", "lemma"},     {"cor", "corollary"},  {"tab", "table"},     {"fig", "figure"}};
  const std::size_t slash = std::min(id.find('/'), id.size());
  std::string word;
  std::string rest;
  for (const char byte : id.substr(0, slash)) {
    const auto code = static_cast<unsigned char>(byte);
    if (std::isalpha(code) != 0 && rest.empty())
      word += static_cast<char>(std::tolower(code));
    else if (std::isalnum(code) != 0)
      rest += (rest.empty() ? "-" : "") + std::string(1, static_cast<char>(std::tolower(code)));
    else if (!rest.ends_with('-'))
      rest += '-';
  }
  if (rest.ends_with('-')) rest.pop_back();
  if (word.empty() && id.starts_with('(')) word = "equation";
  return (words.contains(word) ? words.at(word) : word) + rest +
         id.substr(slash, id.size() - slash - (id.ends_with('/') ? 1 : 0));
}

std::vector<const Claim*> chosen_by(const std::string& id, const Claims& among) {
  // These are checked under the lemma that they belong to.
  static const std::map<std::string, std::string> homes{
      {"table-4", "lemma-7"}, {"equation-18", "lemma-5"}, {"equation-17", "theorem-5/rule-17"}};
  const std::string plain = plain_spelling(id);
  const std::size_t slash = std::min(plain.find('/'), plain.size());
  const auto home = homes.find(plain.substr(0, slash));
  std::vector<const Claim*> chosen;
  for (const std::string& prefix :
       {id, plain, home != homes.end() ? home->second + plain.substr(slash) : plain}) {
    for (const Claim& claim : among) {
      if (claim.id == prefix || claim.id.starts_with(prefix + "/")) chosen.push_back(&claim);
    }
    if (!chosen.empty()) return chosen;
  }
  for (const Claim& claim : among) {
    if (!claim.place.item.empty() && plain_spelling(claim.place.item) == plain) chosen.push_back(&claim);
  }
  return chosen;
}

[[noreturn]] void refuse_id(const std::string& id, const Claims& among) {
  std::vector<std::string> names;
  for (const Claim& claim : among)
    names.insert(names.end(), {claim.id.substr(0, claim.id.find('/')), claim.id});
  throw Error("no claim or source is called " + quote(id) +
              did_you_mean(id, names, "; 'metallic list' shows them"));
}

}  // namespace

std::vector<const Claim*> select(const std::vector<std::string>& ids, const Claims& among) {
  std::set<const Claim*> chosen;
  for (const std::string& id : ids) {
    const std::vector<const Claim*> own = chosen_by(id, among);
    if (own.empty()) refuse_id(id, among);
    chosen.insert(own.begin(), own.end());
  }
  std::vector<const Claim*> in_order;
  for (const Claim& claim : among) {
    if (ids.empty() || chosen.contains(&claim)) in_order.push_back(&claim);
  }
  return in_order;
}

const Claim* find_claim(const std::string& id, const Claims& among) {
  for (const std::string& spelling : {id, plain_spelling(id)}) {
    const auto found =
        std::find_if(among.begin(), among.end(), [&](const Claim& claim) { return claim.id == spelling; });
    if (found != among.end()) return &*found;
  }
  return nullptr;
}

}  // namespace metallic::claims
