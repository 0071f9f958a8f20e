#!/usr/bin/env bash
# Usage: wayland.sh FOLDER
# Starts the built window on a headless Weston, at two scales, and leaves pictures in the folder.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
"$root/run" setup wayland
cd "$1"
home=$(mktemp -d)
export HOME=$home XDG_RUNTIME_DIR=$home WAYLAND_DISPLAY=selebi-test
unset DISPLAY XDG_CONFIG_HOME XDG_DATA_HOME XDG_CACHE_HOME
weston --backend=headless-backend.so --use-pixman --debug --width=2200 --height=1350 \
    "--socket=$WAYLAND_DISPLAY" "--log=$home/weston.log" 2>/dev/null &
weston=$!
trap 'kill $weston; wait; rm -rf "$home"' EXIT
timeout 60 sh -c "until [ -S '$home/$WAYLAND_DISPLAY' ]; do sleep 0.1; done"

for scale in 1 1.5; do
    # Weston has only whole scales, so Qt is given the fraction, as a desktop would give it.
    XDG_SESSION_TYPE=wayland QT_SCALE_FACTOR=$scale WAYLAND_DEBUG=client timeout 12 \
        "$root/build/bin/selebi" -platform wayland "$root/resources/demos/drum-loop.flac" 2>"$home/protocol" &
    sleep 8
    XDG_PICTURES_DIR=$home env -C "$home" weston-screenshooter
    mv "$home"/wayland-screenshot*.png "wayland-$scale.png"
    wait $! || true
    # A desktop finds the icon and the name through the entry with this id.
    for request in 'set_app_id\("selebi"\)' 'set_title\(".*drum-loop.*Selebi"\)' 'attach\(wl_buffer'; do
        grep -qE "$request" "$home/protocol" || { echo "The window never sent $request" >&2; exit 1; }
    done
done
