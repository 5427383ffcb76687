#!/usr/bin/env bash
# Fails if llvmpipe frees a fence early: scripts/check-llvmpipe.sh DETECTOR.c FOLDER [FRAMES]
# The detector is preloaded. It must make that fault frequent, and end by printing "destroyed while
# held: COUNT". The frames are small ones, and the folder's SVG files. Run it after `mvn package`.
set -euo pipefail
detector=$(realpath "$1") folder=$(realpath "$2") frames=${3:-10000}
source "$(dirname "${BASH_SOURCE[0]}")/check.sh"

# early_frees JAVA_ARGUMENT...
early_frees() {
  LD_PRELOAD=$work/detector.so LP_NUM_THREADS=2 "$java" "$@" &>log || fail "java $*: $(<log)"
  sed -n 's/^destroyed while held: //p' log | sort -n | tail -1
}

gcc -shared -fPIC "$detector" -o detector.so
small=(-cp "$jar" "$root/scripts/SmallFrames.java")
(($(early_frees -Dfrisket.llvmpipeCure=false "${small[@]}" 1000) > 0)) ||
  echo "note: this llvmpipe freed nothing early even without the cure"
count=$(early_frees "${small[@]}" "$frames")
[[ $count == 0 ]] || fail "$count early frees in $frames small frames"
count=$(early_frees -jar "$jar" render "$folder" --out-dir png --width 256 --quiet)
[[ $count == 0 ]] || fail "$count early frees in $folder"
passed "no early free in $frames small frames, or in $folder"
