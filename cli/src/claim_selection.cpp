#include "claim_selection.hpp"

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>
#include <filesystem>

#include "metallic/claims/catalogue.hpp"
#include "metallic/error.hpp"
#include "metallic/text.hpp"

namespace metallic::cli {

bool is_file_of_claims(const std::string& word) { return boost::to_lower_copy(word).ends_with(".metallic"); }

Selection::Selection(const std::vector<std::string>& words) {
  for (const std::string& word : words) {
    // `Lemma 5` without quotes comes as two words.
    const bool goes_on = files.empty() && !ids.empty() && word.find_first_of("0123456789(") == 0 &&
                         ids.back().find_first_of("0123456789") == std::string::npos;
    if (is_file_of_claims(word)) {
      if (std::find(files.begin(), files.end(), word) == files.end()) files.push_back(word);
    } else if (std::error_code ignored;
               word.find('.') != std::string::npos && std::filesystem::is_regular_file(word, ignored)) {
      throw Error(quote(word) + " is a file; the name of a file of claims must end in .metallic");
    } else if (goes_on) {
      ids.back() += " " + word;
    } else {
      ids.push_back(word);
    }
  }
  own_ = claims::claims_in(files);
}

const claims::Claims& Selection::all() const { return files.empty() ? claims::catalogue() : own_; }

std::vector<const claims::Claim*> Selection::chosen() const { return claims::select(ids, all()); }

}  // namespace metallic::cli
