"""Play clicks through the example player into a private null sink, and check its speed control.

Usage: hear_player.py PLAYER
"""

import os
import subprocess
import sys
import tempfile
import time
import wave
from pathlib import Path

import numpy as np

RATE_HZ = 44100
CLICK_SPACING_FRAMES = 8820
PATIENCE_SECONDS = 60


def write_clicks(path: Path) -> None:
    samples = np.zeros(5 * CLICK_SPACING_FRAMES, np.int16)
    samples[4000::CLICK_SPACING_FRAMES] = 20000
    with wave.open(str(path), "wb") as file:
        file.setparams((1, 2, RATE_HZ, 0, "NONE", ""))
        file.writeframes(samples.tobytes())


def hear_spacing(recorder: subprocess.Popen[bytes], wanted_frames: int) -> None:
    """Waits for clicks that far apart. A busy machine drops samples, so some gaps may be wrong."""
    assert recorder.stdout
    for _ in range(PATIENCE_SECONDS):
        heard = np.frombuffer(recorder.stdout.read(4 * RATE_HZ), np.float32)
        if wanted_frames in np.diff(np.flatnonzero(heard > 0.3)):
            return
    sys.exit(f"The player never gave clicks {wanted_frames} frames apart.")


def check_player(player: str, folder: Path, started: list[subprocess.Popen[bytes]]) -> None:
    socket = folder / "socket"
    (folder / "alsa.conf").write_text(f'pcm.default {{ type pulse server "unix:{socket}" }}')
    private = dict.fromkeys(["HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME"], str(folder))
    private["DBUS_SESSION_BUS_ADDRESS"] = f"unix:path={folder}/no-bus"
    os.environ.update(private, PULSE_SERVER=f"unix:{socket}", ALSA_CONFIG_PATH=f"{folder}/alsa.conf")
    write_clicks(folder / "clicks.wav")

    def start(*command: str) -> subprocess.Popen[bytes]:
        started.append(subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE))
        return started[-1]

    sink = f"module-null-sink sink_name=sink rate={RATE_HZ} channels=1 norewinds=1"
    protocol = f"module-native-protocol-unix auth-anonymous=1 socket={socket}"
    start("pulseaudio", "-n", "--use-pid-file=no", "--realtime=no", "-L", sink, "-L", protocol)
    deadline = time.monotonic() + PATIENCE_SECONDS
    while subprocess.run(["pactl", "info"], capture_output=True, check=False).returncode:
        if time.monotonic() > deadline:
            sys.exit("PulseAudio did not start.")
        time.sleep(0.1)
    recorder = start(
        "parec", "--device=sink.monitor", "--format=float32le", "--channels=1", "--latency-msec=20"
    )
    playing = start(player, str(folder / "clicks.wav"))
    assert playing.stdin
    for speed in (1, 0.5, 2):
        playing.stdin.write(f"{speed}\n".encode())
        playing.stdin.flush()
        hear_spacing(recorder, round(CLICK_SPACING_FRAMES / speed))
    playing.communicate(b"q\n", PATIENCE_SECONDS)
    if playing.returncode:
        sys.exit(f"The player ended with status {playing.returncode}.")


def main() -> None:
    started: list[subprocess.Popen[bytes]] = []
    with tempfile.TemporaryDirectory() as folder:
        try:
            check_player(sys.argv[1], Path(folder), started)
        finally:
            for process in started:
                process.kill()
                process.wait()


if __name__ == "__main__":
    main()
