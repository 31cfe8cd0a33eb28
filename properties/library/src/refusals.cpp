#include "metallic/arithmetic.hpp"
#include "metallic/cases/words.hpp"
#include "metallic/number.hpp"
#include "metallic/protocol.hpp"
#include "metallic/text.hpp"
#include "metallic/walker.hpp"
#include "parts.hpp"

namespace metallic::claims::library {
namespace {

struct Refusal {
  const char* request;
  const char* cause;
};

constexpr Refusal kRefusals[] = {
    {" # nothing", "the request is empty"},
    {"ad {p} 1 1", "unknown operation 'ad'; did you mean add?"},
    {"NEIGHBOR {p}", "did you mean neighbour?"},
    {"xxdecode {p}", "did you mean decode?"},
    {"parent {p} white {a}", "'parent'; 'metallic eval --help' lists the operations$"},
    {"sun {p}", "did you mean son?"},
    {"add {p} {a}", "missing argument: the form is add P A B"},
    {"add {p} {a} 1 1", "too many arguments: the form is add P A B"},
    {"encode 4 1", "p must be between 5 and 10^18, not 4"},
    {"encode 1000000000000000001 1", "between 5 and 10^18"},
    {"encode 99999999999999999999 1", "between 5 and 10^18"},
    {"encode +{p} 1", "p must be a decimal number without a sign"},
    {"encode {p} -1", "without a sign"},
    {"encode {p} 1/", "must be decimal"},
    {"encode {p} 1:", "must be decimal"},
    {"decode {p} {a}.{p-2}", "digit '{p-2}' is out of range: p = {p} has digits 0 to {p-3}"},
    {"decode {p} 1.99999999999999999999", "is out of range"},
    {"decode 13 102", "0 to 10; at p = 13 digits need dots, as in 1.0.2$"},
    {"decode 13 1.11", "has digits 0 to 10$"},
    {"decode 11 19", "has digits 0 to 8$"},
    {"decode 13 1000000000000000000000000000000000000002", ".0.0.2$"},
    {"decode 13 10000000000000000000000000000000000000002", "has digits 0 to 10$"},
    {"decode {p} [", "'[' is not a word"},
    {"decode {p} {a}..1", "is not a word"},
    {"decode {p} {a}.", "is not a word"},
    {"decode {p} [{a}", "is not a word"},
    {"decode {p} {a}]", "is not a word"},
    {"decode {p} []", "'' is not a word"},
    {"increment {p} {p-3}.{p-3}", "pattern {p-3}.{p-3} stands at digits 1 to 2 "},
    {"increment {p} 1.0.{p-3}.{p-4}.{p-3}.0.{a}", "pattern {p-3}.{p-4}.{p-3} stands at digits 3 to 5 "},
    {"increment 7 1440", "pattern 4.4 stands at digits 2 to 3 "},
    {"increment 7 4333333334", "pattern 4.3.3.3.3.3.3.3.3.4 stands"},
    {"increment 7 43333333334", "pattern 4.3.3.3.3.3.3.3.3.(...).4 stands at digits 1 to 11 "},
    {"subtract {p} {a} {a}.0", "the difference would be negative"},
    {"decrement {p} 0", "0 cannot be decremented"},
    {"complement {p} 1 1.1", "larger than m_1"},
    {"complement {p} 10000001 {a}", "place 10000001 is beyond the limit of 10000000"},
    {"complement {p} 9223372036854775808 1", "K is too large"},
    {"status {p} green {a}", "white or black"},
    {"status {p} white:2 {a}", "write white:I:J or black:I:J"},
    {"status {p} white:{p-2}:1 {a}",
     "black node cannot have rank {p-2}: at p = {p} that node has sons 1 to {p-3}"},
    {"level {p} black:1:{p-1} {a}",
     "white node cannot have rank {p-1}: at p = {p} that node has sons 1 to {p-2}"},
    {"path {p} black:0:1 {a}", "cannot have rank 0"},
    {"path {p} black:1:0 {a}", "cannot have rank 0"},
    {"distance {p} 4 0 {p+1}:{a}", "has sectors 1 to {p}"},
    {"route {p} 4 {p+1}:{a} 0", "has sectors 1 to {p}"},
    {"status {p} white 0", "not a node"},
    {"level {p} white 0", "not a node"},
    {"father {p} black 0", "not a node"},
    {"path {p} white 0", "not a node"},
    {"son {p} white 1 {p-1}", "this node has sons 1 to {p-2}"},
    {"son {p} black 1 {p-2}", "this node has sons 1 to {p-3}"},
    {"son {p} white {a} 0", "rank 0 is out of range"},
    {"neighbour {p} 2 0 1", "Q must be"},
    {"neighbour {p} 5 0 1", "Q must be"},
    {"neighbour {p} x 0 1", "Q must be"},
    {"neighbour {p} 99999999999999999999 0 1", "Q must be"},
    {"neighbour {p} 4 {p+1}:{a} 1", "sector {p+1} is out of range: {{p},4} has sectors 1 to {p}"},
    {"neighbour {p} 4 0:{a} 1", "sector 0 is out of range"},
    {"neighbour {p} 4 1:0 1", "0 is not a tile of a sector"},
    {"neighbour {p} 4 0 {p+1}", "has sides 1 to {p}"},
    {"neighbour {p} 3 1:{a} {p+3}", "side {p+3} is out of range: {{p+2},3} has sides 1 to {p+2}"},
    {"neighbour {p} 3 1:{a} 0", "side 0 is out of range"},
    {"to-strip {p} {p+3}:{a}", "sector {p+3} is out of range"},
    {"to-strip {p} {a}", "write SECTOR:CODE"},
    {"to-strip {p} 1:1:{a}", "write SECTOR:CODE"},
    {"from-strip {p} 1:{a}", "write SECTOR:STRIP:CODE"},
    {"from-strip {p} 1:1:0", "0 is not a tile of a sector"},
    {"from-strip {p} 1:10000001:{a}", "strip 10000001 is beyond the limit"},
    {"strip-neighbour {p} 4 1:10000001:{a} 3", "strip 10000001 is beyond the limit"},
    {"strip-neighbour {p} 4 {p+1}:2:{a} 3", "has sectors 1 to {p}"},
};

void compare_refused_requests(const cases::Case& input, Findings& findings) {
  const std::string a = cases::spell(input.digits("a"));
  for (const Refusal& refusal : kRefusals) {
    const std::string request = filled_in(refusal.request, input.p, a);
    findings.expect_refusal(
        "the reply to " + quote(request), [&] { answer(request); }, filled_in(refusal.cause, input.p, a));
  }
}

void compare_refused_calls(const cases::Case& input, Findings& findings) {
  const System system(input.p);
  const Code a(system, input.digits("a"));
  const Code foreign(System(input.p == 5 ? 6 : 5), {1});
  const auto refused = [&](const std::function<void()>& call, const std::string& cause) {
    findings.expect_refusal("a bad call", call, cause);
  };
  refused([&] { return Word(system, {-1}); }, "digit -1 is out of range");
  refused([&] { return Word(system, {0, input.p - 2}); }, "has digits 0 to " + std::to_string(input.p - 3));
  refused([&] { return Code(system, {1, input.p - 2}); }, "is out of range");
  refused([&] { metallic::add(a, foreign); }, "cannot be mixed");
  refused([&] { subtract(a, foreign); }, "cannot be mixed");
  refused([&] { compare(a, foreign); }, "cannot be mixed");
  refused([&] { encode(system, -1); }, "a negative number");
  refused([&] { ones(system, 10'000'001); }, "length 10000001 is beyond the limit");
  refused([&] { leftmost(Tree::white, system, 10'000'001); }, "level 10000001 is beyond the limit");
  refused([&] { rightmost(Tree::white, system, SIZE_MAX); }, "is beyond the limit");
  refused([&] { son_rank(Tree::white, Code(system)); }, "not a node");
  refused([&] { from_strip({0, 0, a}); }, "sector 0");
  refused([&] { from_strip({1, 0, Code(system)}); }, "not a node");
  refused([&] { from_strip({0, 1, Code(system)}); }, "not a node");
  refused([&] { sides_from_centre(Tiling::q4, Tile(input.p + 1, a)); }, "has sectors 1 to");
  refused([&] { return Walker(Tiling::q4, Tile(input.p + 1, a)); }, "has sectors 1 to");
  Walker walker(Tiling::q4, Tile(1, a));
  refused([&] { walker.step(0); }, "side 0 is out of range");
  refused([&] { walker.step(input.p + 1); }, "has sides 1 to");
  findings.expect("the walker after a refused step", to_string(walker.tile()),
                  "1:" + cases::spell(a.digits()));
}

}  // namespace

void add_refusals(Claims& claims) {
  Claim claim{.id = "library/refused-requests",
              .statement = "Each kind of invalid request is refused with a message that names the cause.",
              .domain = {cases::node("a")},
              .case_scale = 0.02,
              .length_scale = 0.03,
              .why_tested = "It is about errors and their messages, which the solver does not read."};
  add(claims, claim, compare_refused_requests);
  claim.id = "library/refused-calls";
  claim.statement =
      "Invalid arguments that no request can spell are refused with a message that names the cause.";
  add(claims, claim, compare_refused_calls);
}

}  // namespace metallic::claims::library
