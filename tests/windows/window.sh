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
keys() { xdotool key --delay 200 "$@"; }
of_sound() { /usr/bin/python3 -c "import soundfile, sys; x = soundfile.read(sys.argv[1])[0]; print(int($2))" "$1"; }

"$root/build/bin/selebi-cli" -q -t 1 "$root/resources/demos/drum-loop.flac" "$name.flac"
wine "$1" "$name.flac" &
sleep 10 # a new Wine is slow to start its first window
focus Selebi
picture opened

keys ctrl+1 t
xdotool type --delay 100 1.5
keys Return
picture slowed

timeout 6 parec --device=sink.monitor --file-format=wav heard.wav &
keys space
picture playing
wait $! || true
(($(of_sound heard.wav "abs(x).max() > 0.1"))) || fail "Nothing was heard."

keys ctrl+e
focus "Export Audio"
picture exporting
keys Return
sleep 4
picture naming
# With no window manager, Wine's file dialog gets no keys. Its Save button is at the bottom right.
eval "$(xdotool mousemove 300 300 getmouselocation --shell)"
eval "$(xdotool getwindowgeometry --shell "$WINDOW")"
xdotool mousemove --window "$WINDOW" $((WIDTH - 112)) $((HEIGHT - 15)) click 1
exported="$WINEPREFIX/drive_c/users/$(id -un)/$name SELEBI x1.5.flac"
timeout 30 sh -c "until [ -e '$exported' ]; do sleep 1; done" || true
picture exported
[[ -e $exported ]] || fail "Nothing was exported."
(($(of_sound "$exported" "len(x)") == $(of_sound "$name.flac" "len(x) * 1.5 + 0.5"))) ||
    fail "The export has the wrong length."
wineserver --kill
