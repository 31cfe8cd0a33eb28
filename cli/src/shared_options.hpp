#pragma once

#include <cstdint>

#include "command.hpp"
#include "metallic/cases/p_list.hpp"
#include "metallic/io/files.hpp"
#include "metallic/reports/changes.hpp"
#include "metallic/reports/render.hpp"

// Options that mean the same in several commands.
namespace metallic::cli {

Option p_list_option();
cases::PList p_list_of(const Arguments& arguments);

Option seed_option();
std::uint64_t seed_of(const Arguments& arguments);

Option format_option();
Option output_option();
Option order_option();
Option summary_option();
/// Throws `Error` if neither --format nor the extension of -o tells it. No extension means text.
reports::Format format_of(const Arguments& arguments);

/// Where --format and -o send a result, in the layout of --order and --summary. Unless a format is named, a
/// terminal gets only the summary of a large audit. Make it before the work, so that a bad path fails at
/// once.
class ResultWriter {
 public:
  explicit ResultWriter(const Arguments& arguments);

  /// When the result goes to a file, standard output gets its text form. The result of an interrupted
  /// run replaces no file: it goes beside it, and standard error says where.
  ExitStatus write(const results::Run& run);
  /// Likewise, with what has changed since an older run.
  void write(const results::Run& run, const reports::Changes& changes);
  /// Likewise, for a report that is no run.
  void write_rendered(const std::function<std::string(reports::Format)>& render);

 private:
  void write_run(const results::Run& run, const reports::Changes* changes);

  reports::Format format_;
  reports::Layout layout_;
  bool names_format_;
  io::Output output_;
};

}  // namespace metallic::cli
