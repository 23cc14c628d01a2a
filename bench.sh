#!/usr/bin/env bash
# Measures speed and memory against their targets: ./bench.sh [NAME...]. Run it on an idle machine.
set -euo pipefail
cd "$(dirname "$0")"
jdk_bin=${JAVA_HOME:+$JAVA_HOME/bin/}

command -v qemu-riscv64 >/dev/null && command -v riscv64-linux-gnu-g++ >/dev/null ||
  { echo "The benchmarks need QEMU and the cross compiler; ./test.sh installs or names them." >&2; exit 1; }
./weft machines >/dev/null
make --silent -f programs/Makefile OUT=build/programs
"${jdk_bin}javac" -proc:none -cp 'cli/target/lib/*' -d build/benchmarks benchmarks/src/main/java/dev/weft/benchmarks/*.java
# As ./weft passes them.
options=(-XX:+UseParallelGC @config/simulation.options)
if grep -qsF '[madvise]' /sys/kernel/mm/transparent_hugepage/enabled; then
  options+=(-XX:+UseTransparentHugePages)
fi
exec "${jdk_bin}java" "${options[@]}" -cp 'build/benchmarks:cli/target/lib/*' dev.weft.benchmarks.Benchmarks "$@"
