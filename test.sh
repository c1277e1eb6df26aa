#!/usr/bin/env bash
# Builds everything and runs every test. Arguments go to "dotnet test".
set -euo pipefail
cd "$(dirname "$0")"

# Browser tests need Chrome, Chromium or Edge: the one in CALENDAR_BROWSER, an installed one, or else a new one.
find_browser() {
  local candidate
  for candidate in chromium-headless-shell chromium chromium-browser google-chrome google-chrome-stable microsoft-edge \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" \
    "/c/Program Files (x86)/Microsoft/Edge/Application/msedge.exe"; do
    command -v "$candidate" && return
  done
  return 1
}

if [ -z "${CALENDAR_BROWSER:-}" ]; then
  if ! find_browser >/dev/null && command -v apt-get >/dev/null; then
    echo "No browser found; installing Debian's chromium."
    if [ "$(id -u)" = 0 ]; then as_root=(env); else as_root=(sudo); fi
    "${as_root[@]}" apt-get update -qq || true
    "${as_root[@]}" apt-get install -y -qq chromium >/dev/null || true
  fi
  # With none, the tests have Playwright download its own, and fail if it cannot.
  CALENDAR_BROWSER=$(find_browser || true)
fi
export CALENDAR_BROWSER

# The script's arithmetic has unit tests of its own, which need Node.js and no packages.
if command -v node >/dev/null; then
  node --test tests/Calendar.Browser.Tests/geometry/*.test.js
else
  echo "No Node.js found; skipping the script's unit tests."
fi

dotnet test Calendar.sln "$@"
