#include <ctime>
#include <exception>

#include "metallic/kit/candidate.hpp"

namespace metallic::kit {

std::optional<Breakdown> FunctionCandidate::ask(const Lines& requests, Seconds /*patience*/,
                                                const OnReply& on_reply) {
  for (const std::string_view request : requests) {
    std::string reply;
    try {
      reply = function_(request);
    } catch (const std::exception& thrown) {
      return Breakdown{Breakdown::Kind::crash, std::string("The function threw: ") + thrown.what()};
    } catch (...) {
      return Breakdown{Breakdown::Kind::crash, "The function threw something that is no std::exception."};
    }
    if (!on_reply(reply)) break;
  }
  return {};
}

Usage FunctionCandidate::usage() { return {Seconds(static_cast<double>(std::clock()) / CLOCKS_PER_SEC)}; }

}  // namespace metallic::kit
