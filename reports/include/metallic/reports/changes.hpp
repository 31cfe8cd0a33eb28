#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "metallic/reports/render.hpp"

namespace metallic::reports {

/// A claim, an operation or a formula on which two runs differ.
struct Change {
  std::string id;
  /// The verdicts. One is empty if its run does not have the id.
  std::string before;
  std::string after;

  /// A claim or formula that held is refuted, or the other way round.
  bool is_reversal() const;
  /// `reversed`, `changed`, `new` or `vanished`.
  std::string_view kind() const;
};

struct Changes {
  /// The name of the older result.
  std::string against;
  std::vector<Change> list{};

  std::size_t reversals() const;
};

/// Throws `Error` if the runs are of different kinds.
Changes changes_between(const results::Run& old, const std::string& old_name, const results::Run& now);

/// The run together with its changes.
std::string render(const results::Run& run, const Changes& changes, Format format, const Layout& layout = {});

}  // namespace metallic::reports
