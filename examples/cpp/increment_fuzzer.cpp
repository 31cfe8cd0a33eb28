// A coverage-guided fuzzer. Build it with clang++ -fsanitize=fuzzer and link with metallic::kit.

#include "increment.hpp"
#include "metallic/kit/libfuzzer.hpp"

#ifdef BUGGY
METALLIC_LIBFUZZER("increment", example::buggy_increment)
#else
METALLIC_LIBFUZZER("increment", example::increment)
#endif
