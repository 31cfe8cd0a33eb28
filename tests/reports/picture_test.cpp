#include <gtest/gtest.h>

#include <algorithm>
#include <complex>
#include <sstream>

#include "runs.hpp"
#include "support/program.hpp"

namespace metallic::testing {
namespace {

std::string drawn(const std::string& arguments) {
  const Finished finished = run_shell("metallic draw " + arguments);
  EXPECT_EQ(finished.status, 0) << finished.err;
  return finished.out;
}

/// In the order of the file, each followed by a space.
std::string labels_of(const std::string& svg, const std::string& condition = "true()") {
  std::string labels = xpath(svg, "//*[local-name()='text'][" + condition + "]/text()") + ' ';
  std::replace(labels.begin(), labels.end(), '\n', ' ');
  return labels;
}

/// The different points at which the sides of the tiles end.
std::size_t corners_of(const std::string& svg) {
  std::vector<std::complex<double>> corners;
  std::istringstream paths(xpath(svg, "//@d"));
  for (char command = 0; paths.get(command);) {
    if (command != 'L' && command != 'C') continue;
    double x = 0;
    double y = 0;
    for (int point = 0; point < (command == 'C' ? 3 : 1); ++point) paths >> x >> y;
    const auto is_near = [&](auto corner) { return std::abs(corner - std::complex(x, y)) < 0.2; };
    if (std::none_of(corners.begin(), corners.end(), is_near)) corners.emplace_back(x, y);
  }
  return corners.size();
}

std::string html_with(const std::string& p, const results::Discrepancy& discrepancy) {
  return render(results::ProveRun{.counterexample = results::Counterexample{p, {}, discrepancy, ""}},
                reports::Format::html);
}

std::string svg_in(const std::string& html) {
  const std::size_t start = html.find("<svg");
  return html.substr(start, html.find("<figcaption") - start);
}

TEST(DrawTree, ShowsEveryNodeWithItsStatus) {
  const std::string svg = drawn("tree --p 5");
  EXPECT_EQ(labels_of(svg, "@font-size=14"), "1.2 2.0 2 2.1 1.0.0 1.0.1 1.0 1.0.2 1.1.0 1.1.1 1.1 1 ");
  EXPECT_EQ(labels_of(svg, "@fill='#ffffff'"), "1.2 2 2.1 1.0.2 ");
  EXPECT_EQ(labels_of(drawn("tree --p 5 --tree black --levels 1"), "@fill='#ffffff'"), "2 1 ");
}

TEST(DrawTree, LeavesOutSonsAndLevelsToReachAnyNode) {
  std::string node = "123456789";
  for (int i = 0; i < 500; ++i) node += ".7";
  const std::string svg = drawn("tree --p 1000000000000000000 --levels 1 --node " + node);
  EXPECT_TRUE(contains(labels_of(svg), "level 501 "));
  EXPECT_TRUE(contains(labels_of(svg), " ... "));
  EXPECT_LT(svg.size(), 20'000U);
}

TEST(DrawTree, PutsTheBlackSonWhereItIsPlacedAndNeverLeavesItOut) {
  EXPECT_EQ(labels_of(drawn("tree --p 5 --tree white:1:2"), "@fill='#ffffff'"), "2.0 1.0.0 1.0 1.1.0 ");
  EXPECT_EQ(labels_of(drawn("tree --p 1000 --tree white:7:500 --levels 1"), "@fill='#ffffff'"), "501 ");
}

TEST(DrawTiling, TilesMeetAtTheirCornersWhereverTheDiscIsCentred) {
  for (const std::string centre : {"0", "3:2", "5:1.0.2.1.1.0.0.2.0.1.1.1.0.2"}) {
    // Round the first 5 corners, 5 tiles bring 3 each, 5 more bring 2, and 10 more bring 3.
    const std::string pentagons = drawn("tiling --p 5 --radius 2 --centre " + centre);
    EXPECT_EQ(occurrences(pentagons, "Z"), 21U);
    EXPECT_EQ(corners_of(pentagons), 60U);
    // 7 corners, then 7 tiles with 4 each, then 14 with 4 and 7 with 3.
    EXPECT_EQ(corners_of(drawn("tiling --p 5 --q 3 --radius 2 --centre " + centre)), 112U);
  }
}

TEST(DrawTiling, NumbersSectorsCounterclockwiseFromTheTop) {
  const std::string svg = drawn("tiling --p 5 --radius 1");
  EXPECT_EQ(labels_of(svg, "@x=320 and @y<300"), "1:1 ");
  EXPECT_EQ(labels_of(svg, "@x<300"), "2:1 3:1 ");
}

TEST(DrawTiling, HighlightsThePathAndMovesToADeepTile) {
  const std::string path = "string(//*[@stroke-width=3]/@d)";
  EXPECT_EQ(occurrences(xpath(drawn("tiling --p 5 --tile 2:2.0"), path), "M"), 3U);
  EXPECT_TRUE(labels_of(drawn("tiling --p 5 --tile 2:2.0")).starts_with("0 "));
  EXPECT_TRUE(labels_of(drawn("tiling --p 9 --tile 2:2.0.4.4.1")).starts_with("2:2.0.4.4.1 "));
  EXPECT_TRUE(contains(labels_of(drawn("tiling --p 5 --colour strip --branches")), "1:1:1 "));
}

TEST(DrawTiling, ShowsARouteAcrossTheBorderOfTwoSectorsAtAnyDepth) {
  const std::string route = "string(//*[@stroke-width=3]/@d)";
  EXPECT_EQ(occurrences(xpath(drawn("tiling --tiling 5,4 --from 1:1 --to 2:1"), route), "M"), 2U);
  const std::string last = "1:" + std::string(300, '1');
  const std::string svg =
      drawn("tiling --tiling 7,3 --from " + last + " --to 2:" + std::string(299, '1') + "2");
  EXPECT_TRUE(contains(svg, "a shortest route, of length 1,"));
  EXPECT_EQ(occurrences(xpath(svg, route), "M"), 1U);
}

TEST(Draw, RefusesInOneLine) {
  const results::Inputs refusals{{"--p 5", "'draw tree' or 'draw tiling'"},
                                 {"tree", "--p is required"},
                                 {"tree --p 9 --levels 20", "more than 5000 nodes"},
                                 {"tree --p 5 --node 0", "0"},
                                 {"tree --p 5 --tile 1:1", "--tile is no option of draw tree"},
                                 {"tree --p 5 -o tree.png", "SVG only"},
                                 {"tree --p 5 --tree white:3:1", "cannot have rank 3"},
                                 {"tiling --p 5 --from 1:1", "--from needs --to"},
                                 {"tiling --p 1000", "the limit is 128 sides"},
                                 {"tiling --p 5 --tile 7:1", "sector 7 is out of range"},
                                 {"tiling --p 5 --centre 7:1 --radius 0", "sector 7 is out of range"},
                                 {"tiling --p 5 --colour red", "sector, status or strip"}};
  for (const auto& refusal : refusals) {
    const Finished finished = run_shell("metallic draw " + refusal.first);
    EXPECT_EQ(finished.status, 2) << refusal.first;
    EXPECT_TRUE(contains(finished.err, refusal.second)) << finished.err;
    EXPECT_EQ(occurrences(finished.err, "\n"), 1U);
  }
}

TEST(Figures, MarkTheClaimedAndTheActualNode) {
  const std::string svg = svg_in(html_with("6", {.tree = results::TreeFigure{"white", "2.0", "3", "2"}}));
  const std::string ringed = "string(//*[@stroke='#COLOUR'][1]/preceding-sibling::*[2])";
  const auto in_ring = [&](const std::string& colour) {
    return xpath(svg, std::string(ringed).replace(ringed.find("COLOUR"), 6, colour));
  };
  EXPECT_EQ(in_ring("e8a200"), "2.0");
  EXPECT_EQ(in_ring("c62828"), "3");
  EXPECT_EQ(in_ring("14784a"), "2");
}

TEST(Figures, NameTilesAsTheWorkingDoes) {
  results::Discrepancy discrepancy{.tile = results::TileFigure{4, "1:2.0", 1, "1:1", "1:2"}};
  EXPECT_TRUE(contains(html_with("5", discrepancy), "actual: 1:2<"));
  discrepancy.working = {"Take the tile 1:0:1.2."};
  EXPECT_TRUE(contains(html_with("5", discrepancy), "actual: 1:0:2<"));
}

TEST(Figures, NumberTheSidesAndSayWhatTheyCannotShow) {
  const auto tile = [](const std::string& p, const std::string& claimed) {
    return html_with(p, {.tile = results::TileFigure{3, "1:1.0", 1, claimed, "1:1"}});
  };
  EXPECT_TRUE(
      contains(labels_of(svg_in(tile("5", ""))), "claimed: no tile actual: 1:1 1 2 3 4 5 6 7 1:1.0 1:1 "));
  EXPECT_TRUE(contains(tile("5", "4:1.0.0.0.0.0.0.0"), "(too far away to see)"));
  EXPECT_TRUE(contains(tile("1000000", "0"), "No picture"));
  EXPECT_TRUE(
      contains(html_with("5", {.tree = results::TreeFigure{"black", "2", "2.2", "1"}}), "2.2 (no node)"));
}

}  // namespace
}  // namespace metallic::testing
