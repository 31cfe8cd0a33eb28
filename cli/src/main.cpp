#include <new>

#include "dispatch.hpp"
#include "interrupt.hpp"
#include "messages.hpp"
#include "metallic/error.hpp"
#include "process.hpp"

namespace metallic::cli {
namespace {

ExitStatus run(const std::vector<std::string>& words) {
  try {
    return dispatch({check_command(), list_command(), explain_command(), eval_command(), prove_command(),
                     fuzz_command(), report_command(), replay_command(), draw_command(), tiling_command()},
                    words);
  } catch (const Error& error) {
    complain(error.what());
    return ExitStatus::bad_input;
  } catch (const std::bad_alloc&) {
    complain("out of memory");
  } catch (const std::exception& fault) {
    complain(std::string("fault in the harness: ") + fault.what());
  }
  return ExitStatus::undecided;
}

}  // namespace
}  // namespace metallic::cli

int main(int argc, char** argv) {
  metallic::cli::prepare_process();
  const auto status = metallic::cli::run({argv + 1, argv + argc});
  metallic::cli::die_if_interrupted();
  return static_cast<int>(status);
}
