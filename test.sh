#!/usr/bin/env bash
# Runs the linters, the type checkers and the tests. With --all, the slow suites too.
set -euo pipefail
cd "$(dirname "$0")"

maven_options=(--batch-mode --no-transfer-progress --threads 2 -Plint)
case "${1:-}" in
  "") maven_options+=(-Pquick) ;;
  --all) maven_options+=(-Dweft.excludedTags=) ;;
  *) echo "usage: ./test.sh [--all]" >&2; exit 2 ;;
esac

# Each Debian package that the tests need, and a command or file that shows it is there.
needs=(
  "make make"
  "gcc-riscv64-linux-gnu riscv64-linux-gnu-gcc"
  "g++-riscv64-linux-gnu riscv64-linux-gnu-g++"
  "gfortran-riscv64-linux-gnu riscv64-linux-gnu-gfortran"
  "libc6-dev-riscv64-cross /usr/riscv64-linux-gnu/lib/libc.a"
  "qemu-user qemu-riscv64"
  "duktape-dev /usr/share/duktape/duktape.c"
  "libstb-dev /usr/include/stb/stb_image.h"
  "libeigen3-dev /usr/include/eigen3/Eigen/Sparse"
  "libboost-dev /usr/include/boost/graph/adjacency_list.hpp"
  "gcc-12-source /usr/src/gcc-12"
  "xz-utils xz"
  "python3-pydantic /usr/lib/python3/dist-packages/pydantic"
  "python3-urllib3 /usr/lib/python3/dist-packages/urllib3"
  "python3-dateutil /usr/lib/python3/dist-packages/dateutil"
)
command -v chromium >/dev/null || needs+=("chromium-headless-shell chromium-headless-shell")
missing=()
for need in "${needs[@]}"; do
  read -r package sign <<<"$need"
  [[ -e $sign && $sign == /* ]] || command -v "$sign" >/dev/null || missing+=("$package")
done
if ((${#missing[@]})); then
  if ((EUID != 0)) || ! command -v apt-get >/dev/null; then
    echo "The tests need more packages. On Debian or Ubuntu:" >&2
    echo "  sudo apt-get install ${missing[*]}" >&2
    exit 1
  fi
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

deploy/lint/run
mvn "${maven_options[@]}" clean verify
