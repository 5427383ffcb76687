#!/usr/bin/env bash
# Uses the runnable jar and the library as docs/library.md says to, outside the checkout, on
# JDK 17 (the default one) and on JDK 25. Run it after `mvn package`. It installs the last commit.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/check.sh"

jdk25=${JDK25_HOME:-$(compgen -G '/usr/lib/jvm/*-25-*' | head -1 || true)}
[[ -x $jdk25/bin/java ]] || fail "JDK 25 is needed; install one, or set JDK25_HOME"
cp "$jar" "$root/examples/cranes.svg" .

# block LANGUAGE: prints the first block of that language in docs/library.md.
block() {
  awk -v fence='```'"$1" '$0 == fence {on = 1; next} on && /^```/ {exit} on' "$root/docs/library.md"
}

check_runnable_jar() {
  local vm system native contents
  silently "$java" -jar frisket-all.jar render cranes.svg --width 300 -o expected.png
  [[ $(wc -c <expected.png) -gt 10000 ]] || fail "the jar drew next to nothing"
  silently "$jdk25/bin/java" -jar frisket-all.jar render cranes.svg --width 300 -o newer.png
  cmp expected.png newer.png
  for vm in "$java" "$jdk25/bin/java"; do
    [[ $(silently "$vm" -jar frisket-all.jar --version) =~ ^frisket\ [0-9] ]] || fail "no version"
  done
  passed "the runnable jar renders on both JDKs"

  contents=$("$jdk25/bin/jar" tf frisket-all.jar)
  for system in {linux,macos,windows}/{x64,arm64}; do
    for native in lwjgl lwjgl_opengl lwjgl_stb harfbuzz glfw; do
      grep -qE "^$system/.*/(lib)?$native\.(so|dylib|dll)$" <<<"$contents" ||
        fail "the jar has no $native for $system"
    done
  done
  passed "it has the native libraries of six platforms"
}

# Each file in the jar is Frisket's, or matches a "Files:" pattern of a licence that the jar holds.
check_licences() {
  local file pattern patterns
  "$jdk25/bin/jar" xf frisket-all.jar META-INF/LICENSE META-INF/THIRD-PARTY.txt
  cmp META-INF/LICENSE "$root/LICENSE"
  cmp META-INF/THIRD-PARTY.txt "$root/config/THIRD-PARTY.txt"
  read -ra patterns <<<"$(sed -n 's/^Files: //p' META-INF/THIRD-PARTY.txt | tr '\n' ' ')"
  while read -r file; do
    for pattern in 'dev/frisket/*' 'shaders/*' 'META-INF/*' "${patterns[@]}"; do
      # shellcheck disable=SC2053
      [[ $file != $pattern ]] || continue 2
    done
    fail "the jar bundles $file; add its licence to config/THIRD-PARTY.txt"
  done < <("$jdk25/bin/jar" tf frisket-all.jar | grep -v '/$')
  passed "it holds the licence of all that it bundles"
}

write_project() {
  mkdir -p project/src/main/java/app
  cat >project/pom.xml <<POM
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>app</groupId>
  <artifactId>app</artifactId>
  <version>1</version>
  <properties><maven.compiler.release>17</maven.compiler.release></properties>
  <dependencies>$(block xml)</dependencies>
  <build><plugins>
    <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
    <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
    <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version></plugin>
  </plugins></build>
</project>
POM
  echo 'module app { requires dev.frisket; }' >project/src/main/java/module-info.java
  cat >project/src/main/java/app/Main.java <<'JAVA'
package app;

import dev.frisket.*;
import dev.frisket.svg.Svg;
import dev.frisket.text.Font;
import java.nio.file.*;

public class Main {
  public static void main(String[] args) throws Exception {
    Svg svg = Svg.load(Path.of("cranes.svg"));
    System.out.write(Frisket.toPng(svg, RenderOptions.defaults().withWidth(300)));
    System.out.flush();
    // Text and images have native libraries of their own.
    dev.frisket.canvas.Pixels.decode(Files.readAllBytes(Path.of("expected.png")));
    System.exit(Font.of("sans-serif", 10).measure("Frisket") > 0 ? 0 : 1);
  }
}
JAVA
}

renders() {
  silently "$@" >library.png
  cmp expected.png library.png
}

check_library() {
  local libraries
  git clone -q "file://$root" clone
  make_repository
  (cd clone && maven -Dquick -Dmaven.test.skip install)
  rm -rf clone
  write_project
  (cd project && maven compile dependency:build-classpath -Dmdep.outputFile=libraries)
  libraries=project/target/classes:$(<project/libraries)
  [[ $libraries != *picocli* && $libraries != *glfw* ]] || fail "a user inherits too much: $libraries"

  local newer=("$jdk25/bin/java" --sun-misc-unsafe-memory-access=allow)
  renders "$java" -cp "$libraries" app.Main
  renders "$java" -p "$libraries" -m app/app.Main
  renders "${newer[@]}" --enable-native-access=ALL-UNNAMED -cp "$libraries" app.Main
  renders "${newer[@]}" --enable-native-access=org.lwjgl,org.lwjgl.opengl,org.lwjgl.stb \
    -p "$libraries" -m app/app.Main
  passed "a separate project renders on the class path and the module path, on both JDKs"

  "$(dirname "$(readlink -f "$(command -v "$java")")")/jlink" --add-modules java.xml,jdk.unsupported --output image
  [[ $(image/bin/java --list-modules) != *java.desktop* ]] || fail "the image has java.desktop"
  renders image/bin/java -cp "$libraries" app.Main
  renders image/bin/java -p "$libraries" -m app/app.Main
  passed "and on a JDK image without java.desktop"
}

check_documentation_jars() {
  grep -q 'dev/frisket/Frisket.java' <("$jdk25/bin/jar" tf "$root"/target/frisket-*-sources.jar) ||
    fail "the sources jar lacks Frisket.java"
  grep -q 'dev/frisket/Frisket.html' <("$jdk25/bin/jar" tf "$root"/target/frisket-*-javadoc.jar) ||
    fail "the Javadoc jar lacks Frisket.html"
  passed "there are sources and Javadoc"
}

check_runnable_jar
check_licences
check_documentation_jars
check_library
