#include <gtest/gtest.h>

#include "support/program.hpp"

namespace metallic::testing {
namespace {

TEST(TilingCommand, WritesCsv) {
  EXPECT_EQ(run_shell("metallic tiling --p 5 --q 4 --radius 0").out,
            "tile,side_1,side_2,side_3,side_4,side_5\n0,-1,-1,-1,-1,-1\n");
  EXPECT_EQ(
      run_shell("metallic tiling --p 5 --q 3 --radius 2 --names | sed -n '2,3p;10p;$p'").out,
      "0,1,2,3,4,5,6,7,0\n1,0,7,8,9,10,11,2,1:1\n8,1,7,28,-1,-1,-1,9,1:2\n28,7,27,-1,-1,-1,-1,8,7:1.1\n");
}

TEST(TilingCommand, TheExtensionPicksJson) {
  const Scratch scratch;
  const Finished run = run_metallic(
      {"tiling", "--p", "5", "--q", "4", "--radius", "1", "--names", "-o", scratch.path("ball.JSON")});
  EXPECT_EQ(run.status, 0) << run.err;
  EXPECT_EQ(scratch.read("ball.JSON"),
            R"({"schema": 1, "p": "5", "q": 4, "radius": 1, "sides": 5, "tiles": 6, "outside": -1,
 "neighbours": [
  [1,2,3,4,5],
  [0,-1,-1,-1,-1],
  [0,-1,-1,-1,-1],
  [0,-1,-1,-1,-1],
  [0,-1,-1,-1,-1],
  [0,-1,-1,-1,-1]],
 "names": [
  "0",
  "1:1",
  "2:1",
  "3:1",
  "4:1",
  "5:1"]}
)");
}

TEST(TilingCommand, RefusesBeforeWritingAnything) {
  for (const auto& refusal : std::initializer_list<std::pair<std::string, std::string>>{
           {"--p 5 --q 4 --radius 999999999999", "the largest radius is 18"},
           {"--p 5 --q 4 --radius 99999999999999999999", "too large"},
           {"--p 1000000000000000000 --q 3 --radius 1", "limit of 100000 sides"},
           {"--p 5 --q 5 --radius 1", "Q must be"},
           {"--p 5 --q 4", "--radius is required"},
           {"--p 5 --q 4 --radius 1 --format html", "csv or json"},
       }) {
    const Finished run = run_shell("metallic tiling " + refusal.first);
    EXPECT_EQ(run.status, 2);
    EXPECT_EQ(run.out, "");
    EXPECT_TRUE(contains(run.err, refusal.second)) << run.err;
  }
}

TEST(TilingCommand, StreamsTheLargestBallAndEndsQuietlyOnAClosedPipe) {
  const Finished run = run_shell("metallic tiling --p 5 --q 4 --radius 18 | head -n 2 | tail -n 1");
  EXPECT_EQ(run.out, "0,1,2,3,4,5\n");
  EXPECT_EQ(run.err, "");
}

}  // namespace
}  // namespace metallic::testing
