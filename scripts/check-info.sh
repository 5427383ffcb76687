#!/usr/bin/env bash
# Checks `frisket info --check`: scripts/check-info.sh [NAME DRIVER]
# With arguments, it must pass on the environment's driver, and DRIVER must be in its report.
# Without, it must pass on the default driver, and fail on Mesa's driver that draws nothing.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

work=target/check-info

# expect NAME STATUS PATTERN: runs the check, and looks at its exit status and its report.
expect() {
  local name=$1 wanted=$2 pattern=$3 status=0
  rm -rf "${work:?}/$name"
  ./frisket info --check --out-dir "$work/$name" >"$work/$name.txt" || status=$?
  if ((status != wanted)) || ! tr -s ' :' ' ' <"$work/$name.txt" | grep -- "$pattern" >/dev/null; then
    cat "$work/$name.txt" >&2
    echo "check-info: $name should give status $wanted and \"$pattern\"; its status is $status" >&2
    exit 1
  fi
  echo "$name: info --check says $(sed -n 's/^Result: *//p' "$work/$name.txt")"
}

mkdir -p "$work"
if (($#)); then
  expect "$1" 0 "$2"
else
  expect default 0 'pictures are right'
  GALLIUM_NOOP=1 MESA_EXTENSION_OVERRIDE=-GL_ARB_invalidate_subdata expect null 1 "files in $work/null"
fi
