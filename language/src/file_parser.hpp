#pragma once

#include "emitter.hpp"
#include "metallic/language/file.hpp"
#include "parser.hpp"

namespace metallic::language {

/// No word of a file is reserved: each is a keyword only where a keyword can stand.
class FileParser : private Parser {
 public:
  explicit FileParser(const std::string& text);

  std::vector<Declaration> declarations();

 private:
  struct Edit {
    std::size_t offset;
    std::string from;
    std::string to;
  };
  /// What the attributes of one declaration have said.
  struct Header {
    Declaration declared{};
    std::string called{};
    std::vector<Edit> replacements{};
    std::vector<Edit> allowances{};
    /// Where the attributes stand in the text.
    std::vector<std::pair<std::size_t, std::size_t>> spans{};
  };

  // declarations.cpp
  void begin_declaration();
  std::string identifier();
  void claim(Header& header);
  std::string prelude() const;
  std::string text_from(std::size_t offset) const;
  std::string phrase_from(std::size_t offset) const;
  std::size_t line_of(std::size_t offset) const;

  // algorithm_texts.cpp
  void algorithm(Header& header, bool has_body);
  std::shared_ptr<const Algorithm> parsed_again(const std::string& text, const Header& header,
                                                std::size_t blamed);
  void offer_for_calls(const Header& header);

  // attributes.cpp
  void attributes(Header& header);
  bool attribute(Header& header);
  bool erratum_attribute(Attributes& attributes);
  std::string quoted_text();
  Edit edit(std::string_view between);
  std::string one_of(const std::vector<std::string>& words);
  std::int64_t small_literal(std::int64_t low, std::int64_t high);

  // signature.cpp
  std::shared_ptr<const Algorithm> signature_and_body(Header& header, bool has_body);
  void typed_names();
  Local type();
  Limit limit();
  enum class Moment { start, end, loop };
  Clause open_clause(Moment moment);
  void close_clause(Clause& clause, const Formula& formula, std::size_t offset);
  Clause clause(Moment moment);
  Measure measure(bool increases);

  // statements.cpp
  void statements();
  void statement();
  void conditional();
  void while_loop();
  void for_loop();
  Emitter::Exits loop_body(std::size_t loop);
  void assignment();
  void expect_end(std::string_view what);
  void begin_statement(std::size_t offset);

  // expressions.cpp
  std::optional<std::size_t> find_local(const std::string& name) const;
  Tree expression();
  Tree logical(Tree::Kind kind);
  Tree negated();
  Tree relation();
  Tree membership(const Tree& element);
  Tree arithmetic(bool additive);
  Tree operand();
  Tree named_operand();
  Tree function(const Token& name);
  Tree defined(const Token& name, const Definition& definition, std::vector<Tree> arguments);
  Tree copied(const Tree& tree);

  /// The file, and after it the texts of amended algorithms.
  std::string text_;
  std::vector<std::size_t> line_starts_;
  std::vector<Declaration> declarations_;
  std::size_t symbols_in_file_ = 0;
  std::map<std::string, std::shared_ptr<const Algorithm>> callees_;

  // Of the algorithm at hand.
  Algorithm algorithm_;
  Emitter emitter_{algorithm_};
  std::vector<std::size_t> visible_;
  std::vector<Emitter::Exits> loop_exits_;
  std::map<std::string, Tree> arguments_;
};

}  // namespace metallic::language
