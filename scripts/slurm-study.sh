#!/usr/bin/env bash
# Runs a study as a Slurm job array, and merges its shards when all have ended.
#
#   scripts/slurm-study.sh STUDY OUT_DIR SHARDS [options of `humpyard study`, such as --set]
#
# Every node must see the study's files, OUT_DIR and the binary at the same paths. HUMPYARD names
# the binary if it is not on the PATH, and CPUS the cores for each shard. Slurm's own variables,
# such as SBATCH_PARTITION and SBATCH_TIMELIMIT, apply. Submit again to finish shards that were cut short.
# It prints the number of the merging job.
set -euo pipefail

if [[ $# -lt 3 || ! $3 =~ ^[1-9][0-9]*$ ]]; then
  echo "usage: $0 STUDY OUT_DIR SHARDS [OPTIONS...]" >&2
  exit 2
fi
study=$1 out=$2 shards=$3
shift 3
humpyard=$(command -v "${HUMPYARD:-humpyard}")
cpus=${CPUS:-1}

# A mistake should show now, not after the wait in the queue.
"$humpyard" validate "$study" "$@" >&2
mkdir -p "$out/logs"

# The scripts below are read by the jobs' shells, with the arguments that follow /dev/stdin.
array=$(sbatch --parsable --job-name=humpyard --array="1-$shards" --cpus-per-task="$cpus" \
  --output="$out/logs/shard-%a.log" /dev/stdin "$humpyard" "$study" "$out" "$shards" "$cpus" "$@" <<'JOB'
#!/bin/sh
humpyard=$1 study=$2 out=$3 shards=$4 cpus=$5
shift 5
exec "$humpyard" study "$study" --shard "$SLURM_ARRAY_TASK_ID/$shards" --jobs "$cpus" \
  --out "$out/shards/$SLURM_ARRAY_TASK_ID" "$@"
JOB
)

# It runs after failures too, so that its log names the shards that are missing.
sbatch --parsable --job-name=humpyard-merge --dependency="afterany:${array%%;*}" --cpus-per-task="$cpus" \
  --output="$out/logs/merge.log" /dev/stdin "$humpyard" "$out" "$cpus" <<'JOB'
#!/bin/sh
exec "$1" merge "$2"/shards/* --jobs "$3" --out "$2"
JOB
