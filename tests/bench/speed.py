#!/usr/bin/python3
"""Time whole runs of selebi-cli beside Rubber Band and SoundTouch, and print Markdown tables.

Needs `./run build` and `./run setup bench`, and a machine with nothing else to do.
"""

import argparse
import shutil
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import soundfile as sf

CLI = Path(__file__).resolve().parents[2] / "build/bin/selebi-cli"
SAMPLES = Path("/usr/share/sonic-pi/samples")
MUSIC = "loop_mika loop_garzul loop_tabla loop_compus loop_safari guit_em9 loop_amen_full".split()
METHODS = "selebi-plus,selebi,pv,pvdr,hpss,dialga,nspv,fuzzy,stn"
PEERS = {
    "Rubber Band R3": "rubberband -q -3 --ignore-clipping -t {factor} {source} {result}",
    "Rubber Band R2": "rubberband -q -2 --ignore-clipping -t {factor} {source} {result}",
    "SoundTouch": "soundstretch {source} {result} -tempo={tempo_percent}",
}
RATE_HZ = 44100
ROUNDS = 3


@dataclass
class Cost:
    wall_seconds: float
    user_seconds: float
    system_seconds: float
    peak_megabytes: float

    @property
    def cpu_seconds(self) -> float:
        return self.user_seconds + self.system_seconds


def write_music(path: Path, seconds: int, channel_count: int) -> None:
    """Loops and a guitar, end to end and repeated, 16 bits, with room for peaks to grow."""
    pieces = [sf.read(SAMPLES / f"{name}.flac", always_2d=True)[0] * np.ones(2) for name in MUSIC]
    music = 0.3 * np.concatenate(pieces)[:, :channel_count]
    with sf.SoundFile(path, "w", RATE_HZ, channel_count, "PCM_16") as file:
        for start in range(0, seconds * RATE_HZ, len(music)):
            file.write(music[: seconds * RATE_HZ - start])


def command_for(system: str, source: Path, factor: float) -> list[str]:
    pattern = PEERS.get(system, "{cli} -q -m " + system + " -t {factor} {source} {result}")
    result = source.with_name("result.wav")
    result.unlink(missing_ok=True)
    fields = {"cli": CLI, "source": source, "result": result, "factor": factor}
    return [word.format(tempo_percent=100 / factor - 100, **fields) for word in pattern.split()]


def measure(command: list[str]) -> Cost:
    # GNU time, because a child of Python would count Python's memory as its own.
    started = time.perf_counter()
    done = subprocess.run(
        ["time", "-f", "%U %S %M", *command], capture_output=True, text=True, check=True
    )
    user, system, kilobytes = map(float, done.stderr.splitlines()[-1].split()[-3:])
    return Cost(time.perf_counter() - started, user, system, kilobytes / 1024)


def quickest_of(systems: list[str], source: Path, factor: float) -> dict[str, Cost]:
    """Each system's quickest run, in rounds, so that a slow spell of the machine hits all alike."""
    rounds = [
        {system: measure(command_for(system, source, factor)) for system in systems}
        for _ in range(ROUNDS)
    ]
    return {
        system: min((costs[system] for costs in rounds), key=lambda cost: cost.wall_seconds)
        for system in systems
    }


def fftw_share(command: list[str], folder: Path) -> str:
    """The part of the run that no tuning of our own code can remove."""
    data = str(folder / "perf.data")
    record = ["perf", "record", "-q", "-F", "1000", "-o", data, *command]
    if not shutil.which("perf") or subprocess.run(record, capture_output=True).returncode:
        return "no perf"
    report = ["perf", "report", "-i", data, "--sort", "dso", "--stdio"]
    lines = subprocess.run(report, capture_output=True, text=True, check=True).stdout.splitlines()
    return f"{sum(float(line.split('%')[0]) for line in lines if 'libfftw' in line):.0f}%"


def print_table(heads: list[str], rows: dict[str, list[str]]) -> None:
    print("| | " + " | ".join(heads) + " |\n|---|" + "---|" * len(heads))
    for name, cells in rows.items():
        print(f"| {name} | " + " | ".join(cells) + " |")


def compare_peers(methods: list[str], factors: list[float], seconds: int, folder: Path) -> None:
    rows: dict[str, list[str]] = {system: [] for system in [*PEERS, *methods]}
    heads = []
    source = folder / "music.wav"
    for channel_count, layout in ((1, "mono"), (2, "stereo")):
        write_music(source, seconds, channel_count)
        for factor in factors:
            heads.append(f"{layout} ×{factor:g}")
            costs = quickest_of(list(rows), source, factor)
            r3 = costs.pop("Rubber Band R3")
            rows["Rubber Band R3"].append(f"{r3.wall_seconds:.1f} s / {r3.cpu_seconds:.1f} s")
            for system, cost in costs.items():
                wall, cpu = r3.wall_seconds / cost.wall_seconds, r3.cpu_seconds / cost.cpu_seconds
                rows[system].append(f"{wall:.1f}× / {cpu:.1f}×")
    for system, cells in rows.items():
        cells.append("" if system in PEERS else fftw_share(command_for(system, source, 2), folder))
    print(f"{seconds} s of music. Times faster than R3, in wall time / CPU time.\n")
    print_table([*heads, "in FFTW, stereo ×2"], rows)


def compare_lengths(methods: list[str], factor: float, folder: Path) -> None:
    source = folder / "music.wav"
    write_music(source, 6 * 60, 2)
    short = quickest_of(methods, source, factor)
    write_music(source, 60 * 60, 2)
    long = quickest_of(methods, source, factor)
    rows: dict[str, list[str]] = {}
    for method in methods:
        pair = short[method], long[method]
        rows[method] = [f"{cost.wall_seconds:.1f} s, {cost.peak_megabytes:.0f} MB" for cost in pair]
        rows[method].append(f"{pair[1].wall_seconds / pair[0].wall_seconds:.1f}")
        rows[method].append(f"{pair[1].user_seconds / pair[0].user_seconds:.1f}")
        crowded = measure([*command_for(method, source, factor), "--threads", "16"])
        rows[method].append(f"{crowded.peak_megabytes:.0f} MB")
    print(f"Stereo at ×{factor:g}. Wall time and peak resident memory.\n")
    heads = ["6 minutes", "60 minutes", "Ratio, wall", "Ratio, user CPU", "60 minutes, 16 threads"]
    print_table(heads, rows)


def compare_threads(methods: list[str], folder: Path) -> None:
    """Starting up and writing the file are not shared, and count for less in a longer one."""
    source = folder / "music.wav"
    rows: dict[str, list[str]] = {method: [] for method in methods}
    for minutes in (1, 6):
        write_music(source, 60 * minutes, 2)
        for method in methods:
            systems = [f"{method} --threads {count}" for count in (1, 2)]
            one, two = quickest_of(systems, source, 2).values()
            rows[method].append(f"{one.wall_seconds / two.wall_seconds:.2f}")
    print("Stereo at ×2. The speed of two threads, as a multiple of that of one.\n")
    print_table(["1 minute", "6 minutes"], rows)


def compare_levels(methods: list[str], seconds: int, folder: Path) -> None:
    """At the end of a fade, first the samples' squares are denormal numbers, and then they are."""
    source = folder / "music.wav"
    write_music(source, seconds, 2)
    music = sf.read(source)[0]
    costs = []
    for gain in (1, 1e-20, 1e-37):
        sf.write(source, gain * music, RATE_HZ, "FLOAT")
        costs.append(quickest_of(methods, source, 2))
    loud, *faint = costs
    rows = {
        method: [f"{each[method].cpu_seconds / loud[method].cpu_seconds:.2f}" for each in faint]
        for method in methods
    }
    print("Stereo at ×2. CPU time as a share of that at the usual level.\n")
    print_table(["at -400 dB", "at -740 dB"], rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--methods", default=METHODS)
    parser.add_argument("--factors", default="0.75,2,4")
    parser.add_argument("--seconds", type=int, default=60)
    parser.add_argument("--long", type=float, metavar="FACTOR", help="compare 6 and 60 minutes")
    parser.add_argument("--faint", action="store_true", help="compare loud and denormal sound")
    parser.add_argument("--threads", action="store_true", help="compare one thread and two")
    args = parser.parse_args()
    methods = args.methods.split(",")
    with tempfile.TemporaryDirectory() as folder:
        if args.long:
            compare_lengths(methods, args.long, Path(folder))
        elif args.threads:
            compare_threads(methods, Path(folder))
        elif args.faint:
            compare_levels(methods, args.seconds, Path(folder))
        else:
            factors = [float(factor) for factor in args.factors.split(",")]
            compare_peers(methods, factors, args.seconds, Path(folder))


if __name__ == "__main__":
    main()
