#pragma once

#include <memory>
#include <string>
#include <vector>

#include "audit.hpp"
#include "document/rich.hpp"
#include "pictures/drawing.hpp"

namespace metallic::reports {

struct Table {
  struct Column {
    Rich title;
    /// Its width against the other columns, where the format does not find one itself.
    double share = 1;
  };

  std::vector<Column> columns;
  std::vector<std::vector<Rich>> rows{};
  /// Its cells are short and are compared down the columns, so it stays a grid on a narrow screen.
  bool is_grid = false;
};

/// A document in the making. What a report says is decided once, in document/; a writer only sets it.
class Writer {
 public:
  virtual ~Writer() = default;

  virtual void title(const std::string& text) = 0;
  virtual void banner(results::ExitStatus status, const std::string& text) = 0;
  virtual void section(const std::string& text) = 0;
  /// Opens the part on one finding or failure. `ids` are the claims that it concerns.
  virtual void open_entry(const Rich& heading, const std::string& anchor,
                          const std::vector<std::string>& ids) = 0;
  virtual void close_entry() {}
  /// The label may be empty.
  virtual void paragraph(const std::string& label, const Rich& text) = 0;
  virtual void numbered(const std::string& label, const std::vector<Rich>& items) = 0;
  virtual void table(const Table& table) = 0;
  /// Keeps its lines and its length.
  virtual void verbatim(const std::string& label, const std::string& text) = 0;
  /// The same for the text of a claim, with its changed lines marked.
  virtual void listing(const std::vector<results::ListingLine>& lines) = 0;
  virtual void figure(const Drawing& drawing) = 0;
  virtual std::string finish() = 0;

  /// Whether the document names the solver's version and counts cases, which differ between machines.
  virtual bool gives_particulars() const { return true; }
  /// What comes before the findings, and what after. By default: nothing, and tables of the verdicts.
  virtual void overview(const Audit& /*audit*/) {}
  virtual void catalogue(const Audit& audit);

  /// A paragraph, unless the text is empty.
  void field(const std::string& label, const Rich& text) {
    if (!text.empty()) paragraph(label, text);
  }
};

std::unique_ptr<Writer> html_writer();
std::unique_ptr<Writer> markdown_writer();
std::unique_ptr<Writer> latex_writer();

}  // namespace metallic::reports
