#pragma once

#include <cstdint>

#include "command.hpp"
#include "metallic/cases/p_list.hpp"
#include "metallic/io/files.hpp"
#include "metallic/reports/render.hpp"

// Options that mean the same in several commands.
namespace metallic::cli {

Option p_list_option();
cases::PList p_list_of(const Arguments& arguments);

Option seed_option();
std::uint64_t seed_of(const Arguments& arguments);

Option format_option();
Option output_option();
/// Throws `Error` if neither --format nor the extension of -o tells it. No extension means text.
reports::Format format_of(const Arguments& arguments);

/// Where --format and -o send a result. Make it before the work, so that a bad path fails at once.
class ResultWriter {
 public:
  explicit ResultWriter(const Arguments& arguments);

  /// When the result goes to a file, standard output gets its text form. The result of an interrupted
  /// run replaces no file: it goes beside it, and standard error says where.
  ExitStatus write(const results::Run& run);
  /// Likewise, for a report that holds more than a run.
  void write_rendered(const std::function<std::string(reports::Format)>& render);

 private:
  reports::Format format_;
  io::Output output_;
};

}  // namespace metallic::cli
