#!/usr/bin/env bash
# Usage: with_null_sink.sh COMMAND...
# Runs a command with a PulseAudio server of its own, whose one output is recorded as sink.monitor.
set -euo pipefail
folder=$(mktemp -d)
export PULSE_SERVER=unix:$folder/socket PULSE_COOKIE=$folder/cookie ALSA_CONFIG_PATH=$folder/alsa.conf
echo "pcm.default { type pulse server \"$PULSE_SERVER\" }" >"$ALSA_CONFIG_PATH"
HOME=$folder XDG_RUNTIME_DIR=$folder XDG_CONFIG_HOME=$folder DBUS_SESSION_BUS_ADDRESS=unix:path=$folder/no-bus \
    pulseaudio -n --use-pid-file=no --realtime=no --exit-idle-time=-1 --log-target="file:$folder/log" \
    -L "module-null-sink sink_name=sink rate=44100 norewinds=1" \
    -L "module-native-protocol-unix auth-anonymous=1 socket=$folder/socket" &
trap 'kill $!; wait; rm -rf "$folder"' EXIT
timeout 60 sh -c 'until pactl info >/dev/null 2>&1; do sleep 0.1; done' || { cat "$folder/log" >&2; exit 1; }
"$@"
