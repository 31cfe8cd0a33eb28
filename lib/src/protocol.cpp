#include "metallic/protocol.hpp"

#include <algorithm>

#include "metallic/arithmetic.hpp"
#include "metallic/decimal.hpp"
#include "metallic/distance.hpp"
#include "metallic/error.hpp"
#include "metallic/nearest.hpp"
#include "metallic/placement.hpp"
#include "metallic/text.hpp"
#include "split.hpp"

namespace metallic {
namespace {

/// The words of a request that follow the operation and p, counted from 0.
class Arguments {
 public:
  explicit Arguments(const std::vector<std::string_view>& words)
      : words_(words), system_(parse_system(words[1])) {}

  System system() const { return system_; }
  std::string_view text(std::size_t i) const { return words_[i + 2]; }
  std::int64_t integer(std::size_t i, std::string_view what) const { return parse_integer(text(i), what); }
  Word word(std::size_t i) const { return parse_word(system_, text(i)); }
  Code code(std::size_t i) const { return parse_code(system_, text(i)); }
  Tile tile(std::size_t i) const { return parse_tile(system_, text(i)); }
  StripTile strip_tile(std::size_t i) const { return parse_strip_tile(system_, text(i)); }
  PlacedTree tree() const { return parse_placed_tree(system_, text(0)); }
  Tiling tiling() const { return parse_tiling(text(0)); }

 private:
  const std::vector<std::string_view>& words_;
  System system_;
};

struct Operation {
  std::string name;
  std::string arguments;
  std::string (*reply)(const Arguments&);

  std::string form() const { return name + " " + arguments; }
};

const std::vector<Operation>& operations() {
  using A = const Arguments&;
  static const std::vector<Operation> all{
      {"encode", "P NUMBER", [](A a) { return to_string(code_of_decimal(a.system(), a.text(0))); }},
      {"decode", "P WORD", [](A a) { return decimal_of_word(a.word(0)); }},
      {"normalize", "P WORD", [](A a) { return to_string(normalize(a.word(0))); }},
      {"compare", "P A B", [](A a) { return std::to_string(compare(a.code(0), a.code(1))); }},
      {"add", "P A B", [](A a) { return to_string(add(a.code(0), a.code(1))); }},
      {"subtract", "P A B", [](A a) { return to_string(subtract(a.code(0), a.code(1))); }},
      {"increment", "P A", [](A a) { return to_string(increment(a.code(0))); }},
      {"decrement", "P A", [](A a) { return to_string(decrement(a.code(0))); }},
      {"complement", "P K B",
       [](A a) { return to_string(complement(static_cast<std::size_t>(a.integer(0, "K")), a.code(1))); }},
      {"status", "P TREE NODE", [](A a) { return to_string(status(a.tree(), a.code(1))); }},
      {"level", "P TREE NODE", [](A a) { return std::to_string(level(a.tree(), a.code(1))); }},
      {"father", "P TREE NODE", [](A a) { return to_string(father(a.tree(), a.code(1))); }},
      {"son", "P TREE NODE RANK",
       [](A a) { return to_string(son(a.tree(), a.code(1), a.integer(2, "the rank"))); }},
      {"path", "P TREE NODE", [](A a) { return path_to_string(path(a.tree(), a.code(1))); }},
      {"neighbour", "P Q TILE SIDE",
       [](A a) { return to_string(neighbour(a.tiling(), a.tile(1), a.integer(2, "the side"))); }},
      {"to-strip", "P TILE", [](A a) { return to_string(to_strip(a.tile(0))); }},
      {"from-strip", "P STRIPTILE", [](A a) { return to_string(from_strip(a.strip_tile(0))); }},
      {"strip-neighbour", "P Q STRIPTILE SIDE",
       [](A a) { return to_string(strip_neighbour(a.tiling(), a.strip_tile(1), a.integer(2, "the side"))); }},
      {"distance", "P Q TILE TILE",
       [](A a) { return std::to_string(distance(a.tiling(), a.tile(1), a.tile(2))); }},
      {"route", "P Q TILE TILE", [](A a) { return path_to_string(route(a.tiling(), a.tile(1), a.tile(2))); }},
  };
  return all;
}

const Operation& operation_named(std::string_view typed) {
  const std::string name = lower_case(typed);
  for (const Operation& operation : operations()) {
    if (operation.name == name) return operation;
  }
  std::vector<std::string> names;
  for (const Operation& operation : operations()) names.push_back(operation.name);
  throw Error("unknown operation " + quote(typed) +
              did_you_mean(typed, names, "; 'metallic eval --help' lists the operations"));
}

/// The bytes of the blank that `text` starts with, or 0. Text pasted from a page brings Unicode's spaces.
std::size_t blank_length(std::string_view text) {
  const char first = text.front();
  if (static_cast<unsigned char>(first) < 0x80)
    return first == ' ' || first == '\t' || first == '\r' || first == '\n' ? 1 : 0;
  for (const std::string_view space : {"\u00a0", "\u2002", "\u2003", "\u2004", "\u2005", "\u2006", "\u2007",
                                       "\u2008", "\u2009", "\u200a", "\u202f", "\u205f", "\u3000"}) {
    if (text.starts_with(space)) return space.size();
  }
  return 0;
}

}  // namespace

std::vector<std::string_view> request_words(std::string_view line) {
  constexpr std::size_t kMostWords = 64;
  std::vector<std::string_view> words;
  line = line.substr(0, line.find('#'));
  while (!line.empty() && words.size() < kMostWords) {
    std::size_t length = 0;
    while (length < line.size() && blank_length(line.substr(length)) == 0) ++length;
    if (length > 0) words.push_back(line.substr(0, length));
    line.remove_prefix(length > 0 ? length : blank_length(line));
  }
  return words;
}

std::string answer(std::string_view request) {
  const auto words = request_words(request);
  if (words.empty()) throw Error("the request is empty");
  const Operation& operation = operation_named(words[0]);
  const auto wanted = std::count(operation.arguments.begin(), operation.arguments.end(), ' ') + 2;
  if (std::ssize(words) != wanted) {
    throw Error((std::ssize(words) < wanted ? "missing argument" : "too many arguments") +
                (": the form is " + operation.form()));
  }
  return operation.reply(Arguments(words));
}

std::vector<std::string> request_forms() {
  std::vector<std::string> forms;
  for (const Operation& operation : operations()) forms.push_back(operation.form());
  return forms;
}

}  // namespace metallic
