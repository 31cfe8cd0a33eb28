#pragma once

#include <string>

#include "metallic/kit/request.hpp"

// Saved failures as plain protocol lines. Every problem is an `Error` that names the file.
namespace metallic::kit {

inline constexpr std::size_t kMostCorpusRequests = 200'000;

/// One request a line; blank lines and `#` comments are passed over. `name` is for messages.
Requests parse_corpus(const std::string& text, const std::string& name);

/// The files of a folder in the order of their names, without hidden files and Markdown.
Requests read_corpus_folder(const std::string& folder);

/// Makes the folder if it is missing.
void create_corpus_folder(const std::string& folder);

/// Writes the requests to a file that is named after its content, and returns its path.
std::string save_to_corpus(const std::string& folder, const Requests& requests);

}  // namespace metallic::kit
