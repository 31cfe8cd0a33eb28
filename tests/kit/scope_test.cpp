#include <set>

#include "metallic/kit/gtest.hpp"
#include "metallic/placement.hpp"
#include "running.hpp"

namespace metallic::testing {
namespace {

/// The values that one word of the requests takes in a run that the library passes.
std::set<std::string> words_sent(const std::vector<std::string>& operations, std::size_t place,
                                 kit::Options options) {
  std::set<std::string> words;
  options.cases = 360;
  options.max_length = 30;
  const auto noting = [&](std::string_view line) {
    if (const auto all = request_words(line); place < all.size()) words.emplace(all[place]);
    return answer(line);
  };
  EXPECT_TRUE(kit::passes(kit::check_lines(operations, noting, options)));
  return words;
}

using Words = std::set<std::string>;

TEST(Scope, ByDefaultHasEighteenOperationsAndTwoTrees) {
  EXPECT_EQ(words_sent({}, 0, {}).size(), 18);
  EXPECT_EQ(words_sent({"father", "son"}, 2, {}), (Words{"white", "black"}));
}

TEST(Scope, KeepsToTheChosenTilingAndTree) {
  EXPECT_EQ(words_sent({"neighbour", "distance", "route"}, 2, {.q = 3}), Words{"3"});
  EXPECT_EQ(words_sent({"status"}, 2, {.trees = "black"}), Words{"black"});
  EXPECT_EQ(words_sent({"status", "level", "father", "son", "path"}, 2, {.trees = "white:20:3"}),
            Words{"white:20:3"});
  const Words placed = words_sent({"status", "father", "son"}, 2, {.trees = "black:I:J"});
  EXPECT_GT(placed.size(), 50);
  for (const std::string& tree : placed) EXPECT_TRUE(tree.starts_with("black")) << tree;
  for (const char* bad :
       {"--q 5", "--tree grey", "--tree white:0:1", "--tree white:2", "--tree white:3:1 --p 5"})
    EXPECT_EQ(run_shell(std::string("metallic fuzz father ") + bad + " -- true").status, 2) << bad;
}

TEST(Scope, ATypedFunctionGetsThePlacementsThatItCanTake) {
  const kit::Options all{.cases = 100, .max_length = 30, .trees = "all"};
  const kit::Report placed = kit::check(
      "father", [](const PlacedTree& tree, const Code& node) { return father(tree, node); }, all);
  EXPECT_TRUE(placed.passed());
  EXPECT_FALSE(contains(placed.run.operations.at(0).covered, "declined"));
  const kit::Report plain = kit::check(
      "father", [](Tree tree, const Code& node) { return father(tree, node); }, all);
  EXPECT_TRUE(plain.run.failures.empty());
  EXPECT_TRUE(says(plain.run.operations.at(0).covered, "declined"));
}

TEST(Scope, ReachesABlackSonInTheMiddleOfAVeryLargeFamily) {
  const auto never_black = [](std::string_view) { return "white"; };
  const kit::Options options{
      .p_list = cases::PList::parse("1000000000"), .cases = 300, .trees = "white:400000000:500000000"};
  EXPECT_FALSE(kit::check_lines({"status"}, never_black, options).run.failures.empty());
}

TEST(Scope, ACorpusIsSentAsFarAsItIsChosen) {
  const Scratch scratch;
  scratch.write("saved", "father 7 white:2:3 1.1\nfather 7 black 1.2\ndistance 5 4 1:1 2:1\n");
  const auto cases = [&](const std::string& options) {
    return fuzzed(options + " --cases 0 --corpus " + io::shell_command({scratch.path()}), "metallic eval")
        .run.cases;
  };
  EXPECT_EQ(cases(""), 1);
  EXPECT_EQ(cases("father distance --tree all"), 3);
  EXPECT_EQ(cases("father distance --tree white:2:3 --q 3"), 1);
}

TEST(Route, AnyShortestOnePasses) {
  const auto diagnosis = [](const std::string& reply) {
    kit::FunctionCandidate candidate([&](auto) { return reply; });
    const auto run = kit::replay(candidate, {kit::parse_request("route 5 4 1:1 2:1")}, kit::Seconds(1));
    return run.failures.empty() ? "" : run.failures[0].diagnosis;
  };
  EXPECT_EQ(diagnosis("1.2"), "");
  EXPECT_EQ(diagnosis("5.1"), "");
  EXPECT_TRUE(says(diagnosis("1.3"), "ends at '3:1'"));
  EXPECT_TRUE(says(diagnosis("1.1.1.2"), "the distance is 2"));
  EXPECT_TRUE(says(diagnosis("1.6"), "outside 1..5"));
  EXPECT_TRUE(says(diagnosis("1.02"), "spelling"));
}

/// Wrong only for deep tiles that are close, though their paths part early: in two sectors, or in one.
TEST(Distance, ReachesDeepNeighboursAcrossBorders) {
  for (const bool in_one_sector : {false, true}) {
    const auto blind = [&](std::string_view line) {
      const auto words = request_words(line);
      const System system = parse_system(words[1]);
      const Tile a = parse_tile(system, words[3]);
      const Tile b = parse_tile(system, words[4]);
      std::string right = answer(line);
      if (right.size() > 1 || a.code().size() < 40 || (a.sector() == b.sector()) != in_one_sector)
        return right;
      const Path to_a = path(Tree::white, a.code());
      const Path to_b = path(Tree::white, b.code());
      const auto shared =
          std::mismatch(to_a.begin(), to_a.end(), to_b.begin(), to_b.end()).first - to_a.begin();
      return !in_one_sector || (shared > 5 && shared + 20 < std::ssize(to_a)) ? right + "0" : right;
    };
    int found = 0;
    kit::Options options{.cases = 1000, .max_length = 80};
    // Finding it is the point here, and shrinking takes long.
    options.watcher.should_stop = [&] { return found > 0; };
    const auto counting = [&](std::string_view line) {
      std::string reply = blind(line);
      found += reply != answer(line) ? 1 : 0;
      return reply;
    };
    EXPECT_EQ(kit::check_lines({"distance"}, counting, options).run.failures.size(), 1) << in_one_sector;
  }
}

}  // namespace
}  // namespace metallic::testing
