#!/bin/sh
# Runs the test named by its argument in a scratch folder. CMakeLists.txt sets the environment.
set -eu

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
  echo "$*" >&2
  exit 1
}

# Moved afterwards, so that nothing can depend on the prefix it was installed to.
install_package() {
  "$CMAKE" --install "$BUILD" --prefix "$scratch/staged" >/dev/null
  mv staged "the prefix"
}

# Arguments: a project's folder, then options for CMake.
build_project() {
  cp -R "$1" project
  shift
  "$CMAKE" -S project -B build --no-warn-unused-cli -DCMAKE_PREFIX_PATH="$scratch/the prefix" \
    -DCMAKE_DISABLE_FIND_PACKAGE_fmt=ON -DCMAKE_DISABLE_FIND_PACKAGE_rapidcheck=ON "$@"
  "$CMAKE" --build build
}

run_consumer() {
  build/consumer >output
  printf '4.2.2 is 108\nbehind side 7 of 7:1.1 lies 1:1.2\n' | diff - output
}

test_program() {
  install_package
  grep -q '^.TH METALLIC 1' "the prefix/share/man/man1/metallic.1" || fail "no manual page is installed"
  grep -q '^complete ' "the prefix/share/bash-completion/completions/metallic" || fail "no completion is installed"
  mkdir elsewhere
  cd elsewhere
  "../the prefix/bin/metallic" check --effort quick
}

test_find_package() {
  install_package
  if grep -riE 'z3|rapidcheck|fmt' "the prefix" --include='*.cmake'; then
    fail "the package names a dependency of the program"
  fi
  if grep -rF "$SOURCE/" "the prefix" --include='*.cmake'; then
    fail "the package refers to the source tree"
  fi
  build_project "$SOURCE/examples/consumer"
  run_consumer
}

test_shared_library_and_kit() {
  install_package
  build_project "$SOURCE/tests/install/user"
  build/user
}

test_fetch_content() {
  # Only what the library is said to need. The user's git settings stay out of it.
  export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_SYSTEM=/dev/null
  unset GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE
  git init -q -b main repository
  cp -R "$SOURCE/CMakeLists.txt" "$SOURCE/cmake" "$SOURCE/lib" repository
  git -C repository add .
  git -C repository -c user.name=test -c user.email=test@example.invalid commit -q -m "The library"
  build_project "$SOURCE/examples/consumer" -DMETALLIC_URL="file://$scratch/repository" \
    -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
  run_consumer
}

test_deb() {
  command -v dpkg-shlibdeps >/dev/null || exit 77
  "$CPACK" --config "$BUILD/CPackConfig.cmake" -B "$scratch"
  dpkg-deb --field metallic_*.deb Depends >depends
  for package in libc6 libgmp10 libgmp-dev libboost; do
    grep -q "$package" depends || fail "the package does not depend on $package: $(cat depends)"
  done
  dpkg-deb --extract metallic_*.deb root
  test -f root/usr/include/metallic/code.hpp || fail "the package has no headers"
  test "$(root/usr/bin/metallic eval add 7 4.0.4 1.3)" = 4.2.2 || fail "the packaged program does not add"
}

"test_$1"
