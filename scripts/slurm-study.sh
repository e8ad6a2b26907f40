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

# The merge writes the report, so it alone gets the signatures. The language is for all.
for_report=() for_shards=()
while (($#)); do
  words=("$1")
  case $1 in --lang | --author | --organisation | --date) words=("${@:1:2}") ;; esac
  case ${1%%=*} in
  --author | --organisation | --date) for_report+=("${words[@]}") ;;
  --lang) for_report+=("${words[@]}") for_shards+=("${words[@]}") ;;
  *) for_shards+=("$1") ;;
  esac
  shift ${#words[@]}
done
set -- ${for_shards[@]+"${for_shards[@]}"}

# A mistake should show now, not after the wait in the queue.
"$humpyard" validate "$study" "$@" >&2
mkdir -p "$out/logs"

# Slurm reads % in a log's path as a pattern, and drops backslashes.
logs=$(cd "$out/logs" && pwd)
if [[ $logs == *\\* ]]; then
  echo "Slurm cannot write logs under a name with a backslash: $logs" >&2
  exit 2
fi
logs=${logs//%/%%}

# An array's indices must stay under MaxArraySize, so more shards take several arrays.
limit=$(scontrol show config 2>/dev/null | awk '$1 == "MaxArraySize" {print $3}' || true)
most=$((${limit:-1001} - 1))
if ((most < 1)); then
  echo "this cluster has no job arrays" >&2
  exit 1
fi

# The scripts below are read by the jobs' shells, with the arguments that follow /dev/stdin.
arrays=
for ((before = 0; before < shards; before += most)); do
  count=$((shards - before < most ? shards - before : most))
  log=shard-%a.log
  ((before == 0)) || log=shard-$before+%a.log
  array=$(sbatch --parsable --job-name=humpyard --array="1-$count" --cpus-per-task="$cpus" --output="$logs/$log" \
    /dev/stdin "$humpyard" "$study" "$out" "$before" "$shards" "$cpus" "$@" <<'JOB'
#!/bin/sh
humpyard=$1 study=$2 out=$3 shard=$(($4 + SLURM_ARRAY_TASK_ID)) shards=$5 cpus=$6
shift 6
exec "$humpyard" study "$study" --shard "$shard/$shards" --jobs "$cpus" --out "$out/shards/$shard" "$@"
JOB
  )
  arrays+=:${array%%;*}
done

# It runs after failures too, so that its log names the shards that are missing.
sbatch --parsable --job-name=humpyard-merge --dependency="afterany$arrays" --cpus-per-task="$cpus" \
  --output="$logs/merge.log" /dev/stdin "$humpyard" "$out" "$cpus" ${for_report[@]+"${for_report[@]}"} <<'JOB'
#!/bin/sh
humpyard=$1 out=$2 cpus=$3
shift 3
exec "$humpyard" merge "$out"/shards/* --jobs "$cpus" --out "$out" "$@"
JOB
