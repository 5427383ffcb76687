#!/usr/bin/env bash
# Runs the drawing tests with new and invalidated storage full of rubbish and NaN, as a GPU may leave
# it, once by each cost model. Software drivers give zeros, which would hide a missing clear.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

work=target/check-dirty-memory
# DirtyMemoryTest fails unless the storage that the others get really is dirty.
tests=DirtyMemoryTest,FillTest,RoundRectTest,StrokeTest,PaintTest,GroupTest,ClipEdgeTest,DrawingTest
tests+=,PrimitivesTest,FilterBatchTest,DriverCheckTest#everyScene*

# The runs are short and share the cores, so the optimising compiler would not pay for itself.
export JAVA_TOOL_OPTIONS="${JAVA_TOOL_OPTIONS:-} -XX:TieredStopAtLevel=1 -XX:+UseSerialGC"

mkdir -p "$work"
mvn -q -B -Dquick test-compile
declare -A runs
for model in software hardware; do
  mvn -q -B -Dstyle.color=never -Dquick surefire:test -Dtest="$tests" -DtempDir="surefire-$model" \
    -Dsurefire.reportNameSuffix="dirty-$model" -Dfrisket.test.dirtyMemory=true \
    -Dfrisket.costModel="$model" >"$work/$model.log" 2>&1 &
  runs[$model]=$!
done

status=0
for model in "${!runs[@]}"; do
  if wait "${runs[$model]}"; then
    echo "dirty memory: the drawing tests pass by the $model cost model"
  else
    echo "check-dirty-memory: the tests fail by the $model cost model: $(tail -n 60 "$work/$model.log")" >&2
    status=1
  fi
done
exit $status
