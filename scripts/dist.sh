#!/usr/bin/env bash
# Writes dist/: a Linux archive, a Windows zip, a Linux wheel and their checksums.
#
# It installs what it lacks, which needs Debian and root. With OTHERS_PROFILE=light, the Windows program and the wheel
# are built sooner and run at half the speed, which is only for tests.
set -euo pipefail
cd "$(dirname "$0")/.."

need() {
  dpkg --status "$@" >/dev/null 2>&1 && return
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

need gcc-mingw-w64-x86-64 python3-venv zip
python3 -m venv target/python
target/python/bin/pip install --quiet --constraint .ci/requirements.txt cargo-zigbuild maturin ziglang
PATH=$PWD/target/python/bin:$PATH
profile=${OTHERS_PROFILE:-dist}
# Zig links against the C library of RHEL 8, whatever the builder has.
linux=x86_64-unknown-linux-gnu
glibc=2.28

windows=x86_64-pc-windows-gnu
for_windows() {
  if rustup target list --installed 2>/dev/null | grep -qx $windows || rustup target add $windows; then
    cargo build --profile "$profile" --locked --target $windows
  else
    # Debian's compiler has no standard library for Windows, and builds one from its source.
    need rustc-web cargo-web rust-web-src
    PATH=/usr/bin:$PATH RUSTC_BOOTSTRAP=1 cargo build --profile "$profile" --locked --target $windows \
      -Zbuild-std=std,panic_unwind
  fi
}

version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
stage=target/packing/humpyard-$version
rm -rf dist target/packing
mkdir -p dist "$stage"
cp -r README.md docs configs "$stage"

for_python() {
  maturin build --profile "$profile" --zig --target $linux --compatibility "manylinux_${glibc/./_}" --out dist \
    --interpreter target/python/bin/python
}

# The last step of each build keeps only one core busy, so the others are built alongside, in a folder of their own.
(
  export CARGO_TARGET_DIR=target/others
  for_windows
  for_python
) &
beside=$!
trap 'kill $beside 2>/dev/null || true' EXIT
cargo zigbuild --profile dist --locked --target $linux.$glibc
cp "target/$linux/dist/humpyard" "$stage"
wait $beside

tar -czf "dist/humpyard-$version-linux-x86_64.tar.gz" -C target/packing --owner=0 --group=0 "humpyard-$version"
rm "$stage/humpyard"
cp "target/others/$windows/$profile/humpyard.exe" "$stage"
sed 's/$/\r/' scripts/Workbench.cmd >"$stage/Workbench.cmd"
(cd target/packing && zip -qr "../../dist/humpyard-$version-windows-x86_64.zip" "humpyard-$version")
(cd dist && sha256sum -- * >../target/packing/SHA256SUMS && mv ../target/packing/SHA256SUMS .)
ls -l dist
