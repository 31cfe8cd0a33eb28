#include "running.hpp"

namespace metallic::testing {
namespace {

Fuzzed fuzzed_file(const std::string& options, const std::string& file) {
  return run_for_result("metallic fuzz " + options + " --timeout 60 --python " + io::shell_command({file}));
}

TEST(Python, FuzzesTheFunctionsThatAFileHas) {
  const Fuzzed found = fuzzed_file("--cases 400", source_path("examples/python/functions.py"));
  EXPECT_EQ(found.status, 0);
  ASSERT_EQ(found.run.operations.size(), 2);
  EXPECT_EQ(found.run.operations[0].op, "decode");
  EXPECT_EQ(found.run.operations[0].cases, 200);
}

TEST(Python, ShowsTheTracebackOfTheShrunkRequestAndReplays) {
  const Scratch scratch;
  const std::string file = scratch.write("my file.py", R"(print("loading")
def normalize(p, word):
    print("working on", word)
    if len(word) > 1:
        raise NotImplementedError
    return [0] + word if p < 9 else [1 // 0]
)");
  const results::FuzzFailure failure = fuzzed_file("normalize", file).failure();
  EXPECT_EQ(failure.kind, results::FailureKind::crash);
  EXPECT_EQ(failure.request, "normalize 9 0");
  EXPECT_TRUE(says(failure.stderr_tail, "line 6, in normalize"));
  EXPECT_TRUE(says(failure.diagnosis, "ZeroDivisionError"));
  EXPECT_FALSE(contains(failure.stderr_tail, "<string>"));
  EXPECT_EQ(run_for_result(failure.replay).status, 1);
}

TEST(Python, PassesTilesTreesAndPaths) {
  const Scratch scratch;
  const std::string file = scratch.write("mine.py", R"(
def to_strip(p, tile):
    return {(0, (0,)): (0, 0, [0]), (2, (1, 2)): (2, 0, [1, 1])}[tile[0], tuple(tile[1])]
def path(p, tree, node):
    return {"white": [], "black:2:2": (1,)}[tree]
def distance(p, q, a, b):
    return q - 2 if (a, b) == ((1, [1]), (2, [1])) else None
)");
  const std::string requests =
      "to-strip 7 0\nto-strip 7 2:1.2\npath 7 white 1\npath 7 black:2:2 2\ndistance 5 4 1:1 2:1\n";
  const Finished finished = run_metallic({"replay", "-", "--timeout", "60", "--python", file}, requests);
  EXPECT_TRUE(says(finished.out, "no failure in 5 cases"));
}

TEST(Python, SaysWhatIsWrongWithAFile) {
  const Scratch scratch;
  EXPECT_TRUE(
      says(fuzzed_file("add", scratch.write("bad.py", "def add(:\n")).failure().stderr_tail, "SyntaxError"));
  const Finished misnamed =
      run_metallic({"fuzz", "add", "--python", scratch.write("plus.py", "def plus(): pass\n")});
  EXPECT_EQ(misnamed.status, 2);
  EXPECT_TRUE(says(misnamed.err, "no function add"));
  EXPECT_TRUE(says(
      run_metallic({"fuzz", "decode", "son", "--python", source_path("examples/python/functions.py")}).err,
      "no function son"));
  EXPECT_EQ(run_metallic({"fuzz", "--python", scratch.path("missing.py")}).status, 2);
  EXPECT_EQ(run_metallic({"fuzz", "--python", scratch.path("plus.py"), "--", "true"}).status, 2);
}

}  // namespace
}  // namespace metallic::testing
