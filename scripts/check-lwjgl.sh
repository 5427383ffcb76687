#!/usr/bin/env bash
# Runs the drawing, text and image tests on other versions of LWJGL than the build's, and on the mixes
# that Maven makes with an engine: scripts/check-lwjgl.sh [VERSION]...
# Run it after `mvn package`. Nothing is compiled again, so what it tests is the one jar.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/check.sh"

newest=$(pom_property lwjgl.version)
oldest=$(pom_property lwjgl.oldest)

drawing=(render.{Fill,Stroke,Paint,Group,Embedding}Test chromium.{Cover,Images}Test gl.GlContextTest)
text=(text.{Shaping,FontFiles,Text}Test canvas.lettering.{ColorGlyph,TextDrawing}Test)
images=(canvas.PixelsTest codec.CodecTest)

# mix CORE OPENGL STB HARFBUZZ: leaves the class path of those versions in the file "lwjgl".
mix() {
  local module modules=()
  for module in lwjgl lwjgl-{opengl,stb,harfbuzz}; do
    modules+=("org.lwjgl:$module:$1"{,:natives-linux})
    shift
  done
  resolve lwjgl "${modules[@]}"
}

# run_tests DESCRIPTION TEST...
run_tests() {
  local description=$1
  shift
  (cd "$root" && "$java" -ea -XX:TieredStopAtLevel=1 -Djava.awt.headless=true \
    -cp "$library:target/test-classes:$(<"$work/lwjgl"):$(<"$work/others"):$(<"$work/junit")" \
    org.junit.platform.console.ConsoleLauncher execute --disable-banner --details=summary \
    --fail-if-no-tests "${@/#/--select-class=dev.frisket.}") &>log ||
    fail "the tests fail on $description: $(tail -n 80 log)"
  passed "$(grep -oE '[0-9]+ tests successful' log) on $description"
}

check_refusal() {
  mix "$oldest" "$newest" "$newest" "$newest"
  ! "$java" -cp "$library:$(<lwjgl):$(<others)" "$root/examples/FirstDrawing.java" first.png &>log &&
    grep -q "lwjgl $oldest, lwjgl-opengl $newest.*lwjgl-bom</artifactId><version>$newest<" log ||
    fail "a mix that cannot work is not explained: $(<log)"
  passed "a mix that cannot work names its versions and the remedy"
}

maven -f "$root/pom.xml" "$dependency_plugin:build-classpath" -DexcludeGroupIds=org.lwjgl \
  "-Dmdep.outputFile=$work/others"
resolve junit org.junit.platform:junit-platform-console:1.14.4

(($#)) || set -- "$oldest"
for version; do
  mix "$version"{,,,}
  run_tests "LWJGL $version" "${drawing[@]}" "${text[@]}" "${images[@]}"
done
# Both engines bring the core and OpenGL, and only libGDX brings stb.
mix "$oldest" "$oldest" "$newest" "$newest"
run_tests "LWJGL $oldest with the stb and HarfBuzz of $newest" "${text[@]}" "${images[@]}"
check_refusal
