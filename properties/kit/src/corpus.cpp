#include "metallic/kit/corpus.hpp"

#include <algorithm>
#include <filesystem>
#include <iomanip>
#include <sstream>

#include "metallic/error.hpp"
#include "metallic/io/files.hpp"
#include "metallic/kit/vocabulary.hpp"
#include "metallic/protocol.hpp"

namespace metallic::kit {
namespace {

namespace fs = std::filesystem;

/// FNV-1a. Unlike `std::hash` it is the same everywhere, so a committed file is not saved twice.
std::string fingerprint(const std::string& text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3;
  std::ostringstream hex;
  hex << std::hex << std::setw(16) << std::setfill('0') << hash;
  return hex.str();
}

std::vector<std::string> corpus_files(const std::string& folder) {
  std::vector<std::string> files;
  try {
    for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
      const fs::path& path = entry.path();
      if (entry.is_regular_file() && !path.filename().string().starts_with('.') && path.extension() != ".md")
        files.push_back(path);
    }
  } catch (const fs::filesystem_error& error) {
    throw Error("cannot read the corpus " + folder + ": " + error.code().message());
  }
  std::sort(files.begin(), files.end());
  return files;
}

/// Calls `visit` with each line that holds a request, and its number.
template <class Visit>
void for_each_request_line(std::string_view text, Visit visit) {
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    if (!request_words(line).empty()) visit(line, number);
    text.remove_prefix(std::min(text.size(), line.size() + 1));
  }
}

/// Counts first, since the oracles take long over so many requests.
void append_corpus(Vocabulary& vocabulary, Requests& requests, const std::string& text,
                   const std::string& name) {
  std::size_t count = requests.size();
  for_each_request_line(text, [&](std::string_view, std::size_t) {
    if (++count > kMostCorpusRequests)
      throw Error(name + " takes the corpus beyond the limit of " + std::to_string(kMostCorpusRequests) +
                  " requests");
  });
  for_each_request_line(text, [&](std::string_view line, std::size_t number) {
    try {
      requests.push_back(vocabulary.request(line));
    } catch (const Error& error) {
      throw Error(name + ", line " + std::to_string(number) + ": " + error.what());
    }
  });
}

/// Whether it is named as `save_to_corpus` names a file.
bool is_saved_failure(const std::string& file) {
  const std::string stem = fs::path(file).stem();
  const std::size_t dash = stem.rfind('-');
  return dash != std::string::npos && stem.size() - dash - 1 == fingerprint("").size();
}

bool knows_every_operation(const Vocabulary& vocabulary, const std::string& text) {
  bool known = true;
  for_each_request_line(text, [&](std::string_view line, std::size_t) {
    known = known && vocabulary.find(request_words(line)[0]) != nullptr;
  });
  return known;
}

}  // namespace

Requests Vocabulary::corpus(const std::string& text, const std::string& name) {
  Requests all;
  append_corpus(*this, all, text, name);
  return all;
}

Requests Vocabulary::corpus_folder(const std::string& folder, bool known_only) {
  Requests all;
  for (const std::string& file : corpus_files(folder)) {
    const std::string text = io::read_text_file(file);
    if (known_only && is_saved_failure(file) && !knows_every_operation(*this, text)) continue;
    append_corpus(*this, all, text, file);
  }
  return all;
}

Requests parse_corpus(const std::string& text, const std::string& name) {
  return Vocabulary().corpus(text, name);
}

Requests read_corpus_folder(const std::string& folder) { return Vocabulary().corpus_folder(folder); }

void create_corpus_folder(const std::string& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) throw Error("cannot use " + folder + " as a corpus folder: " + error.message());
}

std::string save_to_corpus(const std::string& folder, const Requests& requests) {
  std::string text;
  for (const Request& request : requests) text += request.line + "\n";
  std::string name = requests.back().operation->name;
  std::replace(name.begin(), name.end(), '/', '_');
  std::string path = fs::path(folder) / (name + "-" + fingerprint(text) + ".txt");
  io::write_file(path, text);
  return path;
}

}  // namespace metallic::kit
