# shellcheck shell=bash
# Packages and builds for scripts/run, scripts/test and .ci/run. Everything here talks on standard
# error and leaves standard input alone.

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)

# "a|b" is met by either package; the first that the distribution has is installed.
# shellcheck disable=SC2034
{
  build_packages=(g++ cmake ninja-build pkg-config "libboost1.81-dev|libboost-dev" libgmp-dev libz3-dev
    librapidcheck-dev libcli11-dev nlohmann-json3-dev libfmt-dev)
  test_packages=(libgtest-dev git python3 cvc5 clang "libclang-rt-14-dev|libclang-rt-dev" chromium libxml2-utils
    parallel file dpkg-dev groff-base python3-networkx python3-numpy python3-decorator liblbfgsb0)
  lint_packages=(clang-format clang-tidy shellcheck flake8 mypy libbenchmark-dev)
}

is_installed() {
  local package
  for package in ${1//|/ }; do
    dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed && return 0
  done
  return 1
}

# apt also knows packages that others merely mention; only one with a candidate version can be installed.
first_available() {
  local package policy
  for package in ${1//|/ }; do
    policy=$(LC_ALL=C apt-cache -o APT::Cmd::Pattern-Only=true policy "$package" 2>/dev/null) || continue
    [[ $policy == *"Candidate: "[0-9]* ]] && break
  done
  echo "$package"
}

install_packages() {
  local need missing=() chosen=() as_root=()
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    [ -x "$root/build/metallic" ] || echo "metallic: without apt, install the equivalents of these yourself: ${*%%|*}"
    return 0
  fi
  for need in "$@"; do is_installed "$need" || missing+=("$need"); done
  [ ${#missing[@]} -gt 0 ] || return 0

  if [ "$(id -u)" -ne 0 ]; then
    if ! command -v sudo >/dev/null; then
      echo "metallic: packages are missing and there is no sudo. As root, run: apt-get install ${missing[*]%%|*}"
      return 1
    fi
    as_root=(sudo)
  fi
  echo "metallic: installing ${missing[*]%%|*}"
  "${as_root[@]}" apt-get update -qq || echo "metallic: the package lists could not be updated; trying the old ones"
  for need in "${missing[@]}"; do chosen+=("$(first_available "$need")"); done
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${chosen[@]}"
} >&2 </dev/null

# The tests read matrices with SciPy. Installing it on Debian 12 would bring libboost-dev, which conflicts
# with the newer Boost that we build with, so it is only unpacked.
unpack_scipy() (
  local folder=$root/build/scipy
  if [ -d "$folder/usr" ] || is_installed python3-scipy || ! command -v apt-get >/dev/null; then exit 0; fi
  mkdir -p "$folder" && cd "$folder" || exit
  apt-get download -qq python3-scipy || { apt-get update -qq && apt-get download -qq python3-scipy; } || exit
  dpkg-deb -x python3-scipy_*.deb . && rm python3-scipy_*.deb
) >&2 </dev/null

# Compiling a file takes up to a gigabyte.
build_jobs() {
  local cores gigabytes
  cores=$(getconf _NPROCESSORS_ONLN)
  gigabytes=$(awk '/^MemTotal/ { print int($2 / 1048576) }' /proc/meminfo 2>/dev/null || true)
  echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$((${gigabytes:-$cores} < cores ? ${gigabytes:-0} + 1 : cores))}"
}

# usage: build TARGET [CMAKE_OPTION...]. Silent when there is nothing to do.
build() (
  local target=$1 folder=$root/build generator=()
  shift
  mkdir -p "$folder" || exit
  # Shards that start together must not build at once.
  if command -v flock >/dev/null; then exec 9>"$folder/.lock" && flock 9; fi
  if [ ! -f "$folder/CMakeCache.txt" ] && command -v ninja >/dev/null; then generator=(-G Ninja); fi
  if [ $# -gt 0 ] || { [ ! -f "$folder/build.ninja" ] && [ ! -f "$folder/Makefile" ]; }; then
    cmake -S "$root" -B "$folder" "${generator[@]}" --log-level=WARNING "$@" || exit
  fi
  set -o pipefail
  cmake --build "$folder" --target "$target" --parallel "$(build_jobs)" |
    { grep --line-buffered -Ev 'Re-checking globbed|no work to do|Built target' || true; }
) >&2 </dev/null
