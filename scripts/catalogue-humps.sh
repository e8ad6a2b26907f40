#!/usr/bin/env bash
# Designs the catalogue's humps again, after a change to `design`:   scripts/catalogue-humps.sh [BINARY]
set -euo pipefail
cd "$(dirname "$0")/.."
binary=${1:-target/release/humpyard}
out=$(mktemp -d)
trap 'rm -r "$out"' EXIT

# The name of the hump, its title, and its keys beside those of `hump-brief`.
design() {
  local name=$1 title=$2 flags=()
  shift 2
  for key in growth_per_year=0 bundles=null retarders=null "$@"; do flags+=(--set "$key"); done
  "$binary" design hump-brief --out "$out" --set "name=$title" "${flags[@]}" >/dev/null
  keys=$*
  keep hump "$name"
}

keep() {
  { echo "# From scripts/catalogue-humps.sh: \`design hump-brief\` with $keys"; tail -n +2 "$out/$1.yaml"; } >"models/humps/$2.yaml"
}

medium=(sorting_tracks=24 wagons_per_day=2800)
design small "Small hump, 16 tracks" sorting_tracks=16 wagons_per_day=1400
design medium "Medium hump, 24 tracks" "${medium[@]}"
design large "Large hump, 36 tracks" sorting_tracks=36 wagons_per_day=4500
design extra-large "Extra-large hump, 48 tracks" sorting_tracks=48 wagons_per_day=6000
design medium-special "Medium hump with point retarders on the special profile" "${medium[@]}" descent=point_retarders
design medium-high "Combined medium hump" "${medium[@]}" combined.low_height_m=2.7
keep hump-low medium-low
