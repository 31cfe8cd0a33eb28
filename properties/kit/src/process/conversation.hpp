#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "metallic/kit/candidate.hpp"
#include "process/descriptor.hpp"
#include "process/keeper.hpp"
#include "stopwatch.hpp"

namespace metallic::kit {

/// One run of a program, from its start until it is killed. No call blocks for longer than it is told to.
class Conversation {
 public:
  /// The wait for the first reply does not run, for up to `startup`, while the program has read nothing,
  /// and it is longer by `warm_up`. `should_stop` may be empty, and outlives the conversation.
  Conversation(const std::vector<std::string>& command, Seconds startup, Seconds warm_up,
               const std::function<bool()>& should_stop);

  /// Queues the requests. They are written while replies are awaited.
  void send(const Candidate::Lines& requests);
  /// Closes the program's input once the queue is written.
  void end_input();
  std::optional<Breakdown> receive(std::size_t count, Seconds patience, const Candidate::OnReply& on_reply);
  /// Ends the input and waits for the program to exit.
  void take_leave(Seconds patience);

  bool has_surplus_output() const { return consumed_ < received_.size(); }
  std::string stderr_tail();
  /// Of the processes that there were at the first call.
  Usage usage();
  /// From the start to the first reply, if there was one.
  std::optional<Seconds> first_reply_time() const { return first_reply_time_; }

 private:
  /// Returns once a whole line is in `received_`, or else why not.
  std::optional<Breakdown> await_line(Seconds patience);
  /// Moves whatever bytes are ready, waiting up to `wait` for some. Returns whether output came.
  bool pump(Seconds wait);
  void write_queued();
  void read_errors();
  bool has_read_input() const;
  Breakdown crash(Seconds patience);
  Breakdown breakdown(Breakdown::Kind kind, const std::string& account) const;

  Seconds startup_;
  Seconds warm_up_;
  const std::function<bool()>& should_stop_;
  /// The harness keeps the reading end open too. So a write never raises SIGPIPE, and unread input shows.
  Pipe input_;
  Pipe output_;
  Pipe errors_;
  Keeper keeper_;
  Stopwatch age_;

  std::string queued_;
  bool input_ends_ = false;
  std::size_t written_ = 0;
  std::string received_;
  std::size_t consumed_ = 0;
  std::string error_tail_;
  std::optional<std::string> ending_;
  std::optional<Seconds> first_reply_time_;
  std::vector<pid_t> members_;
};

}  // namespace metallic::kit
