#!/usr/bin/env bash
# Redraws docs/images/drawn, each picture by running the block of code that stands above it in the manual.
# The blocks ask for DejaVu Sans, which is in Debian's fonts-dejavu-core.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

mvn -q -B -Dquick test -Dtest='SnippetsTest#everySnippetRuns' -Dfrisket.redrawManual=true
git status --short docs/images/drawn
