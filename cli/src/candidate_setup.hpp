#pragma once

#include <functional>
#include <memory>
#include <string>

#include "command.hpp"
#include "metallic/kit/fuzz.hpp"
#include "metallic/kit/program.hpp"
#include "metallic/kit/vocabulary.hpp"

namespace metallic::cli {

/// The candidate, the reference and the operations that the arguments of `fuzz` or `replay` name.
class CandidateSetup {
 public:
  using Work = std::function<results::FuzzRun(kit::Candidate&, const kit::Options&)>;

  /// Reads the file of --spec. `command` is `fuzz` or `replay`.
  CandidateSetup(std::string command, const Arguments& arguments);
  CandidateSetup(const CandidateSetup&) = delete;
  CandidateSetup& operator=(const CandidateSetup&) = delete;

  kit::Vocabulary& vocabulary() { return vocabulary_; }
  kit::Options& options() { return options_; }

  /// The named operations. For no names: those of --spec that can be judged, or else those that --python
  /// defines, or else the usual ones.
  kit::Operations operations(const std::vector<std::string>& names);

  /// Does the work with the candidate, showing its progress, and ends both programs. Throws `Error` if there
  /// is no candidate.
  results::FuzzRun run(const Work& work);

 private:
  kit::Seconds startup() const;
  kit::Program& candidate();
  std::string whole_command() const;

  std::string command_;
  const Arguments& arguments_;
  kit::Options options_;
  std::unique_ptr<kit::Program> reference_;
  kit::Vocabulary vocabulary_;
  std::unique_ptr<kit::Program> candidate_;
  /// What the file of --python has functions for, if it loads.
  std::optional<kit::Operations> defined_;
};

}  // namespace metallic::cli
