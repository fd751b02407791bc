#!/usr/bin/env bash
# Runs every test, the browser tests too, and ends with the count. Arguments go on to `dotnet test`.
set -euo pipefail
cd "$(dirname "$0")"

# Without apt, the browser tests let Playwright fetch its own Chromium.
if ! command -v chromium chromium-browser google-chrome >/dev/null && command -v apt-get >/dev/null; then
  as_root=$([ "$(id -u)" = 0 ] || echo sudo)
  $as_root apt-get update -qq || true
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium >/dev/null || true
fi

results=$(mktemp -d)
trap 'rm -r "$results"' EXIT
status=0
dotnet test TariffCompare.sln --logger trx --results-directory "$results" "$@" || status=$?

count() { cat "$results"/*.trx 2>/dev/null | sed -n "s/.*<Counters.* $1=\"\([0-9]*\)\".*/\1/p" | awk '{ sum += $1 } END { print sum + 0 }'; }
passed=$(count passed)
failed=$(($(count total) - passed))
echo "$passed passed, $failed failed"
[ "$status" = 0 ] && [ "$failed" = 0 ] && [ "$passed" -gt 0 ]
