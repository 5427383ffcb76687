#!/usr/bin/env bash
# Runs Frisket's code for Windows under Wine: scripts/check-wine.sh [CHECK]...
#   jar           the runnable jar
#   launcher      frisket.cmd
#   tests         the drawing, text and command-line tests
#   oldest-lwjgl  the text tests on the oldest LWJGL, which has another HarfBuzz
#   all-tests     every test; this alone is not run by default
# Run it after `mvn package`. It needs Debian's xvfb and imagemagick, and installs Wine.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/check.sh"
source "$root/scripts/wine.sh"

# Every program runs as this user, whose home and temporary folders then have an accent too.
export USER=José
home=$WINEPREFIX/drive_c/users/$USER

tests=(--select-package=dev.frisket.{app,canvas,gl,text}
  --select-class=dev.frisket.render.{Fill,Stroke,Paint,Group,Blend,Embedding,SmallText,Lifecycle}Test
  --select-class=dev.frisket.{Frisket,svg.Drawing,svg.Filters,svg.Links,chromium.Cover,chromium.Sync}Test)

# What the small runtime for Windows cannot run. The tests themselves say what Windows and Wine lack.
excluded=(
  '--exclude-classname=.*\.ExamplesTest'                  # It has no compiler,
  '--exclude-classname=.*\.RetentionTest'                 # no java.management to count allocations,
  '--exclude-methodname=.*#(appending|aFrame)Allocates.*'
  '--exclude-methodname=.*#fontLoadsFromInsideAnArchive'  # and no file system for ZIP archives.
)

# run_windows COMMAND...: leaves what it printed in the file "output".
run_windows() {
  "$@" </dev/null &>"$work/output"
}

# expect_failure STATUS PATTERN COMMAND...
expect_failure() {
  local wanted=$1 pattern=$2 status=0
  shift 2
  run_windows "$@" || status=$?
  # shellcheck disable=SC2053
  [[ $status == "$wanted" && $(<output) == $pattern && $(<output) != *Exception* ]] ||
    fail "expected status $wanted and $pattern, but got $status and: $(<output)"
}

require_same_picture() {
  local different
  different=$(compare -metric AE "$1" "$2" null: 2>&1) || fail "$2 is not Linux's picture: $different pixels differ"
}

check_jar() {
  local frisket=("${windows_java[@]}" -jar "$jar")
  run_windows "${frisket[@]}" info && grep -q 'Context: *WGL' output || fail "info: $(<output)"
  mkdir drawings
  cp cranes.svg drawings/鹤.svg
  run_windows "${frisket[@]}" render drawings --strict --out-dir pictures && [[ ! -s output ]] ||
    fail "render: $(<output)"
  require_same_picture linux.png pictures/鹤.png
  passed "the runnable jar draws Linux's picture, in a folder of Chinese names"

  expect_failure 2 '*code page*name a folder*' "${frisket[@]}" render cranes.svg -o 鹤.png
  passed "a name outside the code page is explained"
  expect_failure 3 'frisket: no usable OpenGL 3.3 or OpenGL ES 3.0 (WGL: the driver *Install*' \
    env MESA_GL_VERSION_OVERRIDE=2.1 "${frisket[@]}" info
  passed "a driver that is too old is explained"
}

# The runtime has no compiler. So Linux's Maven builds, with the arguments that frisket.cmd gives, and
# a stand-in for mvn.cmd copies the result. Wine's robocopy always fails, so every run is a first one.
check_launcher() {
  local goals clone="$home/My Projects/frisket"
  mkdir -p build/src "$clone" bin
  cp -r "$root"/{pom.xml,LICENSE,.mvn} build
  cp -r "$root/src/main" build/src
  read -ra goals < <(sed -n 's/^call mvn -q -B \(.*\) -f "[^"]*"\(.*\) <nul.*/\1\2/p' "$root/frisket.cmd")
  (cd build && maven "${goals[@]}" -Dlwjgl.natives=natives-windows)
  printf '@xcopy /e /i /q "%s" "%%output%%" >nul\r\n' "$(windows_path "$work/build/target/launcher")" >bin/mvn.cmd
  cp "$root"/{frisket.cmd,pom.xml} cranes.svg "$clone"

  local launch=(env -C "$clone" "WINEPATH=$(windows_path "$work/bin")" "JAVA_OPTS=${windows_flags[*]}"
    "JAVA_HOME=$(windows_path "$windows/package/jre")" wine cmd /c frisket.cmd)
  run_windows "${launch[@]}" render cranes.svg -o été.png || fail "frisket.cmd: $(<output)"
  require_same_picture linux.png "$clone/été.png"
  expect_failure 1 '*gone.svg: cannot be read*' "${launch[@]}" render gone.svg
  passed "frisket.cmd draws for $USER, and passes on a failure's status"
}

# run_tests LWJGL_VERSION SELECTOR...
run_tests() {
  local lwjgl=$1 entry entries class_path=''
  shift
  [[ -e junit ]] || resolve junit org.junit.platform:junit-platform-console:1.14.4
  maven -f "$root/pom.xml" "$dependency_plugin:build-classpath" "-Dmdep.outputFile=$work/libraries" \
    -Dlwjgl.natives=natives-windows "-Dlwjgl.version=$lwjgl"
  IFS=: read -ra entries <<<"$root/target/classes:$root/target/test-classes:$(<libraries):$(<junit)"
  for entry in "${entries[@]}"; do class_path+="${class_path:+;}$(windows_path "$entry")"; done
  # In the environment, the flags also reach the JVMs that tests start.
  run_windows env -C "$root" "JDK_JAVA_OPTIONS=${windows_flags[*]}" "${windows_java[@]:0:2}" -ea \
    -Djava.awt.headless=true -cp "$class_path" org.junit.platform.console.ConsoleLauncher execute \
    --disable-banner --details=summary --fail-if-no-tests "${excluded[@]}" "$@" ||
    fail "the tests fail under Wine: $(tail -n 200 output)"
  passed "$(grep -aoE '[0-9]+ tests (successful|skipped|aborted)' output | paste -sd,) on LWJGL $lwjgl"
}

start_display
start_wine
[[ -d $home/Temp || -d $home/AppData ]] || fail "Wine made no home for $USER"
sed 's|^</svg>|<text x="20" y="60" font-size="40" font-family="DejaVu Sans">Grues cendrées</text>&|' \
  "$root/examples/cranes.svg" >cranes.svg
grep -q '<text' cranes.svg || fail "the example got no text"
"$java" -jar "$jar" render cranes.svg -o linux.png --skip-system-fonts --use-fonts-dir "$system_fonts"

(($#)) || set -- jar launcher tests oldest-lwjgl
for check; do
  case $check in
    jar) check_jar ;;
    launcher) check_launcher ;;
    tests) run_tests "$(pom_property lwjgl.version)" "${tests[@]}" ;;
    all-tests) run_tests "$(pom_property lwjgl.version)" --select-package=dev.frisket ;;
    oldest-lwjgl) run_tests "$(pom_property lwjgl.oldest)" --select-package=dev.frisket.text ;;
    *) fail "there is no check named $check" ;;
  esac
done
