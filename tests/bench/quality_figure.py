#!/usr/bin/python3
"""Draw a drum, a voice and hiss at twice their length, from SELEBI+ and from Rubber Band R3.

Usage: quality_figure.py FIGURE.png. Needs `./run build` and `./run setup bench`.
"""

import sys

import matplotlib.pyplot as plt
import numpy as np
import soundfile as sf
from scipy import signal

from attack_figure import FRAMES_PER_MS, scenes, stretch
from speed import RATE_HZ

FACTOR = 2
COLUMNS = {"The original": "", "SELEBI+": "selebi-plus", "Rubber Band R3": "Rubber Band R3"}
VOICE = "/usr/share/pocketsphinx/test/data/cards/005.wav"
VOWEL_SECONDS = 0.8


def around(system: str, audio: np.ndarray, at: int, from_ms: int, to_ms: int) -> np.ndarray:
    """The same number of milliseconds from each system, where it puts the source's frame `at`."""
    sound, middle = (stretch(system, audio, FACTOR), FACTOR * at) if system else (audio, at)
    return sound[middle + int(from_ms * FRAMES_PER_MS):middle + int(to_ms * FRAMES_PER_MS)]


def main() -> None:
    drum = np.zeros(RATE_HZ)
    hit = 0.5 * scenes.hit("drum_bass_hard")
    drum[RATE_HZ // 2:RATE_HZ // 2 + len(hit)] = hit
    speech, rate = sf.read(VOICE)
    speech = signal.resample_poly(0.5 * speech / np.abs(speech).max(), RATE_HZ, rate)
    hiss = scenes.noise(1, 1).audio

    figure, rows = plt.subplots(3, 3, figsize=(10, 6.2), sharey="row", layout="constrained")
    for column, (name, system) in enumerate(COLUMNS.items()):
        rows[0, column].set_title(name)
        for row, (audio, at, span) in enumerate(
            ((drum, RATE_HZ // 2, (-40, 160)), (speech, int(VOWEL_SECONDS * RATE_HZ), (0, 50)))
        ):
            shown = around(system, audio, at, *span)
            rows[row, column].plot(np.linspace(*span, len(shown)), shown, linewidth=0.7)
        power = signal.spectrogram(around(system, hiss, RATE_HZ, 0, 1000), nperseg=4096,
                                   window="hann", noverlap=3840)[2][280:400]
        rows[2, column].imshow(10 * np.log10(power / power.mean()), vmin=-20, vmax=8, cmap="magma",
                               origin="lower", aspect="auto", extent=(0, 1000, 3.0, 4.3))
        rows[2, column].set_xlabel("milliseconds")
    for row, label in enumerate(("A kick drum", "A spoken vowel", "Hiss (kHz)")):
        rows[row, 0].set_ylabel(label)
    figure.savefig(sys.argv[1], dpi=90)


if __name__ == "__main__":
    main()
