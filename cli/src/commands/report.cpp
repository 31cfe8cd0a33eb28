#include "claim_selection.hpp"
#include "metallic/error.hpp"
#include "metallic/reports/changes.hpp"
#include "metallic/reports/merge.hpp"
#include "metallic/reports/read.hpp"
#include "shared_options.hpp"

namespace metallic::cli {
namespace {

reports::SavedRun saved_run(const std::string& path) {
  constexpr std::size_t kLargestResult = std::size_t{16} << 20;
  if (is_file_of_claims(path))
    throw Error(
        path +
        " holds claims, and report takes their result: save one with 'metallic check FILE -o RESULT.json'");
  const std::string name = path == "-" ? "standard input" : path;
  return {name, reports::read_run(io::read_text_file(path, kLargestResult), name)};
}

results::Run merged_run(const std::vector<std::string>& paths) {
  if (paths.empty())
    throw Error("report needs a saved result, such as that of 'metallic check -o audit.json'");
  std::vector<reports::SavedRun> parts;
  parts.reserve(paths.size());
  for (const std::string& path : paths) parts.push_back(saved_run(path));
  return reports::merge(parts);
}

ExitStatus run_report(const Arguments& arguments) {
  ResultWriter writer(arguments);
  const results::Run run = merged_run(arguments.positional);
  if (!arguments.has("--against")) return writer.write(run);
  const reports::SavedRun old = saved_run(arguments.text("--against"));
  const reports::Changes changes = reports::changes_between(old.run, old.name, run);
  writer.write(run, changes);
  return changes.reversals() > 0 ? ExitStatus::failure : exit_status(run);
}

}  // namespace

Command report_command() {
  return {.name = "report",
          .summary = "Merge saved results and render them, without running anything",
          .positional = "RESULT",
          .positional_help = "JSON files from check, fuzz or prove; - is standard input",
          .options = {{"--against", "OLD", "List the verdicts that differ from those of an older result"},
                      order_option(),
                      summary_option(),
                      format_option(),
                      output_option()},
          .footer = R"(Examples:
  metallic report audit.json -o audit.html
  metallic report audit.json --order paper -o corrigendum.tex
  metallic report shard-*.json -o audit.json
  metallic report audit.json --against last-week.json

The exit status is that of the result: 3 if a shard is missing, and 1 if --against finds
that a claim which held is refuted, or the other way round.)",
          .run = run_report};
}

}  // namespace metallic::cli
