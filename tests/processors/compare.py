"""Check that several ways of running selebi-cli make the same sound, and print a Markdown table.

Rounding differs between processors and a phase vocoder adds it up, so a cell compares magnitude
spectrograms: it is the level of their difference, in dB.
"""

import argparse
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import soundfile as sf
from scipy.signal import stft

METHODS = "selebi-plus selebi pv pvdr hpss dialga nspv fuzzy stn".split()
FACTOR = 1.7
EXCERPT_SECONDS = 1
LARGEST_DIFFERENCE_DB = -60


def spectrogram(program: str, method: str, source: Path) -> np.ndarray:
    with tempfile.TemporaryDirectory() as folder:
        result = Path(folder) / "result.wav"
        options = ["-q", "-m", method, "-t", str(FACTOR), str(source), str(result)]
        subprocess.run([*program.split(), *options], check=True)
        return np.abs(stft(sf.read(result)[0].T, nperseg=2048)[2])


def differences_db(native: str, others: list[str], method: str, source: Path) -> list[float]:
    with ThreadPoolExecutor() as pool:
        expected, *found = pool.map(lambda run: spectrogram(run, method, source), [native, *others])
    ratios = [np.linalg.norm(each - expected) / np.linalg.norm(expected) for each in found]
    return [20 * np.log10(ratio + 1e-10) for ratio in ratios]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("recording")
    parser.add_argument("native", help="the command that the others are compared with")
    parser.add_argument("others", nargs="+", metavar="NAME=COMMAND")
    args = parser.parse_args()
    others = dict(other.split("=", 1) for other in args.others)
    samples, rate_hz = sf.read(args.recording)
    print("| | " + " | ".join(others) + " |\n|---|" + "---|" * len(others))
    agree = True
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder) / "excerpt.wav"
        sf.write(source, samples[: EXCERPT_SECONDS * rate_hz], rate_hz, "FLOAT")
        for method in METHODS:
            row = differences_db(args.native, list(others.values()), method, source)
            print(f"| {method} | " + " | ".join(f"{cell:.0f}" for cell in row) + " |", flush=True)
            agree = agree and all(cell < LARGEST_DIFFERENCE_DB for cell in row)
    if not agree:
        sys.exit(f"A difference is above {LARGEST_DIFFERENCE_DB} dB.")


if __name__ == "__main__":
    main()
