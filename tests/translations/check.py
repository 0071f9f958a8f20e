"""Check that every catalogue translates all of today's text. Usage: check.py LUPDATE PROJECT_ROOT

lupdate runs on temporary copies, so text that is in the code but not yet in a catalogue counts
as unfinished, and the project's own files stay as they are.
"""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

# As for the target update-translations, in app/workbench/CMakeLists.txt.
LUPDATE_ARGUMENTS = ["app", "widgets", "core", "-I", ".", "-locations", "none", "-no-obsolete",
                     "-tr-function-alias", "QT_TRANSLATE_NOOP+=translatable"]
PLACEHOLDER = re.compile(r"%L?(?:[0-9]{1,2}|n)")


def placeholders(text: str) -> list[str]:
    """Sorted, because a translation may put them in another order."""
    return sorted(PLACEHOLDER.findall(text))


def fault_of(message: ElementTree.Element) -> str | None:
    translation = message.find("translation")
    if translation is None or translation.get("type") == "unfinished":
        return "unfinished"
    wanted = placeholders(message.findtext("source", ""))
    for form in translation.findall("numerusform") or [translation]:
        text = form.text or ""
        if not text.strip():
            return "empty"
        if placeholders(text) != wanted:
            return f"placeholders {placeholders(text)} in place of {wanted}"
    return None


def faults_in(catalogue: Path) -> Iterator[str]:
    contexts = ElementTree.parse(catalogue).findall("context")
    if not contexts:
        yield f"{catalogue.name}: lupdate found no text"
    for context in contexts:
        for message in context.findall("message"):
            if fault := fault_of(message):
                yield (f"{catalogue.name}: {context.findtext('name')}: "
                       f"{message.findtext('source')!r}: {fault}")


def main() -> int:
    parser = argparse.ArgumentParser(description="Check that the translations are complete.")
    parser.add_argument("lupdate", help="Qt's lupdate program")
    parser.add_argument("root", type=Path, help="the project's top folder")
    arguments = parser.parse_args()

    lupdate = shutil.which(arguments.lupdate)
    if lupdate is None:
        parser.error(f"{arguments.lupdate} is not a program")
    catalogues = sorted((arguments.root / "translations").glob("*.ts"))
    if not catalogues:
        parser.error(f"there are no catalogues in {arguments.root / 'translations'}")

    with tempfile.TemporaryDirectory() as folder:
        copies = [shutil.copyfile(path, Path(folder) / path.name) for path in catalogues]
        command = [Path(lupdate).absolute(), *LUPDATE_ARGUMENTS, "-silent", "-ts", *copies]
        if subprocess.run(command, cwd=arguments.root).returncode != 0:
            print("lupdate failed.")
            return 1
        faults = [fault for copy in copies for fault in faults_in(copy)]

    if faults:
        print(*faults, "See translations/README.md for how to update them.", sep="\n")
        return 1
    print("Complete:", ", ".join(path.name for path in catalogues))
    return 0


if __name__ == "__main__":
    sys.exit(main())
