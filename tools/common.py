"""What the measuring scripts share: the binary, parallel files, and chrF."""

import json
import os
import subprocess
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from sacrebleu.metrics.chrf import CHRF

ROOT = Path(__file__).resolve().parent.parent
BINARY = os.environ.get("TRUCHEMENT", str(ROOT / "target/release/truchement"))
LANGUAGES = ("en", "fr")
CONFIDENT = 0.8
# The shape of an apostrophe or a quotation mark is no error of translation.
TYPOGRAPHY = str.maketrans({"’": "'", "‘": "'", "«": '"', "»": '"', "“": '"', "”": '"', "\xa0": " ", "\u202f": " "})

Record = dict[str, Any]


def directions(files: Sequence[Path]) -> Iterator[tuple[str, str, list[str], list[str]]]:
    """For each `english<TAB>french` file, both ways: its name, the source language, the sources and the references."""
    for file in files:
        pairs = [line.split("\t") for line in file.read_text(encoding="utf-8").split("\n") if line]
        for column, language in enumerate(LANGUAGES):
            yield file.stem, language, [pair[column] for pair in pairs], [pair[1 - column] for pair in pairs]


def run(arguments: Sequence[str], lines: Sequence[str] = (), log: str = "warn") -> subprocess.CompletedProcess[str]:
    text = "".join(line + "\n" for line in lines)
    environment = {**os.environ, "TRUCHEMENT_LOG": log, "NO_COLOR": "1"}
    return subprocess.run([BINARY, *arguments], input=text, encoding="utf-8", capture_output=True, check=True, env=environment)


def records(output: str) -> list[Record]:
    return [json.loads(line) for line in output.split("\n") if line]


def translate(language: str, sources: Sequence[str], *flags: str) -> list[Record]:
    return records(run(["translate", "--lines", "--json", "--from", language, *flags], sources).stdout)


def chrf(outputs: Sequence[str], references: Sequence[str]) -> float:
    plain = [[text.translate(TYPOGRAPHY) for text in texts] for texts in (outputs, references)]
    return float(CHRF().corpus_score(plain[0], [plain[1]]).score)
