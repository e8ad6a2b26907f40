#!/usr/bin/env bash
# Fuzzes the readers, each for SECONDS (600 unless given), from the cases in fuzz/cases and the ready files.
#
#   scripts/fuzz.sh [SECONDS [TARGET...]]
#
# It needs a C++ compiler for libFuzzer. A finding is written to target/fuzz/found; mend it, and move it to fuzz/cases.
set -euo pipefail
cd "$(dirname "$0")/.."
seconds=${1:-600}
targets=("${@:2}")
((${#targets[@]})) || targets=(yaml table workbook train_lists)

# What `cargo fuzz run --sanitizer none` does. The crate has no unsafe code, so it needs no sanitizer and no nightly.
host=$(rustc -vV | sed -n 's/^host: //p')
coverage=(level=4 inline-8bit-counters pc-table trace-compares)
RUSTFLAGS="--cfg fuzzing -Cpasses=sancov-module ${coverage[*]/#/-Cllvm-args=-sanitizer-coverage-}" \
  cargo build --examples --manifest-path fuzz/Cargo.toml --target "$host" --target-dir target/fuzz

mkdir -p target/fuzz/found
for target in "${targets[@]}"; do
  corpus=target/fuzz/corpus/$target
  mkdir -p "$corpus"
  # A table shows its faults in a few rows, and the smallest `.xls` file is several KiB.
  [[ $target == table ]] && longest=600 || longest=8192
  [[ $target != yaml ]] || cp configs/*.yaml models/{mixes,rates,wagons,climates}/*.yaml "$corpus"
  "target/fuzz/$host/debug/examples/$target" -max_total_time="$seconds" -max_len="$longest" -timeout=20 \
    -artifact_prefix="target/fuzz/found/$target-" "$corpus" "fuzz/cases/$target"
done
