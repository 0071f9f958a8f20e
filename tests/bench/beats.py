#!/usr/bin/python3
"""Measures how well selebi-cli follows songs whose tempo is made to wander.

Usage: beats.py SELEBI_CLI [START_SECONDS]

Needs Debian's fretsonfire-songs-sectoid and fretsonfire-songs-muldjord, whose songs were played
to a click, and python3-mido to read that click's tempo.
"""
import subprocess
import sys
import tempfile
from pathlib import Path

import mido
import numpy as np
import soundfile

LIBRARY = Path("/usr/share/games/fretsonfire/data/songs")
EXCERPT_SECONDS = 60
MOST_WANDER = 0.04
TOLERANCE_SECONDS = 0.025


def click_seconds(song: Path) -> float:
    messages = mido.MidiFile(song / "notes.mid", clip=True)
    return next(each.tempo for each in messages if each.type == "set_tempo") / 1e6


def write_wandering(song: Path, start: float, path: Path) -> np.ndarray:
    """Returns the song's own time at each millisecond of the file."""
    rate = soundfile.info(song / "song.ogg").samplerate
    part = {"start": int(start * rate), "frames": int(1.1 * EXCERPT_SECONDS * rate)}
    band, guitar = (soundfile.read(song / name, always_2d=True, **part)[0].mean(axis=1)
                    for name in ("song.ogg", "guitar.ogg"))
    # The speed heads for a new random value every six seconds.
    chance = np.random.default_rng([int(start), *song.name.encode()])
    turns = 1 + chance.uniform(-MOST_WANDER, MOST_WANDER, EXCERPT_SECONDS // 6 + 1)
    frames = np.arange(EXCERPT_SECONDS * rate)
    read_at = np.interp(frames / (6 * rate), np.arange(len(turns)), turns).cumsum()
    soundfile.write(path, np.interp(read_at, np.arange(len(band)), band + guitar) / 3, rate)
    return np.interp(np.arange(EXCERPT_SECONDS * 1000) * rate / 1000, frames, read_at) / rate


def f_measure(beats: np.ndarray, click: float, seconds: float) -> float:
    """Against the click at the offset, and the half or double tempo, that suit the beats best."""
    if len(beats) < 2:
        return 0
    click *= 2.0 ** np.clip(np.round(np.log2(np.median(np.diff(beats)) / click)), -1, 1)
    places = np.sort(beats % click)
    ends = np.searchsorted(np.append(places, places + click), places + 2 * TOLERANCE_SECONDS)
    right = np.max(ends - np.arange(len(places)))
    return float(min(2 * right / (len(beats) + seconds / click), 1))


def main(program: str, start: str = "45") -> None:
    scores = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "song.wav")
        for song in sorted(each.parent for each in LIBRARY.glob("*/*/notes.mid")):
            own_time = write_wandering(song, float(start), path)
            labels = subprocess.check_output([program, "-q", "--beats", "-", str(path)], text=True)
            found = np.array([float(line.split()[0]) for line in labels.splitlines()])
            beats = np.interp(1000 * found, np.arange(len(own_time)), own_time)
            scores.append(f_measure(beats, click_seconds(song), own_time[-1]))
            print(f"{song.name:24} {scores[-1]:.2f}", flush=True)
    print(f"{'Mean':24} {np.mean(scores):.2f}")


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    main(*sys.argv[1:])
