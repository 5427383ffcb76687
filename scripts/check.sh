# Shared by the checks that run the packaged product. Leaves them in an empty folder, $work.

root=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")
source "$root/scripts/launch.sh"

jar=$root/target/frisket-all.jar
[[ -e $jar ]] || fail "$jar is missing; run 'mvn package' first"

work=$(mktemp -d)
children=()
trap 'kill "${children[@]}" 2>/dev/null || true; rm -rf "$work"' EXIT
cd "$work" || exit

passed() {
  echo "ok: $1"
}

# silently COMMAND...: fails unless the command succeeds with nothing on standard error.
silently() {
  "$@" 2>"$work/stderr" || fail "failed: $* $(<"$work/stderr")"
  [[ ! -s $work/stderr ]] || fail "wrote to standard error: $* $(<"$work/stderr")"
}
