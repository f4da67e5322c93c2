"""Tries global weights one after another, and keeps in transfer/weights.ucg those that raise the mean chrF."""

import argparse
import re
from pathlib import Path

from common import ROOT, chrf, directions, translate

LEAST_GAIN = 0.02


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--try", dest="trials", nargs="+", required=True, metavar="NAME=VALUE[,NAME=VALUE]")
    parser.add_argument("--every", type=int, default=1, help="use only every nth line")
    parser.add_argument("--folder", type=Path, default=ROOT, help="where config.toml is")
    arguments = parser.parse_args()
    weights, sets = arguments.folder / "transfer/weights.ucg", list(directions(arguments.files))

    def measure(name: str) -> float:
        scores = []
        for _, language, sources, references in sets:
            found = translate(language, sources[:: arguments.every], "--config", str(arguments.folder / "config.toml"))
            scores.append(chrf([record["text"] for record in found], references[:: arguments.every]))
        print(name, f"{sum(scores) / len(scores):.2f}:", *(f"{score:.1f}" for score in scores), flush=True)
        return sum(scores) / len(scores)

    best = measure("as it is")
    for trial in arguments.trials:
        kept = text = weights.read_text(encoding="utf-8")
        for name, value in (setting.split("=") for setting in trial.split(",")):
            text, count = re.subn(rf"^weight {name} .*", f"weight {name} {value}", text, flags=re.MULTILINE)
            if not count:
                parser.error(f"there is no weight {name}")
        try:
            weights.write_text(text, encoding="utf-8")
            if (score := measure(trial)) > best + LEAST_GAIN:
                best, kept = score, text
        finally:
            weights.write_text(kept, encoding="utf-8")


if __name__ == "__main__":
    main()
