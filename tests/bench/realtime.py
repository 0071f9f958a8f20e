#!/usr/bin/python3
"""Time each block of 256 frames of libselebi's stream beside Rubber Band's real-time mode.

Prints a Markdown table. Needs `./run build` and `./run setup bench`, and an idle machine.
"""

import ctypes as c
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
import soundfile as sf
from speed import RATE_HZ, write_music

SELEBI = c.CDLL(str(Path(__file__).resolve().parents[2] / "build/lib/libselebi.so.0"))
RUBBER_BAND = c.CDLL("librubberband.so.2")
RUBBER_BAND.rubberband_new.restype = c.c_void_p
SELEBI.selebi_stream_input_needed.restype = c.c_int64

BLOCK_FRAMES = 256
OUTPUT_SECONDS = 15
BLOCK_COUNT = OUTPUT_SECONDS * RATE_HZ // BLOCK_FRAMES
ROUNDS = 3
REAL_TIME, FINER_ENGINE, CHANNELS_TOGETHER = 0x1, 0x20000000, 0x10000000  # Rubber Band's options
Channels = c.c_void_p * 2


class Audio(c.Structure):
    _fields_ = [("interleaved", c.c_void_p), ("channels", c.c_void_p), ("frame_count", c.c_int64)]


class Limits(c.Structure):
    _fields_ = [("longest_block", c.c_int64), ("ranges", c.c_double * 4)]


class Feed:
    """Hands out the channels of some music, piece by piece, and has room for a block."""

    def __init__(self, music: np.ndarray) -> None:
        self.starts = [channel.ctypes.data for channel in music]
        self.position = 0
        self.block = np.zeros((2, BLOCK_FRAMES), np.float32)
        self.output = Channels(*(channel.ctypes.data for channel in self.block))

    def take(self, frame_count: int) -> c.Array:
        self.position += frame_count
        return Channels(*(start + 4 * (self.position - frame_count) for start in self.starts))


def selebi_stream(factor: float, semitones: float) -> c.c_void_p:
    settings, stream = c.c_void_p(), c.c_void_p()
    limits = Limits(BLOCK_FRAMES, (factor, factor, semitones, semitones))
    if (
        SELEBI.selebi_settings_create(None, RATE_HZ, 2, c.byref(settings), None)
        or SELEBI.selebi_settings_set_factor(settings, c.c_double(factor), None)
        or SELEBI.selebi_settings_set_pitch(settings, c.c_double(semitones), None)
        or SELEBI.selebi_stream_create(settings, c.byref(limits), c.byref(stream), None)
    ):
        raise RuntimeError("libselebi made no stream.")
    return stream


def start_selebi(feed: Feed, factor: float, semitones: float) -> Callable[[], None]:
    stream = selebi_stream(factor, semitones)
    output = c.byref(Audio(None, c.addressof(feed.output), BLOCK_FRAMES))

    def make_block() -> None:
        needed = SELEBI.selebi_stream_input_needed(stream, c.c_int64(BLOCK_FRAMES))
        channels = feed.take(needed)
        given = c.byref(Audio(None, c.addressof(channels), needed))
        failed = SELEBI.selebi_stream_write(stream, given, None)
        if failed or SELEBI.selebi_stream_read(stream, output, None):
            raise RuntimeError("libselebi gave no block.")

    return make_block


def start_peer(options: int, feed: Feed, factor: float, semitones: float) -> Callable[[], None]:
    ratios = c.c_double(factor), c.c_double(2 ** (semitones / 12))
    state = c.c_void_p(RUBBER_BAND.rubberband_new(RATE_HZ, 2, REAL_TIME | options, *ratios))

    def make_block() -> None:
        while RUBBER_BAND.rubberband_available(state) < BLOCK_FRAMES:
            needed = max(RUBBER_BAND.rubberband_get_samples_required(state), 1)
            RUBBER_BAND.rubberband_process(state, feed.take(needed), needed, 0)
        RUBBER_BAND.rubberband_retrieve(state, feed.output, BLOCK_FRAMES)

    return make_block


def time_blocks(make_block: Callable[[], None]) -> list[float]:
    milliseconds = []
    for _ in range(BLOCK_COUNT):
        before = time.perf_counter()
        make_block()
        milliseconds.append(1000 * (time.perf_counter() - before))
    return milliseconds


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        write_music(Path(folder) / "music.wav", 3 * OUTPUT_SECONDS, 2)
        music = np.ascontiguousarray(sf.read(Path(folder) / "music.wav", dtype="float32")[0].T)
    systems: dict[str, Callable[[Feed, float, float], Callable[[], None]]] = {
        "libselebi": start_selebi,
        "R3": partial(start_peer, FINER_ENGINE | CHANNELS_TOGETHER),
        "R2": partial(start_peer, 0),
    }
    print("| Factor, semitones | | Worst block | Against R3's | Mean | First block | Reads ahead |")
    print("|---" * 7 + "|")
    for factor, semitones in ((0.5, 0), (0.9, 0), (2, 0), (1, 7), (1, -7)):
        times, ahead_ms = {}, {}
        played_frames = BLOCK_COUNT * BLOCK_FRAMES / factor
        for name, start in systems.items():
            feeds = [Feed(music) for _ in range(ROUNDS)]
            # Each round does the same work, so the least of each block leaves out interruptions.
            times[name] = np.min([time_blocks(start(feed, factor, semitones)) for feed in feeds], 0)
            ahead_ms[name] = 1000 * (feeds[0].position - played_frames) / RATE_HZ
        for name, each in times.items():
            worst = each[1:].max()
            cells = [f"×{factor:g}, {semitones:+}", name, f"{worst:.2f} ms"]
            cells += [f"{worst / times['R3'][1:].max():.2f}", f"{each.mean():.2f} ms"]
            print("|", " | ".join([*cells, f"{each[0]:.1f} ms", f"{ahead_ms[name]:.0f} ms"]), "|")


if __name__ == "__main__":
    main()
