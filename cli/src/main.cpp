#include <cstdio>
#include <new>

#include "dispatch.hpp"
#include "metallic/error.hpp"

namespace metallic::cli {
namespace {

ExitStatus complain(const char* lead, const char* cause, ExitStatus status) {
  std::fprintf(stderr, "metallic: %s%s\n", lead, cause);
  return status;
}

ExitStatus run(const std::vector<std::string>& words) {
  try {
    return dispatch({check_command(), list_command(), explain_command(), eval_command(), prove_command(),
                     fuzz_command(), report_command(), replay_command(), draw_command(), tiling_command()},
                    words);
  } catch (const Error& error) {
    return complain("", error.what(), ExitStatus::bad_input);
  } catch (const std::bad_alloc&) {
    return complain("", "out of memory", ExitStatus::undecided);
  } catch (const std::exception& fault) {
    return complain("fault in the harness: ", fault.what(), ExitStatus::undecided);
  }
}

}  // namespace
}  // namespace metallic::cli

int main(int argc, char** argv) { return static_cast<int>(metallic::cli::run({argv + 1, argv + argc})); }
