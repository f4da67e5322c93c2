"""Times truchement beside its peers, as whole processes in one run, on the parallel files given.

--peer names a program that is called as `PEER {apertium,t5} {en-fr,fr-en}` and filters lines.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from statistics import median

from common import BINARY, LANGUAGES, directions


def measure(command: Sequence[str], lines: Sequence[str], folder: str, cache: str) -> tuple[float, float]:
    """The wall time in seconds, and the peak memory in MiB of the largest process."""
    with tempfile.TemporaryFile() as text, tempfile.NamedTemporaryFile("r") as memory:
        text.write("".join(line + "\n" for line in lines).encode())
        text.seek(0)
        # A child of this process would inherit its peak, so GNU time stands between.
        timed = ["/usr/bin/time", "-f", "%M", "-o", memory.name, *command]
        start = time.perf_counter()
        environment = {**os.environ, "TRUCHEMENT_CACHE": cache}
        subprocess.run(timed, stdin=text, stdout=subprocess.DEVNULL, cwd=folder, env=environment, check=True)
        return time.perf_counter() - start, int(memory.read()) / 1024


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--peer", type=Path, required=True)
    parser.add_argument("--peers", default="apertium,t5")
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    texts: dict[str, list[str]] = {language: [] for language in LANGUAGES}
    for _, language, sources, _ in directions(arguments.files):
        texts[language] += sources
    ours = [os.path.abspath(BINARY), "translate", "--from"]
    peer = [sys.executable, str(arguments.peer.resolve())]
    with tempfile.TemporaryDirectory() as folder:

        def row(name: str, command: Sequence[str], lines: Sequence[str], runs: int = arguments.runs) -> None:
            found = [measure(command, lines, folder, f"{folder}/cache") for _ in range(runs)]
            seconds, words = median(own[0] for own in found), sum(len(line.split()) for line in lines)
            rate = f"{words / seconds:,.0f}" if len(lines) > 1 else "–"
            print(f"| {name} | {seconds:.2f} | {rate} | {max(own[1] for own in found):.0f} |", flush=True)

        print("| Run | Seconds | Words a second | Peak MiB |")
        english, one = texts["en"], texts["en"][:1]
        row("one sentence, first run", [*ours, "en"], one, 1)
        row("one sentence", [*ours, "en"], one)
        row("one sentence, Apertium", [*peer, "apertium", "en-fr"], one)
        for source, target in (LANGUAGES, LANGUAGES[::-1]):
            row(f"{source}→{target}", [*ours, source, "--lines"], texts[source])
            for name in arguments.peers.split(","):
                if (name, source) != ("t5", "fr"):
                    runs = 1 if name == "t5" else arguments.runs
                    row(f"{source}→{target}, {name.capitalize()}", [*peer, name, f"{source}-{target}"], texts[source], runs)
        for jobs in "12":
            row(f"en→fr as one document, --jobs {jobs}", [*ours, "en", "--jobs", jobs], english)
        row("en→fr, ten times the input", [*ours, "en", "--lines"], english * 10, 1)


if __name__ == "__main__":
    main()
