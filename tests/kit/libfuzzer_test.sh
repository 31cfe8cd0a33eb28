#!/bin/sh
# Builds the libFuzzer example with the given compiler command, right and buggy, and runs both.
set -eu
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

"$@" -fsanitize=fuzzer -o right
./right -seed=1 -runs=2000 2>log || { cat log; exit 1; }

"$@" -fsanitize=fuzzer -DBUGGY -o buggy
if ./buggy -seed=1 -runs=2000000 -len_control=0 -max_len=64 2>log; then
  echo "libFuzzer missed the bug"
  exit 1
fi
grep '^request:  increment 5 2\.1\.1\.' log || { cat log; exit 1; }
