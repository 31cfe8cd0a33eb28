#include "process/conversation.hpp"

#include <poll.h>
#include <sys/ioctl.h>

#include <algorithm>
#include <cmath>

#include "process/processes.hpp"

namespace metallic::kit {
namespace {

/// Ten times the longest right reply.
constexpr std::size_t kLongestReply = std::size_t{1} << 20;
constexpr std::size_t kTailBytes = 2000;
constexpr std::size_t kPartialBytes = 200;
constexpr Seconds kStartupPoll{0.01};

/// Appends what is ready and returns whether there was any. Closes the descriptor at the end of its data.
bool read_ready(Descriptor& source, std::string& text) {
  if (!source.is_open()) return false;
  std::array<char, 1 << 16> chunk;
  const ssize_t count = ::read(source.get(), chunk.data(), chunk.size());
  if (count == 0) source.close();
  if (count > 0) text.append(chunk.data(), static_cast<std::size_t>(count));
  return count > 0;
}

}  // namespace

Conversation::Conversation(const std::vector<std::string>& command, Seconds startup, Seconds warm_up,
                           const std::function<bool()>& should_stop)
    : startup_(startup),
      warm_up_(warm_up),
      should_stop_(should_stop),
      keeper_(command, {input_.reading.get(), output_.writing.get(), errors_.writing.get()}) {
  output_.writing.close();
  errors_.writing.close();
  for (const Descriptor* ours : {&input_.writing, &output_.reading, &errors_.reading}) ours->never_block();
}

void Conversation::send(const Candidate::Lines& requests) {
  for (const std::string_view request : requests) (queued_ += request) += '\n';
  write_queued();
}

void Conversation::end_input() {
  input_ends_ = true;
  write_queued();
}

std::optional<Breakdown> Conversation::receive(std::size_t count, Seconds patience,
                                               const Candidate::OnReply& on_reply) {
  for (std::size_t i = 0; i < count; ++i) {
    if (auto broken = await_line(patience)) return broken;
    if (!first_reply_time_) first_reply_time_ = age_.elapsed();
    const std::size_t start = std::exchange(consumed_, received_.find('\n', consumed_) + 1);
    if (!on_reply(std::string_view(received_).substr(start, consumed_ - 1 - start))) break;
  }
  return {};
}

std::optional<Breakdown> Conversation::await_line(Seconds patience) {
  if (received_.find('\n', consumed_) != std::string::npos) return {};
  received_.erase(0, std::exchange(consumed_, 0));
  Seconds deadline = age_.elapsed() + patience + (first_reply_time_ ? Seconds() : warm_up_);
  for (;;) {
    if (should_stop_ && should_stop_()) throw Stopped();
    const Seconds now = age_.elapsed();
    const bool starting = !first_reply_time_ && now < startup_ && !has_read_input();
    if (starting) deadline = now + kStartupPoll + patience + warm_up_;
    const bool had_ended = ending_.has_value();
    const std::size_t searched = received_.size();
    // One more look after the deadline or the exit, in case it was the harness that was held up.
    const bool more = pump(had_ended ? Seconds() : starting ? kStartupPoll : deadline - now);
    if (received_.find('\n', searched) != std::string::npos) return {};
    if (received_.size() > kLongestReply)
      return breakdown(Breakdown::Kind::flood,
                       "The candidate wrote endless output: over 1 MiB without a newline.");
    if (!output_.reading.is_open() || (had_ended && !more)) return crash(patience);
    if (now < deadline) continue;
    return breakdown(Breakdown::Kind::timeout, has_read_input() || !received_.empty()
                                                   ? "No reply came within " + spell_time(patience) + "."
                                                   : "The candidate never read its standard input.");
  }
}

bool Conversation::pump(Seconds wait) {
  std::array<pollfd, 4> watched{{{output_.reading.get(), POLLIN, 0},
                                 {errors_.reading.get(), POLLIN, 0},
                                 {queued_.empty() ? -1 : input_.writing.get(), POLLOUT, 0},
                                 {ending_ ? -1 : keeper_.descriptor(), POLLIN, 0}}};
  const auto milliseconds = static_cast<int>(std::ceil(std::clamp(wait.count(), 0.0, 1.0) * 1000));
  if (::poll(watched.data(), watched.size(), milliseconds) <= 0) return false;
  if (watched[1].revents != 0) read_errors();
  if (watched[2].revents != 0) write_queued();
  if (watched[3].revents != 0) ending_ = keeper_.ending();
  return watched[0].revents != 0 && read_ready(output_.reading, received_);
}

void Conversation::write_queued() {
  const ssize_t count = queued_.empty() ? 0 : ::write(input_.writing.get(), queued_.data(), queued_.size());
  if (count > 0) {
    written_ += static_cast<std::size_t>(count);
    queued_.erase(0, static_cast<std::size_t>(count));
  }
  if (input_ends_ && queued_.empty()) input_.writing.close();
}

void Conversation::read_errors() {
  read_ready(errors_.reading, error_tail_);
  if (error_tail_.size() <= kTailBytes) return;
  const std::size_t cut = error_tail_.size() - kTailBytes;
  const std::size_t line_end = error_tail_.find('\n', cut);
  error_tail_.erase(0, line_end < cut + kTailBytes / 2 ? line_end + 1 : cut);
}

std::string Conversation::stderr_tail() {
  read_errors();
  return error_tail_;
}

Usage Conversation::usage() {
  if (members_.empty()) {
    for (const Process& process : all_processes()) {
      if (process.session == keeper_.pid()) members_.push_back(process.pid);
    }
  }
  // The kernel brings the clock of another process up to date only when that leaves the processor.
  constexpr useconds_t kTimeToFallAsleep = 300;
  ::usleep(kTimeToFallAsleep);
  return usage_of(members_);
}

bool Conversation::has_read_input() const {
  int unread = 0;
  return ::ioctl(input_.reading.get(), FIONREAD, &unread) != 0 || static_cast<std::size_t>(unread) < written_;
}

Breakdown Conversation::crash(Seconds patience) {
  // The output closes a moment before the exit is known.
  for (const Stopwatch waited; !ending_ && waited.elapsed() < patience;) pump(patience - waited.elapsed());
  return breakdown(Breakdown::Kind::crash,
                   "The candidate " + ending_.value_or("closed its standard output") +
                       (has_read_input() ? " instead of replying." : " before it read any request."));
}

Breakdown Conversation::breakdown(Breakdown::Kind kind, const std::string& account) const {
  return {kind, account, received_.substr(0, kPartialBytes), !has_read_input()};
}

void Conversation::take_leave(Seconds patience) {
  end_input();
  for (const Stopwatch waited; !ending_ && waited.elapsed() < patience;) {
    pump(patience - waited.elapsed());
    received_.clear();
    consumed_ = 0;
  }
}

}  // namespace metallic::kit
