# Shared by the checks that run the packaged product. Leaves them in an empty folder, $work.

root=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")
source "$root/scripts/launch.sh"

jar=$root/target/frisket-all.jar
[[ -e $jar ]] || fail "$jar is missing; run 'mvn package' first"
version=$(sed -n 's|^  <version>\(.*\)</version>|\1|p' "$root/pom.xml")
library=$root/target/frisket-$version.jar

dependency_plugin=org.apache.maven.plugins:maven-dependency-plugin:3.8.1
maven_options=()
work=$(mktemp -d)
children=()
clean_up() {
  kill "${children[@]}" 2>/dev/null || true
  rm -rf "$work"
}
trap clean_up EXIT
cd "$work" || exit

passed() {
  echo "ok: $1"
}

# silently COMMAND...: fails unless the command succeeds with nothing on standard error.
silently() {
  "$@" 2>"$work/stderr" || fail "failed: $* $(<"$work/stderr")"
  [[ ! -s $work/stderr ]] || fail "wrote to standard error: $* $(<"$work/stderr")"
}

# Makes a Maven repository that shares all downloads with the user's, but holds no Frisket. From
# then on, maven uses it.
make_repository() {
  local entry downloads=${MAVEN_REPOSITORY:-$HOME/.m2/repository}
  mkdir -p repository/dev
  for entry in "$downloads"/* "$downloads"/dev/*; do
    case ${entry#"$downloads"/} in
      dev | dev/frisket) ;;
      *) [[ ! -e $entry ]] || ln -s "$entry" "repository/${entry#"$downloads"/}" ;;
    esac
  done
  maven_options=("-Dmaven.repo.local=$work/repository")
}

maven() {
  mvn -q -B "${maven_options[@]}" "-Dfrisket.version=$version" "$@" &>"$work/maven.log" ||
    fail "mvn $*: $(<"$work/maven.log")"
}

pom_property() { sed -n "s#.*<$1>\(.*\)</$1>#\1#p" "$root/pom.xml" | head -1; }

# resolve FILE GROUP:ARTIFACT:VERSION[:CLASSIFIER]...: writes their class path, the first version of each winning.
resolve() {
  local file=$1 coordinates group artifact version classifier
  shift
  {
    echo '<project><modelVersion>4.0.0</modelVersion>'
    echo '<groupId>check</groupId><artifactId>lwjgl</artifactId><version>1</version><dependencies>'
    for coordinates; do
      IFS=: read -r group artifact version classifier <<<"$coordinates"
      echo "<dependency><groupId>$group</groupId><artifactId>$artifact</artifactId>"
      echo "<version>$version</version><classifier>$classifier</classifier></dependency>"
    done
    echo '</dependencies></project>'
  } >pom.xml
  maven "$dependency_plugin:build-classpath" "-Dmdep.outputFile=$file"
}

# eventually WHAT COMMAND...: waits for a command to succeed.
eventually() {
  local what=$1 deadline=$((SECONDS + 40))
  shift
  until "$@"; do
    ((SECONDS < deadline)) || fail "gave up waiting for $what: ${seen:-} $(cat viewer.log 2>/dev/null)"
    sleep 0.2
  done
}

start_display() {
  Xvfb -displayfd 3 -noreset -screen 0 1280x900x24 3>display &>xvfb.log &
  children+=($!)
  eventually Xvfb test -s display
  unset WAYLAND_DISPLAY
  DISPLAY=:$(<display)
  export DISPLAY
}
