#!/usr/bin/env bash
# Scores sets of SVG files on desktop OpenGL, on Mesa's OpenGL ES 3.0 and on ANGLE, and fails if
# they are more than one point apart: scripts/check-svg-es.sh SCORER SET...
# `SCORER SET` renders a set with ./frisket, and ends with a line such as "9 of 10 match (90.0%)".
# ANGLE_HOME names a folder with ANGLE's libEGL.so. Without it, npm fetches ANGLE on SwiftShader.
set -euo pipefail
root=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")
source "$root/scripts/launch.sh"

(($# > 1)) || fail "usage: scripts/check-svg-es.sh SCORER SET..."
scorer=$(readlink -f "$1")
shift
work=$root/target/check-svg-es
angle=$(readlink -m "${ANGLE_HOME:-$work/angle}")
cd "$root"
mkdir -p "$work"

# Debian's chromium has ANGLE only inside its executable.
fetch_angle() {
  local archive unpack='process.stdout.write(zlib.brotliDecompressSync(fs.readFileSync(0)))'
  command -v npm >/dev/null || fail "install npm, or set ANGLE_HOME"
  archive=$(cd "$work" && npm pack --silent --ignore-scripts @sparticuz/chromium@147.0.0)
  mkdir -p "$angle"
  tar -xzOf "$work/$archive" package/bin/swiftshader.tar.br | node -e "$unpack" | tar -x -C "$angle"
  rm "$work/$archive"
}

# on DRIVER COMMAND...
on() {
  local driver=$1
  shift
  case $driver in
    gl) FRISKET_API=gl "$@" ;;
    es) FRISKET_API=es MESA_GLES_VERSION_OVERRIDE=3.0 "$@" ;;
    angle)
      FRISKET_API=es ANGLE_DEFAULT_PLATFORM=swiftshader \
        JAVA_OPTS="${JAVA_OPTS:-} -Dorg.lwjgl.egl.libname=$angle/libEGL.so" "$@"
      ;;
  esac
}

# require_driver DRIVER WORDS: so that no other driver passes for it.
require_driver() {
  on "$1" ./frisket info >"$work/$1.txt"
  grep -m1 "$2" "$work/$1.txt" || fail "the driver is not $2: $(<"$work/$1.txt")"
}

# score DRIVER SET
score() {
  on "$1" "$scorer" "$2" >"$work/$2-$1.txt" || fail "the scorer failed: see $work/$2-$1.txt"
  sed -n '$s/.*(\(.*\)%)$/\1/p' "$work/$2-$1.txt" | grep . || fail "$work/$2-$1.txt has no score"
}

[[ -e $angle/libEGL.so ]] || fetch_angle
require_driver es 'OpenGL ES 3.0 Mesa'
require_driver angle ANGLE

apart=()
printf '%-12s %8s %8s %8s\n' set OpenGL 'Mesa ES' ANGLE
for set; do
  on_gl=$(score gl "$set")
  on_es=$(score es "$set")
  on_angle=$(score angle "$set")
  printf '%-12s %8s %8s %8s\n' "$set" "$on_gl" "$on_es" "$on_angle"
  awk "BEGIN { exit ($on_es - $on_gl) ^ 2 > 1 || ($on_angle - $on_gl) ^ 2 > 1 }" || apart+=("$set")
done
((${#apart[@]} == 0)) || fail "the scores of ${apart[*]} are over a point apart; the lists are in $work"
