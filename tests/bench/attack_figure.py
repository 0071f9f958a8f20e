#!/usr/bin/python3
"""Draw one snare hit under every stretcher, and print each one's pre-echo at the true onsets.

Usage: attack_figure.py FIGURE.png. Needs `./run build` and `./run setup bench`.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import soundfile as sf

from speed import METHODS, PEERS, RATE_HZ, command_for

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "scorecard"))
import scenes  # noqa: E402

FRAMES_PER_MS = RATE_HZ / 1000


def stretch(system: str, audio: np.ndarray, factor: float) -> np.ndarray:
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder) / "source.wav"
        sf.write(source, audio, RATE_HZ, "PCM_24")
        subprocess.run(command_for(system, source, factor), capture_output=True, check=True)
        return sf.read(source.with_name("result.wav"))[0]


def pre_echo_db(system: str, factor: float) -> float:
    """As the scorecard's drums.pre_echo, but without first aligning each hit."""
    levels = []
    for seed in (1, 2):
        ideal = scenes.drums(seed, factor)
        result = stretch(system, scenes.drums(seed, 1).audio, factor)
        for at in ideal.onsets:
            early = result[at - int(40 * FRAMES_PER_MS):at - int(3 * FRAMES_PER_MS)]
            hit = ideal.audio[at:at + int(20 * FRAMES_PER_MS)]
            levels.append(10 * np.log10(max(np.sum(early**2) / np.sum(hit**2), 1e-6)))
    return float(np.mean(levels))


def main() -> None:
    onset = RATE_HZ // 2
    snare = 0.4 * scenes.hit("drum_snare_hard")
    audio = np.zeros(RATE_HZ)
    audio[onset:onset + len(snare)] = snare
    shown = np.arange(int(-60 * FRAMES_PER_MS), int(60 * FRAMES_PER_MS))
    waveforms = {"source, not stretched": audio[onset + shown]}
    for system in [*METHODS.split(","), *PEERS]:
        waveforms[system] = stretch(system, audio, 2)[2 * onset + shown]

    figure = plt.figure(figsize=(11, 9), layout="constrained")
    for index, (name, waveform) in enumerate(waveforms.items()):
        axes = figure.add_subplot(5, 3, index + (1 if index == 0 else 3), ylim=(-0.8, 0.8))
        axes.axvline(0, color="0.8", linewidth=1)
        axes.plot(shown / FRAMES_PER_MS, waveform, linewidth=0.6)
        axes.set_title(name, loc="left", fontsize=10)
    figure.supxlabel("ms from where the hit belongs, at ×2", fontsize=10)
    figure.savefig(sys.argv[1], dpi=90)

    for system in ("pv", "pvdr", "selebi", "selebi-plus"):
        print(system, *(f"×{factor}: {pre_echo_db(system, factor):.1f} dB" for factor in (2, 4)))


if __name__ == "__main__":
    main()
