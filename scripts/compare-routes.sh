#!/usr/bin/env bash
# Compares the fast routes with the plain one on random scenes for as long as asked:
# scripts/compare-routes.sh [MINUTES] [FIRST_SEED]
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

seed=${2:-$((RANDOM * 32768 + RANDOM))}
echo "Starting at seed $seed. The pictures of any failure are left in target/plain-route."
mvn -q -B -Dquick test -Dtest=PlainRouteTest "-Dfrisket.test.minutes=${1:-60}" "-Dfrisket.test.seed=$seed"
