"""Run clang-tidy on one translation unit per folder. Usage: tidy.py BUILD_DIR FOLDER...

Nearly all of clang-tidy's time goes into the Qt and standard headers, so a folder's sources are
included into one unit. Names private to a file must therefore differ within a folder.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TIDY = "clang-tidy-22"  # the first that skips system headers, and so is several times faster
PROJECT_FILES = f"^{ROOT}/(app|core|widgets|tests)/"
CANNOT_BE_JOINED = ("int main(", "HWY_TARGET_INCLUDE", "LLVMFuzzerTestOneInput")


def compiler_flags(command: str) -> tuple[str, ...]:
    """The flags that decide how a file parses, without GCC's precompiled header."""
    words = shlex.split(command)
    flags = [f"-I{ROOT}"]  # ahead of the links through which a layer sees its headers
    for before, word in zip(words, words[1:]):
        if word.startswith(("-D", "-I", "-isystem", "-std", "-fPIC")) or before == "-isystem":
            flags.append(word)
    return tuple(flags)


def sources_of(file: Path) -> list[Path]:
    """The file itself, or those that the build joined into it."""
    if file.parent.name != "Unity":
        return [file]
    return [Path(name).resolve() for name in re.findall(r'#include "(.*)"', file.read_text())]


def tidy(unit: Path, sources: list[Path], flags: tuple[str, ...]) -> bool:
    unit.write_text("".join(f'#include "{source}"\n' for source in sources))
    command = [TIDY, "--quiet", f"--config-file={ROOT / '.clang-tidy'}"]
    command += [f"--header-filter={PROJECT_FILES}", str(unit), "--", *flags]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    print(f"clang-tidy {sources[0].parent.relative_to(ROOT)}", flush=True)
    if done.returncode:
        print(done.stdout, done.stderr, flush=True)
    return done.returncode == 0


def main() -> None:
    build = Path(sys.argv[1]).resolve()
    folders = [Path(folder).resolve() for folder in sys.argv[2:]]
    groups: dict[tuple[Path, tuple[str, ...]], list[Path]] = defaultdict(list)
    for entry in json.loads((build / "compile_commands.json").read_text()):
        for source in sources_of(Path(entry["file"]).resolve()):
            if not source.is_relative_to(build) and any(map(source.is_relative_to, folders)):
                alone = any(mark in source.read_text() for mark in CANNOT_BE_JOINED)
                key = (source if alone else source.parent, compiler_flags(entry["command"]))
                if not any(source in sources for sources in groups.values()):
                    groups[key].append(source)
    (build / "tidy").mkdir(exist_ok=True)
    with ThreadPoolExecutor(int(os.environ.get("SELEBI_JOBS", os.cpu_count() or 1))) as pool:
        # The static analyser follows included sources only from a file with this name.
        runs = [
            pool.submit(tidy, build / "tidy" / f"UnifiedSource{index}.cpp", sources, flags)
            for index, ((_, flags), sources) in enumerate(groups.items())
        ]
    sys.exit(0 if all(run.result() for run in runs) else 1)


if __name__ == "__main__":
    main()
