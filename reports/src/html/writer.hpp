#pragma once

#include "document/writer.hpp"

namespace metallic::reports {

/// One file that needs no other.
class HtmlWriter : public Writer {
 public:
  void title(const std::string& text) override;
  void banner(results::ExitStatus status, const std::string& text) override;
  void section(const std::string& text) override;
  void open_entry(const Rich& heading, const std::string& anchor,
                  const std::vector<std::string>& ids) override;
  void close_entry() override;
  void paragraph(const std::string& label, const Rich& text) override;
  void numbered(const std::string& label, const std::vector<Rich>& items) override;
  void table(const Table& table) override;
  void verbatim(const std::string& label, const std::string& text) override;
  void listing(const std::vector<results::ListingLine>& lines) override;
  void figure(const Drawing& drawing) override;
  std::string finish() override;

  /// The map of the claims and its filter.
  void overview(const Audit& audit) override;
  /// Every claim with its evidence, folded.
  void catalogue(const Audit& audit) override;

 private:
  void claim(const results::ClaimResult& result, const std::string& finding);

  std::string title_;
  std::string body_;
  bool has_filter_ = false;
};

std::string html_of(const Rich& rich);

extern const char* const kStyleSheet;
extern const char* const kFilterScript;

}  // namespace metallic::reports
