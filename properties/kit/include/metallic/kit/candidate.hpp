#pragma once

#include <chrono>
#include <exception>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace metallic::kit {

using Seconds = std::chrono::duration<double>;

/// The reply with which a candidate declines a request.
inline constexpr std::string_view kUnsupported = "error unsupported";

/// Why a reply did not come.
struct Breakdown {
  enum class Kind { crash, timeout, flood };

  Kind kind;
  /// A sentence, such as "The candidate exited with status 1."
  std::string account;
  /// The start of a line that was never finished.
  std::string partial{};
  /// It happened before the candidate read anything, so no request is to blame.
  bool before_reading = false;
};

/// The run is to end early; see `Candidate::stop_when`.
class Stopped : public std::exception {};

/// What a candidate has had of the machine so far.
struct Usage {
  Seconds on_processor{};
  /// Ready to run, while the machine was busy with something else.
  Seconds kept_waiting{};
};

/// Something that answers the requests of the line protocol.
class Candidate {
 public:
  using Lines = std::vector<std::string_view>;
  /// Gets each reply in turn, and returns whether it wants the next.
  using OnReply = std::function<bool(std::string_view)>;

  virtual ~Candidate() = default;

  /// Sends the requests without waiting for replies in between. Each reply may take `patience`.
  /// After a breakdown, or once a reply is not wanted, only `restart` gets requests and replies in step.
  virtual std::optional<Breakdown> ask(const Lines& requests, Seconds patience, const OnReply& on_reply) = 0;

  /// Forgets every request so far, as far as it can.
  virtual void restart() {}
  /// Whether, started afresh, it answers in time when its input is closed behind these requests.
  virtual bool answers_at_end_of_input(const Lines& /*requests*/, Seconds /*patience*/) { return false; }
  /// Whether it has written more than the replies that were taken.
  virtual bool has_surplus_output() const { return false; }
  /// The last of what it wrote to standard error since the restart.
  virtual std::string stderr_tail() { return {}; }
  /// The words that start it; none for a function.
  virtual std::vector<std::string> command() const { return {}; }
  /// Zero where it cannot be told.
  virtual Usage usage() { return {}; }
  /// From now on, a wait for a reply ends by throwing `Stopped` within a second of the function being true.
  virtual void stop_when(const std::function<bool()>& /*should_stop*/) {}
};

/// From a request line to its reply, both without a line end.
using LineFunction = std::function<std::string(std::string_view)>;

/// A function in this process. An exception counts as a crash; a real crash or a hang is not caught.
class FunctionCandidate : public Candidate {
 public:
  explicit FunctionCandidate(LineFunction function) : function_(std::move(function)) {}

  std::optional<Breakdown> ask(const Lines& requests, Seconds patience, const OnReply& on_reply) override;
  Usage usage() override;

 private:
  LineFunction function_;
};

}  // namespace metallic::kit
