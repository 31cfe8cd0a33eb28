#include "metallic/protocol.hpp"

#include <gtest/gtest.h>

#include "metallic/error.hpp"

namespace metallic {
namespace {

struct Exchange {
  const char* request;
  const char* reply;
};

std::string refusal(const std::string& request) {
  try {
    return "answered " + answer(request);
  } catch (const Error& error) {
    return error.what();
  }
}

TEST(Protocol, AnswersEveryOperation) {
  for (const Exchange& exchange : std::initializer_list<Exchange>{
           {"encode 7 100", "4.0.4"},
           {"decode 7 4.3.4", "115"},
           {"normalize 7 4.3.4", "1.0.0.0"},
           {"compare 7 1.0 4", "1"},
           {"add 7 4.0.4 1.3", "4.2.2"},
           {"subtract 7 1.0.0 1.0", "3.4"},
           {"increment 7 4.3", "1.0.0"},
           {"decrement 7 1.0.0", "4.3"},
           {"complement 7 3 1.0", "4.2.4"},
           {"status 7 white 1.2", "black"},
           {"level 7 white 1.2", "2"},
           {"father 7 white 1.2", "2"},
           {"father 7 black 1", "0"},
           {"son 7 white 2 4", "2.0"},
           {"path 7 white 4.0.4", "4.1.3"},
           {"path 7 black 1", "0"},
           {"neighbour 7 4 7:1.1 7", "1:1.2"},
           {"neighbour 7 3 0 9", "9:1"},
           {"to-strip 7 1:1.1.0", "1:1:1.0"},
           {"from-strip 7 1:1:1.0", "1:1.1.0"},
           {"strip-neighbour 7 4 1:1:1.0 7", "1:2:2"},
           {"strip-neighbour 7 4 3:0:1 1", "0"},
           {"distance 5 4 1:1 2:1", "2"},
           {"route 5 4 1:1 0", "1"},
           {"route 5 3 1:1 1:1", "0"},
           {"father 7 white:3:4 2.1", "2"},
       }) {
    EXPECT_EQ(answer(exchange.request), exchange.reply) << exchange.request;
  }
}

TEST(Protocol, ReadsEverySpelling) {
  for (const Exchange& exchange : std::initializer_list<Exchange>{
           {"encode 07 010", "2.0"},
           {"decode 7 404", "100"},
           {"decode 7 [0.4.0.4]", "100"},
           {"decode 12 10", "10"},
           {"increment 13 10", "1.0"},
           {"  FATHER\t7 White 12 \r", "2"},
           {"increment 7 0 # from zero", "1"},
           {"to-strip 7 0", "0"},
           {"\u00a0add\u00a07\u202f1 \u30001\u00a0", "2"},
           {"encode 10^18 1e18", "1.2"},
           {"encode 1E+06 10**6", "1.2"},
           {"encode 2.50e3 2^3", "8"},
           {"encode 7 0e99999999999999999999", "0"},
           {"encode 7 1^99999999999999999999", "1"},
           {"son 1e3 white 1 1e2", "101"},
           {"increment 1000000000000000000 999999999999999997", "1.0"},
       }) {
    EXPECT_EQ(answer(exchange.request), exchange.reply) << exchange.request;
  }
}

TEST(Protocol, RefusalsNameTheCause) {
  for (const Exchange& exchange : std::initializer_list<Exchange>{
           {"encode 4 1", "between 5 and 10^18"},
           {"encode 1000000000000000001 1", "between 5 and 10^18"},
           {"encode 99999999999999999999 1", "between 5 and 10^18"},
           {"encode 7 -1", "without a sign"},
           {"encode 7 0x10", "decimal"},
           {"encode 10^19 1", "between 5 and 10^18"},
           {"encode 7 1.25e1", "decimal"},
           {"encode 7 1e-1", "decimal"},
           {"encode 7 0^0", "decimal"},
           {"encode 7 2*3", "decimal"},
           {"encode 7 2^3^2", "decimal"},
           {"encode 7 9^99999999999999999999", "limit"},
           {"encode 7 1e19999999", "limit"},
           {"complement 7 2^63 1", "K is too large"},
           {"decode 7 1e1", "not a word"},
           {"decode 7 5", "digits 0 to 4"},
           {"decode 13 102", "1.0.2"},
           {"decode 7 1..2", "not a word"},
           {"decode 7 []", "not a word"},
           {"increment 7 1.4.3.4.0", "4.3.4 stands at digits 2 to 4"},
           {"subtract 7 1 2", "negative"},
           {"decrement 7 0", "negative"},
           {"complement 7 1 1.1", "larger than m_1"},
           {"complement 7 99999999999 1", "limit"},
           {"add 7 1", "missing argument: the form is add P A B"},
           {"add 7 1 1 1", "too many"},
           {"ad 7 1 1", "did you mean add?"},
           {"father 7 green 1", "white or black"},
           {"father 7 white 0", "not a node"},
           {"son 7 white 2 5", "sons 1 to 4"},
           {"son 7 white 2 0", "sons 1 to 4"},
           {"neighbour 7 5 0 1", "Q must be"},
           {"neighbour 7 4 8:1 1", "sectors 1 to 7"},
           {"neighbour 7 4 0:1 1", "sector 0"},
           {"neighbour 7 4 1:0 1", "not a tile"},
           {"neighbour 7 3 1:1 10", "sides 1 to 9"},
           {"neighbour 7 3 1:1 0", "sides 1 to 9"},
           {"to-strip 7 1.1", "SECTOR:CODE"},
           {"from-strip 7 1:99999999999:1", "limit"},
           {"decode 7 \xff", "\\xff"},
       }) {
    EXPECT_NE(refusal(exchange.request).find(exchange.reply), std::string::npos)
        << exchange.request << ": " << refusal(exchange.request);
  }
}

}  // namespace
}  // namespace metallic
