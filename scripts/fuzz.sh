#!/usr/bin/env bash
# Fuzzes one of the SVG readers with Jazzer: scripts/fuzz.sh xml|css|html|path|attributes|smil|keyframes [SECONDS]
# The corpus is kept in target/fuzz/READER, so runs add up. An input that crashes the reader, or
# takes it 10 seconds, is saved as target/fuzz/READER-crash-* or -timeout-*, and fails the run.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

reader=${1:?name a reader: xml, css, html, path, attributes, smil or keyframes}
seconds=${2:-600}
jazzer=0.30.0
out=target/fuzz
plugin=org.apache.maven.plugins:maven-dependency-plugin:3.8.1

mkdir -p "$out/$reader"
for artifact in jazzer jazzer-api; do
  [[ -e $out/$artifact-$jazzer.jar ]] ||
    mvn -q -B $plugin:copy -Dartifact=com.code-intelligence:$artifact:$jazzer -DoutputDirectory=$out
done
# The fuzzer has its own copy of the classes, so that builds can go on beside it.
if [[ ! -e $out/classpath || -n $(find pom.xml src -newer $out/classpath -print -quit) ]]; then
  rm -rf $out/classpath $out/classes
  mvn -q -B -Dquick test-compile $plugin:build-classpath -Dmdep.outputFile=$out/classpath
  cp -R target/classes $out/classes
  cp -R target/test-classes/. $out/classes
fi

exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Xmx512m -XX:+UseSerialGC -XX:-OmitStackTraceInFastThrow \
  -cp "$out/*:$out/classes:$(<$out/classpath)" com.code_intelligence.jazzer.Jazzer \
  --target_class=dev.frisket.svg.fuzz.FuzzTarget --target_args="$reader $out/$reader" \
  --instrumentation_includes='dev.frisket.**' --custom_hook_includes='dev.frisket.**' \
  --reproducer_path=$out --keep_going=20 -artifact_prefix="$out/$reader-" \
  -max_total_time="$seconds" -max_len=4096 -timeout=10 -print_final_stats=1 "$out/$reader"
