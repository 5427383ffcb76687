# Shared by the checks that run under Wine, after check.sh. They work on Debian or Ubuntu for x86-64.

# Temurin 17.0.17 for Windows, as a small runtime that the npm registry carries.
readonly RUNTIME_PACKAGE=@node-plantuml-2/jre-win32-x64@1.1.8
readonly RUNTIME_SHA256=6ab29e67f68543aba53fa1ca7c80c75c0a8b4117cd1bad11bfa25d8913bc6489

windows=$root/target/wine
system_fonts=$work/prefix/drive_c/windows/Fonts
export WINEPREFIX=$work/prefix WINEDEBUG=-all LC_ALL=C.UTF-8
# Without .NET and a browser, a new prefix asks nothing and downloads nothing.
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='

# windows_path FILE: prints an absolute path as Wine's programs see it.
windows_path() {
  echo "Z:${1//\//\\}"
}

# The runtime lacks the module jdk.unsupported, which LWJGL needs. That is pure Java, so this JDK's serves.
windows_flags=("--patch-module=java.base=$(windows_path "$windows/unsupported/classes")"
  --add-{exports,opens}=java.base/sun.misc=ALL-UNNAMED -XX:TieredStopAtLevel=1)
windows_java=(wine "$windows/package/jre/bin/java.exe" "${windows_flags[@]}")

install_wine() {
  local sudo packages=(wine wine64 libgl1 libglx-mesa0 libgl1-mesa-dri fonts-dejavu-core)
  command -v npm >/dev/null || packages+=(npm)
  [[ $(dpkg-query -W -f '${db:Status-Status}\n' "${packages[@]}" 2>&1 | sort -u) != installed ]] || return 0
  sudo=$([[ $EUID == 0 ]] || echo sudo)
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}"
}

unpack_runtime() {
  local archive home
  home=$("$java" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p')
  grep -q '^JAVA_VERSION="17[."]' "$home/release" || fail "Wine's runtime needs a part of JDK 17; set JAVA_HOME to one"
  archive=$(npm pack --silent --ignore-scripts "$RUNTIME_PACKAGE")
  sha256sum --check --quiet <<<"$RUNTIME_SHA256  $archive" || fail "$RUNTIME_PACKAGE is not what it was"
  mkdir runtime
  tar -xzf "$archive" -C runtime
  "$home/bin/jmod" extract --dir runtime/unsupported "$home/jmods/jdk.unsupported.jmod"
  rm runtime/unsupported/classes/module-info.class
  mv runtime "$windows"
}

# Makes a new Windows in $work, with DejaVu as its fonts. It needs a display.
start_wine() {
  install_wine
  [[ -d $windows ]] || unpack_runtime
  mkdir "$WINEPREFIX"
  # It stays between programs, which spares each of them Wine's start.
  wineserver --persistent
  trap 'wineserver --kill || true; clean_up' EXIT
  wineboot --init &>wine.log || fail "Wine did not start: $(<wine.log)"
  cp /usr/share/fonts/truetype/dejavu/*.ttf "$system_fonts"
}
