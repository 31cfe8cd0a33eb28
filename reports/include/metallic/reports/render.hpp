#pragma once

#include <string>
#include <vector>

#include "metallic/results/run.hpp"

namespace metallic::reports {

enum class Format { text, json, junit, markdown, latex, html };

/// The format that `name` gives, else the extension of `path`, else text. Throws `Error` for an unknown name.
Format choose_format(const std::string& name, const std::string& path);

enum class Order { gravest_first, paper };

/// How a result of `check` is shown to people.
struct Layout {
  /// Of the findings.
  Order order = Order::gravest_first;
  /// Only the counts and the gravest findings. As text, that fits 24 lines of 80 columns.
  bool summary = false;
};

/// Whether the run is an audit of the paper too large to be read on a terminal.
bool needs_summary(const results::Run& run);

std::string render(const results::Run& run, Format format, const Layout& layout = {});

/// For `explain`: one claim in full as text, with the result of its repair if it has one.
std::string explain(const results::ClaimResult& result, const results::ClaimResult* repair);

/// Prose as a terminal shows it.
std::string plain_text(const std::string& prose);

}  // namespace metallic::reports
