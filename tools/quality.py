"""Measures translation on parallel files, as the first table of docs/quality.md.

With --check, fails if a chrF is more than 0.5 below the figure in that table.
"""

import argparse
import re
import sys
from collections import Counter
from pathlib import Path

from common import CONFIDENT, ROOT, chrf, directions, translate

TOLERANCE = 0.5
PLACEHOLDER = re.compile(r"%(?:\d+\$)?[-+#0']*(?:\d+|\*)?(?:\.(?:\d+|\*))?(?:hh|ll|[hlzjtL])?[a-zA-Z]|\$?\{+\w*\}+")
ARROWS = {"en": "en→fr", "fr": "fr→en"}


def recorded(name: str, arrow: str) -> float:
    table = (ROOT / "docs/quality.md").read_text(encoding="utf-8")
    row = re.search(rf"^\| {re.escape(name)} \| {arrow} \| ([\d.]+) \|", table, re.MULTILINE)
    if row is None:
        sys.exit(f"docs/quality.md records no figure for {name}, {arrow}")
    return float(row[1])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--check", action="store_true")
    arguments = parser.parse_args()
    fallen = []
    print("| Set | Direction | chrF | Complete | Unknown words | Confidence ≥ 0.8 | Placeholders kept |")
    for name, language, sources, references in directions(arguments.files):
        found = translate(language, sources)
        score = chrf([record["text"] for record in found], references)
        complete = [record for record in found if record["status"] == "complete"]
        unknown = sum(len(record["unknown"]) for record in found) / sum(len(source.split()) for source in sources)
        confident = sum(record["confidence"] >= CONFIDENT for record in complete) / len(found)
        held = [[Counter(PLACEHOLDER.findall(record[side])) for side in ("source", "text")] for record in found]
        kept, total = sum((own & other).total() for own, other in held), sum(own.total() for own, _ in held)
        shares = f"{len(complete) / len(found):.0%} | {unknown:.1%} | {confident:.0%}"
        print(f"| {name} | {ARROWS[language]} | {score:.1f} | {shares} | {f'{kept} of {total}' if total else '–'} |")
        if arguments.check and score < recorded(name, ARROWS[language]) - TOLERANCE:
            fallen.append(f"{name}, {ARROWS[language]}")
    if fallen:
        sys.exit(f"chrF has fallen more than {TOLERANCE} below docs/quality.md: {'; '.join(fallen)}")


if __name__ == "__main__":
    main()
