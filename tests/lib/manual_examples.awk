# Turns each cpp block of a page into a test. Its includes move to the top, and its asserts stay on.
/^```cpp$/ {
  inside = 1
  tests = tests "TEST(Manual, Example" ++count ") {\nusing namespace metallic;\n"
  next
}
inside && /^```$/ { inside = 0; tests = tests "}\n"; next }
inside && /^#include/ { includes = includes $0 "\n"; next }
inside { tests = tests "#line " NR " \"" FILENAME "\"\n" $0 "\n" }
END {
  if (count == 0) exit 1
  print "#include <gtest/gtest.h>\n" includes "#undef NDEBUG\n#include <cassert>\n" tests
}
