#!/usr/bin/env bash
# Drives the viewer's real window under Xvfb, and checks what it shows. Run it after `mvn package`.
# Needs a JDK with Swing, and Debian's xvfb, xdotool, x11-utils, evilwm and imagemagick.
# Screenshots stay in target/screenshots. With the argument "wine", it drives the viewer for Windows.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/check.sh"

shots=$root/target/screenshots
rm -rf "$shots" && mkdir -p "$shots"
readonly RED=FF0000 BLUE=0000FF YELLOW=FFFF00 GREEN=008000 WHITE=FFFFFF DARK=101114 DESK=2E3138

# has_colors FILE X,Y=RRGGBB...
has_colors() {
  local file=$1 format='' point
  shift
  for point; do format+="${point%=*}=%[hex:p{${point%=*}}] "; done
  seen=$(identify -alpha off -format "$format" "$file")
  [[ $seen == "$* " ]]
}

screenshot() {
  import -silent -window "$window" -depth 8 "PNG24:$shots/$1.png"
}

shows() {
  screenshot "$1" && has_colors "$shots/$1.png" "${@:2}"
}

# expect NAME X,Y=RRGGBB...
expect() {
  eventually "$*" shows "$@"
  passed "$1"
}

# differs_from BEFORE NAME AREA
differs_from() {
  screenshot "$2"
  [[ $(identify -format %# "$shots/$1.png[$3]") != "$(identify -format %# "$shots/$2.png[$3]")" ]]
}

# expect_change BEFORE NAME AREA
expect_change() {
  eventually "$2" differs_from "$@"
  passed "$2"
}

has_title() {
  window=$(xdotool search --onlyvisible --name ' - Frisket$') &&
    seen=$(xdotool getwindowname "$window") && [[ $seen == "$1"* ]]
}

# Up to 3% of a core, over a second.
is_idle() {
  local before
  before=$(awk '{print $14 + $15}' "/proc/$viewer/stat")
  sleep 1
  (($(awk '{print $14 + $15}' "/proc/$viewer/stat") - before <= 3))
}

# write_document FILE COLOR: a red square, one of the colour beside it, a green one and a ring.
write_document() {
  cat >"$1" <<SVG
<svg xmlns="http://www.w3.org/2000/svg" width="400" height="200">
  <rect width="100" height="100" fill="#$RED"/>
  <rect x="100" width="100" height="100" fill="#$2"/>
  <rect x="300" y="100" width="100" height="100" fill="#$GREEN"/>
  <path d="M150 110a40 40 0 1 0 1 0zM150 130a20 20 0 1 1 -1 0z" fill="gray"/>
</svg>
SVG
}

# At this size the document fits at twice its own, 40 pixels from the corner.
start_viewer() {
  "${viewer_java[@]}" -jar "$jar" view "$@" 2>viewer.log &
  viewer=$!
  children+=("$viewer")
  eventually "the window" has_title a.svg
  xdotool windowmove "$window" 0 0 windowsize "$window" 880 480 windowfocus "$window"
}

quit_viewer() {
  xdotool key q
  eventually "the viewer to quit" test ! -e "/proc/$viewer"
  wait "$viewer" || fail "the viewer exited with $?"
  [[ ! -s viewer.log ]] || fail "the viewer complained: $(<viewer.log)"
}

check_no_display() {
  local status=0
  env -u DISPLAY -u WAYLAND_DISPLAY "$java" -jar "$jar" view a.svg 2>message || status=$?
  [[ $status == 3 && $(<message) == "frisket: "*"no display"*"frisket render"* ]] ||
    fail "with no display: status $status, $(<message)"
  passed "no display"
}

check_moving() {
  xdotool key b
  expect fit 39,99=$DESK 40,99=$RED 239,99=$RED 240,99=$BLUE 439,99=$BLUE 440,99=$WHITE 839,439=$GREEN
  # Two notches scale by 1.5625 about the cursor, which is on the edge between red and blue.
  xdotool mousemove 240 140 click 4 click 4
  expect zoom 238,99=$RED 241,99=$BLUE 550,99=$BLUE 554,99=$WHITE 500,294=$BLUE 500,298=$WHITE
  xdotool mousedown 1 mousemove 300 160 mousemove 340 190 mouseup 1
  expect pan 338,99=$RED 341,99=$BLUE 650,99=$BLUE 654,99=$WHITE 600,344=$BLUE 600,348=$WHITE
}

check_reloading() {
  write_document a.svg $YELLOW
  expect reload 338,99=$RED 341,99=$YELLOW 650,99=$YELLOW 654,99=$WHITE
  echo '<svg><g></svg>' >a.svg
  eventually "the error" has_title "a.svg (1/2) - error"
  expect_change reload error 200x30+340+400
  write_document a.new $BLUE && mv a.new a.svg
  expect mended 338,99=$RED 341,99=$BLUE
}

check_keys() {
  xdotool key f 1
  expect actual-size 239,150=$DESK 240,150=$RED 339,150=$RED 340,150=$BLUE 639,339=$GREEN
  xdotool key r r r r r r b
  expect rotated-dark 500,50=$RED 500,200=$BLUE 400,400=$GREEN 400,50=$DARK
  xdotool key s
  eventually "the saved view" test -e a-view.png
  has_colors a-view.png 500,50=$RED 400,400=$GREEN 400,50=$DARK || fail "saved: $seen"
  xdotool key n
  expect next-file 99,99=$RED 300,99=$YELLOW
  xdotool key p
  expect previous-file 99,99=$RED 300,99=$BLUE
}

check_teaching() {
  local ring=170x170+255+255
  xdotool key a
  expect_change previous-file msaa $ring
  xdotool key t
  expect_change msaa triangles $ring
  xdotool key m
  expect_change triangles stencil $ring
  xdotool key m
  expect plain 99,99=$RED 300,99=$BLUE 835,50=$DARK
  xdotool key i
  expect_change plain statistics 100x100+760+10
  xdotool key h
  expect_change statistics help 100x100+300+100
  eventually "the viewer to be idle" is_idle
  passed idle
}

# The red square slides from the left edge to the right one in four seconds, and stays there.
check_playing() {
  cat >a.svg <<SVG
<svg xmlns="http://www.w3.org/2000/svg" width="400" height="200">
  <rect width="400" height="100" fill="#$BLUE"/>
  <rect width="100" height="100" fill="#$RED"><animate attributeName="x" to="300" dur="4s" fill="freeze"/></rect>
</svg>
SVG
  start_viewer a.svg
  expect played 639,99=$BLUE 640,99=$RED
  eventually "the viewer to rest at the end" is_idle
  xdotool mousemove 100 424 mousedown 1 mousemove 392 424 mouseup 1
  expect scrubbed 339,99=$BLUE 340,99=$RED
  xdotool key period period period
  expect stepped 354,99=$BLUE 355,99=$RED
  xdotool key space
  expect resumed 639,99=$BLUE 640,99=$RED
  quit_viewer
  write_document a.svg $BLUE
}

# A drag starts only once the other program listens, so it is tried until it arrives.
drop() {
  xdotool mousemove 1100 700 mousedown 1 sleep 0.2 mousemove 1050 650 sleep 0.2 mousemove 600 300 \
    sleep 0.2 mousemove 500 250 sleep 0.2 mouseup 1 sleep 0.5
  has_title "$1"
}

check_dropping() {
  start_viewer a.svg
  mkdir 'more files'
  write_document 'more files/c d.svg' $GREEN
  # Swing drops only on windows that a window manager has adopted.
  evilwm -fn fixed &>evilwm.log &
  children+=($!)
  "$java" -XX:TieredStopAtLevel=1 "$root/scripts/FileManager.java" 'more files' b.svg \
    &>files.log &
  children+=($!)
  eventually "the drop" drop "c d.svg (1/2)"
  expect dropped 99,99=$RED 300,99=$GREEN
  xdotool windowfocus "$window"
  quit_viewer
}

# With two pixels to a unit, 100% is as large as 200% was.
check_hidpi() {
  xprop -root -format RESOURCE_MANAGER 8s -set RESOURCE_MANAGER 'Xft.dpi: 192'
  start_viewer a.svg
  xdotool key 1
  expect hidpi 39,99=$DESK 40,99=$RED 239,99=$RED 240,99=$BLUE
  xdotool mousemove 240 140 mousedown 1 mousemove 340 140 mouseup 1
  expect hidpi-pan 339,99=$RED 340,99=$BLUE
  quit_viewer
  xprop -root -remove RESOURCE_MANAGER
}

check_examples() {
  local example png
  mvn -q -B -f "$root/pom.xml" org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath \
    -DincludeArtifactIds=jfreechart "-Dmdep.outputFile=$PWD/jfreechart" &>maven.log || fail "$(<maven.log)"
  while read -r example; do
    png=$shots/$(basename "$example" .java).png
    silently env -C "$root" "$java" -cp "$jar:$(<jfreechart)" "$example" "$png" </dev/null
    (($(identify -format %k "$png") > 16)) || fail "$example drew nothing"
    passed "$(basename "$example")"
  done < <(grep -l org.lwjgl.glfw "$root"/examples/*.java)
}

# With no EGL driver, a context comes from GLX.
check_glx() {
  local without_egl=(env __EGL_VENDOR_LIBRARY_FILENAMES=none "$java" -jar "$jar")
  [[ $(silently "${without_egl[@]}" info) == *GLX* ]] || fail "EGL was still used"
  silently "${without_egl[@]}" render a.svg -o glx.png
  has_colors glx.png 99,50=$RED 100,50=$BLUE || fail "with GLX: $seen"
  passed "a context from GLX"
}

check_window() {
  start_viewer a.svg
  check_moving
  check_reloading
  check_keys
  check_teaching
  quit_viewer
  check_playing
}

write_document a.svg $BLUE
write_document b.svg $YELLOW
start_display
if [[ ${1:-} == wine ]]; then
  source "$root/scripts/wine.sh"
  start_wine
  viewer_java=("${windows_java[@]}")
  check_window
else
  viewer_java=("$java" -XX:TieredStopAtLevel=1)
  check_no_display
  check_window
  check_hidpi
  check_examples
  check_glx
  check_dropping
fi
