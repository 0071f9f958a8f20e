"""What a stretch is scored on. Every measure is an error: lower is better."""

from __future__ import annotations

import numpy as np
from scipy import signal

from scenes import RATE, Scene

MS = RATE / 1000


def _db(ratio: float) -> float:
    return float(10 * np.log10(ratio + 1e-12))


def _spectra(audio: np.ndarray, size: int, centres: np.ndarray) -> np.ndarray:
    padded = np.pad(audio, (size // 2, size + max(int(centres.max()) - len(audio), 0)))
    frames = padded[centres[:, None] + np.arange(size)]
    return np.fft.rfft(frames * signal.get_window("hann", size), axis=1)


def _grid(audio: np.ndarray, hop: int) -> np.ndarray:
    return np.arange(0, len(audio), hop)


def _relative(truth: np.ndarray, got: np.ndarray) -> float:
    return float(np.linalg.norm(truth - got) / np.linalg.norm(truth))


def above(audio: np.ndarray, hz: float) -> np.ndarray:
    return signal.sosfilt(signal.butter(10, hz, "high", fs=RATE, output="sos"), audio)


def _envelopes(audio: np.ndarray, start: int, stop: int) -> np.ndarray:
    """Level in five bands, every 0.36 ms, through a 2.9 ms window."""
    piece = audio[max(start - 64, 0):stop + 64]
    power = np.abs(_spectra(piece, 128, np.arange(64, stop - start + 64, 16))) ** 2
    return np.sqrt(np.add.reduceat(power, [0, 3, 6, 12, 24], axis=1))


def attacks(truth: np.ndarray, got: np.ndarray, marks: list[tuple[int, int]]) -> dict[str, float]:
    """Compare each hit from 25 ms before to 12 ms after its onset.

    marks pairs each onset in truth with where it belongs in got. Each hit is first
    aligned within 35 ms, so that a late but sharp hit loses on timing alone.
    """
    before, after, slack = int(25 * MS), int(12 * MS), 96 * 16
    errors, echoes, lags = [], [], []
    for source, target in marks:
        want = _envelopes(truth, source - before, source + after)
        have = _envelopes(got, target - before - slack, target + after + slack)
        fits = [_relative(want, have[i:i + len(want)]) for i in range(len(have) - len(want) + 1)]
        lag = int(np.argmin(fits)) * 16 - slack
        at = target + lag
        early = np.sum(got[at - int(40 * MS):at - int(3 * MS)] ** 2)
        errors.append(min(fits))
        echoes.append(max(_db(early / np.sum(truth[source:source + int(20 * MS)] ** 2)), -60))
        lags.append(abs(lag) / MS)
    scores = {"shape": errors, "pre_echo": echoes, "timing": lags}
    return {name: float(np.mean(values)) for name, values in scores.items()}


def spectral(truth: np.ndarray, got: np.ndarray) -> float:
    """Relative error of the magnitude spectrogram, 46 ms window."""
    grid = _grid(truth, 256)
    return _relative(np.abs(_spectra(truth, 2048, grid)), np.abs(_spectra(got, 2048, grid)))


def wobble(scene: Scene, got: np.ndarray) -> float:
    """How far held partials stray from their level while hits pass, in percent."""
    size = 6144
    window = signal.get_window("hann", size)
    starts = np.arange(scene.onsets[0] - size // 2, scene.onsets[-1], 512)
    hz, levels = np.array(scene.partials).T
    probes = np.exp(-2j * np.pi * np.outer(np.arange(size), hz) / RATE) * window[:, None]
    found = np.abs(got[starts[:, None] + np.arange(size)] @ probes) * 2 / window.sum()
    return 100 * _relative(np.broadcast_to(levels, found.shape), found)


def texture(truth: np.ndarray, got: np.ndarray) -> dict[str, float]:
    """Level change of noise in dB, and how much more (or less) it rings or crackles."""
    middle = slice(len(truth) // 10, -len(truth) // 10)

    def spread(audio: np.ndarray, size: int) -> float:
        power = np.abs(_spectra(audio, size, _grid(audio, size // 2))[2:-2, 4:-4]) ** 2
        return float(np.std(10 * np.log10(power / power.mean(0) + 1e-9)))

    want, have = truth[middle], got[middle]
    return {
        "level": abs(_db(np.mean(have**2) / np.mean(want**2))),
        "texture": max(abs(spread(have, n) - spread(want, n)) for n in (256, 2048, 8192)),
    }


def image(truth: np.ndarray, got: np.ndarray) -> float:
    """Error in where each time-frequency point sits: balance and phase between channels."""

    def place(audio: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        left, right = (_spectra(audio[:, c], 4096, _grid(truth, 1024)) for c in (0, 1))
        power = np.abs(left) ** 2 + np.abs(right) ** 2 + 1e-12
        cross = 2 * left * right.conj()
        axes = np.stack([np.abs(left) ** 2 - np.abs(right) ** 2, cross.real, cross.imag])
        return axes / power, np.sqrt(power)

    (want, weight), (have, _) = place(truth), place(got)
    return float(np.sum(weight * np.linalg.norm(want - have, axis=0)) / np.sum(weight))


def strongest_onsets(audio: np.ndarray) -> list[int]:
    """Up to 24 places where the level above 1 kHz jumps most."""
    energy = np.concatenate([[0], np.cumsum(above(audio, 1000) ** 2)])
    at = np.arange(int(150 * MS), len(audio) - int(150 * MS))
    after = (energy[at + int(5 * MS)] - energy[at]) / 5
    before = (energy[at] - energy[at - int(20 * MS)]) / 20
    jump = after / (before + 0.02 * energy[-1] / len(audio) * MS)
    peaks, found = signal.find_peaks(jump, height=4, distance=int(80 * MS))
    return sorted(int(at[p]) for p in peaks[np.argsort(-found["peak_heights"])[:24]])


def recording(source: np.ndarray, got: np.ndarray, factor: float) -> dict[str, float]:
    """With no ideal to hand: keep the source's attacks, and its spectrum at each moment."""
    grid = _grid(source, 512)
    want = np.abs(_spectra(source, 4096, grid)) ** 0.6
    have = np.abs(_spectra(got, 4096, np.round(grid * factor).astype(int))) ** 0.6
    scores = {"spectrum": _relative(want, have)}
    if marks := [(at, round(at * factor)) for at in strongest_onsets(source)]:
        scores["attack"] = attacks(above(source, 1000), above(got, 1000), marks)["shape"]
    return scores
