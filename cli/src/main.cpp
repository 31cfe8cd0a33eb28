#include <cstdio>
#include <new>
#include <system_error>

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
                     solve_command(), certify_command(), fuzz_command(), report_command(), replay_command(),
                     draw_command(), tiling_command()},
                    words);
  } catch (const Error& error) {
    complain(error.what());
    return ExitStatus::bad_input;
  } catch (const std::bad_alloc&) {
    std::fputs("metallic: out of memory\n", stderr);
  } catch (const std::system_error& fault) {
    // The system gives one answer for a thread or a process that it cannot start, whatever it lacks.
    const bool is_refusal = fault.code() == std::errc::resource_unavailable_try_again ||
                            fault.code() == std::errc::not_enough_memory;
    complain((is_refusal ? "out of memory or processes: " : "fault in the harness: ") +
             std::string(fault.what()));
  } catch (const std::exception& fault) {
    complain(std::string("fault in the harness: ") + fault.what());
  }
  return ExitStatus::undecided;
}

}  // namespace
}  // namespace metallic::cli

int main(int argc, char** argv) {
  metallic::cli::prepare_process();
  metallic::cli::prepare_memory();
  const auto status = metallic::cli::run({argv + 1, argv + argc});
  metallic::cli::die_if_interrupted();
  return static_cast<int>(status);
}
