#include <gtest/gtest.h>

#include <array>

#include "metallic/io/shell.hpp"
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

TEST(TilingCommand, NamesTheTilingThatItWrites) {
  EXPECT_EQ(
      run_shell("metallic tiling --p 7 --q 3 --radius 1").err,
      "metallic: the tiling is {9,3} (p = 7), and the ball has 10 tiles; for {7,3} write --tiling 7,3\n");
  EXPECT_EQ(run_shell("metallic tiling --tiling '{7,3}' --radius 2").out,
            run_shell("metallic tiling --p 5 --q 3 --radius 2").out);
}

TEST(TilingCommand, SaysThatAnUnknownExtensionGetsCsv) {
  const Scratch scratch;
  const Finished run =
      run_metallic({"tiling", "--tiling", "5,4", "--radius", "0", "-o", scratch.path("ball.gexf")});
  EXPECT_TRUE(contains(run.err, "'.gexf', so the file is CSV")) << run.err;
  EXPECT_TRUE(scratch.read("ball.gexf").starts_with("tile,"));
}

TEST(TilingCommand, NetworkxAndScipyLoadTheSameGraphFromEveryFormat) {
  for (const auto& ball : {std::array<std::string, 3>{"7", "3", "232 546\n"}, {"5", "4", "166 225\n"}}) {
    const Scratch scratch;
    const auto write = [&](const std::string& file, std::vector<std::string> words) {
      words.insert(words.begin(), {"tiling", "--tiling", ball[0] + "," + ball[1], "--radius", "4", "-o",
                                   scratch.path(file)});
      EXPECT_EQ(run_metallic(words).status, 0);
    };
    for (const char* file : {"ball.csv", "ball.json", "ball.graphml"})
      write(file, {"--names", "--coordinates"});
    write("ball.edges", {});
    write("ball.mtx", {});
    write("named.edges", {"--names"});
    // Debian's packages are for Debian's interpreter. scripts/setup.sh unpacks scipy, which cannot be
    // installed
    // beside our Boost.
    const Finished loaded = run_shell(io::shell_command(
        {"env", "PYTHONPATH=" + source_path("build/scipy/usr/lib/python3/dist-packages"), "/usr/bin/python3",
         source_path("tests/lib/load_ball.py"), scratch.path(), ball[0], ball[1]}));
    EXPECT_EQ(loaded.out, ball[2]) << loaded.err;
  }
}

TEST(TilingCommand, RefusesBeforeWritingAnything) {
  for (const auto& refusal : std::initializer_list<std::pair<std::string, std::string>>{
           {"--p 5 --q 4 --radius 999999999999", "the largest radius is 18"},
           {"--p 5 --q 4 --radius 99999999999999999999", "too large"},
           {"--p 1000000000000000000 --q 3 --radius 1", "limit of 100000 sides"},
           {"--p 5 --q 5 --radius 1", "Q must be"},
           {"--p 5 --q 4", "--radius is required"},
           {"--p 5 --q 4 --radius 1 --format html", "csv, json, edges, mtx or graphml"},
           {"--tiling 6,3 --radius 1", "neither {p,4} nor {p+2,3}"},
           {"--tiling 7,3 --p 7 --radius 1", "either --tiling, or --p and --q"},
           {"--radius 1", "--p is required, or a tiling"},
           {"--tiling 7,3 --radius 1 --format edges --coordinates", "no place for coordinates"},
           {"--tiling 7,3 --radius 1 --format mtx --names", "no place for names"},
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
  EXPECT_EQ(run.err, "metallic: the tiling is {5,4} (p = 5), and the ball has 120789081 tiles\n");
}

}  // namespace
}  // namespace metallic::testing
