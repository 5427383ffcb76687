#!/usr/bin/env bash
# Draws the example with the runnable jar on arm64, under qemu, and compares it with this machine's
# picture. Run it on Debian after `mvn package`. It needs qemu-user and imagemagick, and unpacks
# Debian's arm64 Java and Mesa in target/arm64 without installing them.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/check.sh"

system=$root/target/arm64
command -v qemu-aarch64 >/dev/null || fail "qemu-aarch64 is needed; install qemu-user"

unpack_system() {
  local package apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64
    -o "Dir::State=$work/state" -o "Dir::State::status=$work/status" -o "Dir::Cache=$work/cache"
    -o "APT::Sandbox::User=$(id -un)")
  mkdir -p state/lists/partial cache/archives/partial unpacked
  touch status
  "${apt[@]}" update
  "${apt[@]}" install -y --download-only --no-install-recommends \
    openjdk-17-jre-headless libegl1 libgl1 libgl1-mesa-dri
  for package in cache/archives/*.deb; do dpkg-deb -x "$package" unpacked; done
  mv unpacked "$system"
}

arm_java() {
  local home=$system/usr/lib/jvm/java-17-openjdk-arm64
  qemu-aarch64 -cpu cortex-a72 -L "$system" "$home/bin/java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "$@"
}

[[ -d $system ]] || unpack_system
cp "$root/examples/cranes.svg" .
arm_java -XshowSettings:properties -jar "$jar" info 2>&1 | grep -E 'os.arch|^[A-Z].*: '
arm_java -jar "$jar" render cranes.svg --width 600 -o "$system/cranes.png"
"$java" -jar "$jar" render cranes.svg --width 600 -o here.png
different=$(compare -metric AE -fuzz 2% here.png "$system/cranes.png" null: 2>&1 || true)
((different < 100)) || fail "$different pixels of $system/cranes.png differ from this machine's"
passed "arm64 draws the example, and $different pixels differ by over 2%"
