#include "metallic/kit/program.hpp"

#include "metallic/error.hpp"
#include "process/conversation.hpp"
#include "process/start_advice.hpp"

namespace metallic::kit {
namespace {

/// Time to write a profile or a coverage file.
constexpr Seconds kTimeToExit{1};
/// A later start may be slower than the one that was measured.
constexpr double kWarmUpMargin = 2;

bool wants_any(std::string_view /*reply*/) { return true; }

}  // namespace

Program::Program(std::vector<std::string> command, Seconds startup)
    : command_(std::move(command)), startup_(startup) {
  if (command_.empty()) throw Error("the candidate's command is missing: give it after --");
}

Program::~Program() {
  if (conversation_) conversation_->take_leave(kTimeToExit);
  restart();
}

Conversation& Program::running() {
  if (!conversation_)
    conversation_ =
        std::make_unique<Conversation>(command_, startup_, warm_up_.value_or(Seconds()), should_stop_);
  return *conversation_;
}

std::optional<Breakdown> Program::ask(const Lines& requests, Seconds patience, const OnReply& on_reply) {
  running().send(requests);
  auto broken = warm_up_ ? running().receive(requests.size(), patience, on_reply)
                         : first_contact(requests, patience, on_reply);
  if (broken && !(conversation_ && conversation_->first_reply_time()))
    broken->account += advice_on_silence(command_, *broken);
  return broken;
}

/// A launcher such as ssh reads its input at once, so silence after that may still be a slow start. Closing
/// the input tells this from a missing flush, whose reply then comes at once, and from a hang.
std::optional<Breakdown> Program::first_contact(const Lines& requests, Seconds patience,
                                                const OnReply& on_reply) {
  auto broken = running().receive(requests.size(), patience, on_reply);
  const auto first_reply_time = running().first_reply_time();
  warm_up_ = kWarmUpMargin * first_reply_time.value_or(Seconds());
  if (first_reply_time || !broken || broken->kind != Breakdown::Kind::timeout) return broken;
  if (broken->before_reading) {
    startup_ = {};
    return broken;
  }
  if (!answers_at_end_of_input({requests.front()}, startup_)) return broken;
  const Seconds needed = running().first_reply_time().value_or(Seconds());
  warm_up_ = kWarmUpMargin * needed;
  restart();
  return needed < patience / 2 ? broken : ask(requests, patience, on_reply);
}

void Program::restart() { conversation_.reset(); }

bool Program::answers_at_end_of_input(const Lines& requests, Seconds patience) {
  restart();
  running().send(requests);
  running().end_input();
  return !running().receive(requests.size(), patience, wants_any);
}

bool Program::has_surplus_output() const { return conversation_ && conversation_->has_surplus_output(); }

Usage Program::usage() { return running().usage(); }

std::string Program::stderr_tail() { return conversation_ ? conversation_->stderr_tail() : ""; }

}  // namespace metallic::kit
