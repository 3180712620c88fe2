#!/usr/bin/env bash
# Prints the path of a browser that the tests can drive, or fails. The argument is chromium or firefox.
set -euo pipefail

case $1 in
  chromium) chosen=${CHROMIUM:-} names="chromium chromium-browser google-chrome" ;;
  firefox) chosen=${FIREFOX:-} names="firefox-esr firefox" ;;
esac
if [ -n "$chosen" ]; then
  command -v "$chosen"
  exit
fi

for name in $names; do
  path=$(command -v "$name") || continue
  # A snap cannot see the tests' temporary files. Ubuntu's commands are scripts that start one, or ask for it.
  [[ $path = */snap/bin/* ]] || grep -qI /snap/bin/ "$path" || exec echo "$path"
done
exit 1
