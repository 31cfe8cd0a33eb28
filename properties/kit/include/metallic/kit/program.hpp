#pragma once

#include <memory>

#include "metallic/kit/candidate.hpp"

namespace metallic::kit {

class Conversation;

/// A program that reads requests on standard input and replies on standard output. It is started without
/// a shell. However this process ends, the program and everything it started are killed.
class Program : public Candidate {
 public:
  /// `startup` is the time it may take to get going, which is not counted against a reply.
  Program(std::vector<std::string> command, Seconds startup);
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;
  /// Closes its input and gives it a moment to exit by itself.
  ~Program() override;

  /// Throws `Error` if the program cannot be started.
  std::optional<Breakdown> ask(const Lines& requests, Seconds patience, const OnReply& on_reply) override;
  void restart() override;
  bool answers_at_end_of_input(const Lines& requests, Seconds patience) override;
  bool has_surplus_output() const override;
  std::string stderr_tail() override;
  std::vector<std::string> command() const override { return command_; }
  Usage usage() override;
  void stop_when(const std::function<bool()>& should_stop) override { should_stop_ = should_stop; }

 private:
  std::optional<Breakdown> first_contact(const Lines& requests, Seconds patience, const OnReply& on_reply);
  Conversation& running();

  std::vector<std::string> command_;
  Seconds startup_;
  /// Added to the wait for the first reply of each start. The first start measures it.
  std::optional<Seconds> warm_up_;
  std::unique_ptr<Conversation> conversation_;
  std::function<bool()> should_stop_;
};

}  // namespace metallic::kit
