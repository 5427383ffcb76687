# Shared by the launchers, which set $root to the project's folder first.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# From Java 24 on, LWJGL and JOML cause warnings unless these allow them. Java 17 skips the last.
allow_native=(--enable-native-access=ALL-UNNAMED -XX:+IgnoreUnrecognizedVMOptions
  --sun-misc-unsafe-memory-access=allow)

# build_if_stale OUTPUT PROFILES SOURCE...: builds into OUTPUT unless it is newer than every source.
build_if_stale() {
  local output=$1 profiles=$2
  shift 2
  command -v "$java" >/dev/null || fail "Java 17 or later is needed; install a JDK or set JAVA_HOME"
  is_fresh "$output" "$@" && return
  command -v mvn >/dev/null || fail "Maven is needed for the first build; install it and run this again"
  mkdir -p "$root/target"
  (
    # Launchers started together take turns, where the system has flock.
    if command -v flock >/dev/null; then flock 9; fi
    is_fresh "$output" "$@" && exit
    echo "frisket: building..." >&2
    rm -rf "$output" && mkdir -p "$output" && touch "$output/started"
    cd "$root" || exit
    if ! mvn -q -B -Dquick -P"$profiles" package </dev/null &>"$output/build.log"; then
      cat "$output/build.log" >&2
      exit 1
    fi
    if declare -F after_build >/dev/null; then after_build </dev/null; fi
    mv "$output/started" "$output/built"
  ) 9>"$root/target/build.lock" || fail "the build failed"
}

is_fresh() {
  local stamp=$1/built
  shift
  [[ -e $stamp && -z $(find "$root/pom.xml" "$@" -newer "$stamp" -print -quit) ]]
}

fail() {
  echo "frisket: $1" >&2
  exit 1
}
