#!/usr/bin/env bash
# Usage: scripts/tidy.sh JOBS [FOLDER...]
# Runs clang-tidy on one unit per folder: most of its time goes to the standard headers, which a folder's
# files then share. The price is that file-local names must be unique within a folder.
set -euo pipefail
cd "$(dirname "$0")/.."
jobs=$1
shift
[ $# -gt 0 ] || set -- $(find core tests -name '*.cpp' ! -path 'core/bindings/*' ! -path 'core/packing/*' \
  -exec dirname {} + | sort -u)

rm -rf build/tidy
mkdir -p build/tidy
for folder; do
  printf '#include "%s"\n' "$PWD/$folder"/*.cpp >"build/tidy/${folder//\//-}.cpp"
done
flags=(-std=c++20 -I"$PWD/core" -I"$PWD/tests/core" -isystem build/wasm/third_party)
find build/tidy -name '*.cpp' | xargs -P "$jobs" -I{} clang-tidy --quiet {} -- "${flags[@]}"

sysroot=$(em-config CACHE)/sysroot
clang-tidy --quiet core/{bindings,packing}/*.cpp -- "${flags[@]}" --target=wasm32-unknown-emscripten -msimd128 \
  --sysroot="$sysroot" -isystem "$sysroot/include/c++/v1" -isystem "$sysroot/include/compat"
