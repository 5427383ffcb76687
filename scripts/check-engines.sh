#!/usr/bin/env bash
# Builds the examples for libGDX and jMonkeyEngine as a user would, runs them under Xvfb and checks
# their screenshots, which it leaves in target/check-engines. Run it after `mvn package`.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/check.sh"

shots=$root/target/check-engines

# build EXAMPLE: leaves its class path in EXAMPLE/libraries.
build() {
  cp -r "$root/examples/$1" .
  (cd "$1" && maven compile "$dependency_plugin:build-classpath" -Dmdep.outputFile=libraries)
  [[ $(<"$1/libraries") == */lwjgl-3.3.3.jar* ]] || fail "$1 does not run on the engine's LWJGL"
  local block
  block=$(sed -n '/<dependencies>/,/<\/dependencies>/p' "$1/pom.xml" | tr -d ' \n')
  [[ $(tr -d ' \n' <"$root/docs/engines.md") == *"$block"* ]] ||
    fail "docs/engines.md does not give the dependencies of $1"
}

# run EXAMPLE CLASS
run() {
  shot=$shots/$1.png
  timeout 120 xvfb-run -a "$java" -cp "$1/target/classes:$(<"$1/libraries")" "$2" "$shot" &>log ||
    fail "$1 failed: $(<log)"
  [[ -s $shot ]] || fail "$1 took no screenshot: $(<log)"
}

# shows WHAT COLOUR RECTANGLE PERCENT: at least so much of a rectangle must be near a colour.
shows() {
  local share
  share=$(convert "$shot" -alpha off -crop "$3" \( +clone -fill "#$2" -colorize 100 \) \
    -compose difference -composite -separate -evaluate-sequence max -threshold 3% \
    -format '%[fx:round(100*(1-mean))]' info:)
  ((share >= $4)) || fail "$shot does not show $1: $share% of $3 is #$2"
}

check_libgdx() {
  build libgdx
  run libgdx Game
  shows "the game's background" 1a334d 200x60+400+20 100
  shows "the game's sprites" e08a1e 640x200+0+150 2
  shows "the bar" 6be675 150x8+42+85 100
  shows "the SVG" e63950 10x10+45+45 100
  shows "the texture's upper half" ffd166 10x6+195+38 100
  shows "the texture's lower half" e08a1e 10x6+195+48 100
  shows "the text" ffffff 60x20+228+38 3
  passed "the libGDX game draws its HUD"
}

check_jmonkeyengine() {
  build jmonkeyengine
  run jmonkeyengine Scene
  shows "the scene's background" 153049 100x100+20+200 100
  shows "the crate" 966e37 100x100+330+160 25
  shows "the sight" 6be675 130x130+255+115 2
  shows "the SVG" e63950 4x8+574+50 100
  shows "the texture's top" 3388cc 40x4+32+29 100
  shows "the texture's bottom" c8924a 40x4+32+71 100
  shows "the text" ffffff 120x20+86+42 3
  passed "the jMonkeyEngine scene draws its HUD"
}

rm -rf "$shots"
mkdir -p "$shots"
make_repository
maven org.apache.maven.plugins:maven-install-plugin:3.1.4:install-file \
  "-Dfile=$library" "-DpomFile=$root/pom.xml"
check_libgdx
check_jmonkeyengine
