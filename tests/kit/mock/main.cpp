// mock_candidate MODE [FAULT]: the reference library, misbehaving in the named way, always or where the
// condition FAULT holds. Like many real candidates it flushes only when its input runs dry.

#include <unistd.h>

#include <cstdio>
#include <functional>
#include <set>

#include "faults.hpp"
#include "metallic/io/line_reader.hpp"

namespace {

using metallic::testing::spoilt;

void say(const std::string& line) { std::fwrite((line + "\n").data(), 1, line.size() + 1, stdout); }

[[noreturn]] void hang() {
  for (;;) ::pause();
}

using Mode = std::function<void(const std::string& request, const std::string& reply)>;

std::map<std::string, Mode> modes() {
  using S = const std::string&;
  return {
      {"wrong", [](S, S reply) { say(spoilt(reply)); }},
      {"refuse", [](S, S) { say("error overflow"); }},
      {"unsupported", [](S, S) { say("error unsupported"); }},
      {"abort",
       [](S request, S) {
         std::fprintf(stderr, "dying on %s\n", request.c_str());
         std::abort();
       }},
      {"hang", [](S, S) { hang(); }},
      {"skip", [](S, S) {}},
      {"crlf", [](S, S reply) { say(reply + "\r"); }},
      {"bytes", [](S, S) { say("\xFF\xFE"); }},
      {"brackets", [](S, S reply) { say("[" + reply + "]"); }},
      {"no-newline", [](S, S reply) { std::fputs(reply.c_str(), stdout); }},
      {"debug-before", [](S, S reply) { say("carry = 1\n" + reply); }},
      {"debug-after", [](S, S reply) { say(reply + "\ndone"); }},
      {"twice", [](S, S reply) { say(reply + "\n" + reply); }},
      {"flood",
       [](S, S) {
         for (;;) std::fputs("1111111111111111", stdout);
       }},
      {"flood-errors",
       [](S, S) {
         for (;;) std::fputs("still thinking\n", stderr);
       }},
      {"slow",
       [](S, S reply) {
         ::usleep(20'000);
         say(reply);
       }},
      {"second-time",
       [seen = std::set<std::string>()](S request, S reply) mutable {
         say(seen.insert(request).second ? reply : spoilt(reply));
       }},
      {"stale-p",
       [large_p_seen = false](S request, S reply) mutable {
         say(large_p_seen && request.starts_with("add 5 ") ? spoilt(reply) : reply);
         large_p_seen = large_p_seen || metallic::request_words(request)[1].size() > 9;
       }},
      {"exit-after-20",
       [count = 0](S, S reply) mutable {
         say(reply);
         if (++count == 20) std::exit(0);
       }},
  };
}

}  // namespace

int main(int argc, char** argv) {
  const std::vector<std::string> words(argv + 1, argv + argc);
  const bool flushes = words.at(0) != "no-flush";
  const Mode misbehave = flushes ? modes().at(words[0]) : [](auto, const auto& reply) { say(reply); };
  const auto condition = words.size() > 1 ? metallic::testing::faults().at(words[1]) : nullptr;
  metallic::io::LineReader input(STDIN_FILENO, "standard input", [&] {
    if (flushes) std::fflush(stdout);
  });
  while (const auto line = input.next()) {
    const metallic::testing::Asked asked(*line);
    condition == nullptr || condition(asked) ? misbehave(*line, asked.reply) : say(asked.reply);
  }
}
