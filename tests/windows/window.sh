#!/usr/bin/env bash
# Usage: window.sh SELEBI.EXE FOLDER
# Opens a file with a Japanese name, slows it down, plays it and exports it, with real key presses.
# Needs a display and a null sink, as tests/windows/run gives it. Leaves pictures in the folder.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
pictures=$2
name=太鼓のループ

fail() { echo "$1" >&2; exit 1; }
picture() { sleep 2 && import -window root "$pictures/$1.png"; }
focus() { xdotool windowfocus --sync "$(timeout 60 xdotool search --sync --onlyvisible --name "$1" | tail -n 1)"; }

"$root/build/bin/selebi-cli" -q "$root/resources/demos/drum-loop.flac" "$name.flac"
wine "$1" "$name.flac" &
focus "$name"
picture opened
