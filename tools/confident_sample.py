"""Draws complete translations with a high confidence, to be read and labelled.

They come from the parallel files. If those have too few, CoNLL-U files (perhaps packed with xz) fill the sample;
their names begin with their language.
"""

import argparse
import lzma
import random
from pathlib import Path

from common import CONFIDENT, LANGUAGES, directions, translate

SIZE = 200
TEXT = "# text = "


def sentences(file: Path) -> list[str]:
    text = (lzma.decompress(file.read_bytes()) if file.suffix == ".xz" else file.read_bytes()).decode()
    return [line.removeprefix(TEXT) for line in text.split("\n") if line.startswith(TEXT)]


def confident(language: str, sources: list[str]) -> list[tuple[str, str]]:
    found = translate(language, sorted(set(sources)))
    pairs = [(own["source"], own["text"]) for own in found if own["status"] == "complete" and own["confidence"] >= CONFIDENT]
    random.Random(1).shuffle(pairs)
    return pairs


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--treebanks", nargs="*", type=Path, default=[])
    arguments = parser.parse_args()
    for language in LANGUAGES:
        sample = confident(language, [line for own in directions(arguments.files) if own[1] == language for line in own[2]])
        treebanks = [file for file in arguments.treebanks if file.name.startswith(language) and len(sample) < SIZE]
        sample += confident(language, [line for file in treebanks for line in sentences(file)])
        for number, (source, text) in enumerate(sample[:SIZE], 1):
            print(language, number, source, text, sep="\t")


if __name__ == "__main__":
    main()
