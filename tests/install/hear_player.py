"""Play clicks through the example player and check its speed control.

Usage: with_null_sink.sh python3 hear_player.py PLAYER
"""

import subprocess
import sys
import tempfile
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
    write_clicks(folder / "clicks.wav")

    def start(*command: str) -> subprocess.Popen[bytes]:
        started.append(subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE))
        return started[-1]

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
