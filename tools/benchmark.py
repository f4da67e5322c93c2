"""Times truchement beside its peers, as whole processes in one run, on the parallel files given.

--peer names a program that is called as `PEER {apertium,t5} {en-fr,fr-en}` and filters lines.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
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
    parser.add_argument("--runs", type=int, default=5)
    arguments = parser.parse_args()
    texts: dict[str, list[str]] = {language: [] for language in LANGUAGES}
    for _, language, sources, _ in directions(arguments.files):
        texts[language] += sources
    ours = [os.path.abspath(BINARY), "translate", "--from"]
    peer = [sys.executable, str(arguments.peer.resolve())]
    english, one, runs = texts["en"], texts["en"][:1], arguments.runs
    trials: list[tuple[str, list[str], list[str], int]] = [
        ("One sentence, first run", [*ours, "en"], one, 1),
        ("One sentence", [*ours, "en"], one, runs),
        ("One sentence, Apertium", [*peer, "apertium", "en-fr"], one, runs),
    ]
    for source, target in (LANGUAGES, LANGUAGES[::-1]):
        trials.append((f"{source}→{target}", [*ours, source, "--lines"], texts[source], runs))
        for name in arguments.peers.split(","):
            if (name, source) != ("t5", "fr"):
                command = [*peer, name, f"{source}-{target}"]
                trials.append((f"{source}→{target}, {name.capitalize()}", command, texts[source], 1 if name == "t5" else runs))
    trials += [(f"en→fr as one document, --jobs {jobs}", [*ours, "en", "--jobs", jobs], english, runs) for jobs in "12"]
    trials.append(("en→fr, ten times the input", [*ours, "en", "--lines"], english * 10, 1))

    # The trials take turns, so that a slow spell of the machine falls on all of them.
    found: dict[str, list[tuple[float, float]]] = defaultdict(list)
    with tempfile.TemporaryDirectory() as folder:
        for turn in range(runs):
            for name, command, lines, times in trials:
                if turn < times:
                    found[name].append(measure(command, lines, folder, f"{folder}/cache"))
    print("| Run | Seconds | Words a second | Peak MiB |")
    for name, _, lines, _ in trials:
        seconds, words = median(own[0] for own in found[name]), sum(len(line.split()) for line in lines)
        rate = f"{words / seconds:,.0f}" if len(lines) > 1 else "–"
        print(f"| {name} | {seconds:.2f} | {rate} | {max(own[1] for own in found[name]):.0f} |")


if __name__ == "__main__":
    main()
