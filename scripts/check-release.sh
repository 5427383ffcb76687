#!/usr/bin/env bash
# Fails if a program written against a release would break on today's jar: its classes, its examples
# and its flags. Run it after `mvn package`, in a clone that has the history.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/check.sh"

releases=(3c63265 b0a6ba1)

# build RELEASE: leaves its sources in RELEASE/, and its jar and class path in RELEASE/target/launcher.
build() {
  mkdir "$1"
  git -C "$root" archive "$1" | tar -x -C "$1" || fail "commit $1 is missing; fetch the whole history"
  (cd "$1" && maven -Dquick -Plauncher package)
}

fetch_japicmp() {
  cat >pom.xml <<'POM'
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>check</groupId><artifactId>release</artifactId><version>1</version>
  <dependencies><dependency>
    <groupId>com.github.siom79.japicmp</groupId><artifactId>japicmp</artifactId><version>0.27.0</version>
  </dependency></dependencies>
</project>
POM
  maven "$dependency_plugin:build-classpath" -Dmdep.outputFile=japicmp
}

# compare RELEASE JAR
compare() {
  local built=$1/target/launcher
  "$java" -cp "$(<japicmp)" "$root/scripts/CompareApi.java" "$built/frisket.jar" "$2" \
    "$(<"$built/classpath")" &>breaks
}

check_classes() {
  compare "$1" "$library" || fail "today's classes break release $1: $(<breaks)"
  # The comparison has to see a break, too.
  cp "$library" broken.jar && zip -qd broken.jar dev/frisket/geom/Cap.class
  ! compare "$1" broken.jar && grep -q 'Cap: CLASS_REMOVED' breaks || fail "a lost class goes unseen"
  passed "the exported classes keep all that $1 has"
}

# The examples are compiled against the release. Each must draw on today's jar as it does there.
check_examples() {
  local built=$1/target/launcher source name error
  local released=$built/frisket.jar:$(<"$built/classpath"):$(<charts)
  "${java%java}javac" -d "$1/classes" -cp "$released" "$1"/examples/*.java
  for source in "$1"/examples/*.java; do
    name=$(basename "$source" .java)
    (cd "$1" && silently xvfb-run -a "$java" -cp "classes:$jar:$(<../charts)" "$name" "$name.png")
    [[ $(identify -format %k "$1/$name.png") -gt 16 ]] || fail "$name of $1 draws next to nothing"
    # What an example shows in a window depends on the clock.
    grep -q org.lwjgl.glfw "$source" && continue
    (cd "$1" && silently "$java" -cp "classes:${released//$1\//}" "$name" "$name-released.png")
    error=$(convert "$1/$name.png" "$1/$name-released.png" -compose difference -composite \
      -format '%[fx:int(255*mean*100)]' info:)
    ((error < 100)) || fail "$name of $1 draws another picture: the mean error is $error% of a level"
  done
  passed "the examples of $1 run on today's jar"
}

# flags CLASS_PATH COMMAND
flags() {
  "$java" -cp "$1" dev.frisket.app.Main "$2" --help | grep -oE '^ +(-[a-zA-Z], )?--[a-z-]+' |
    grep -oE -e '-[-a-zA-Z]+' | sort -u
}

check_flags() {
  local built=$1/target/launcher command lost
  for command in render view info; do
    flags "$built/frisket.jar:$(<"$built/classpath")" $command >released-flags
    lost=$(comm -23 released-flags <(flags "$jar" $command) | xargs)
    [[ -z $lost ]] || fail "$command has lost these flags of $1: $lost"
  done
  passed "the commands keep the flags of $1"
}

fetch_japicmp
resolve charts "org.jfree:jfreechart:$(pom_property jfreechart.version)"
for release in "${releases[@]}"; do
  build "$release"
  check_classes "$release"
  check_examples "$release"
  check_flags "$release"
done
