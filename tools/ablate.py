"""Shows what each model adds: the mean chrF on the parallel files with all of them, and without each."""

import sys
import tempfile
from pathlib import Path
from statistics import mean

from common import chrf, directions, run, translate

MODELS = {
    "nothing": [],
    "the tagger and dependency scorer": ["grammars_en/models/syntax.bin", "grammars_fr/models/syntax.bin"],
    "the trigrams": ["grammars_en/models/ngrams.bin", "grammars_fr/models/ngrams.bin"],
    "the choices": ["transfer/models/from_en.bin", "transfer/models/from_fr.bin"],
}


def main() -> None:
    sets = list(directions([Path(name) for name in sys.argv[1:]]))
    print("| Without | en→fr | fr→en |")
    for name, files in MODELS.items():
        with tempfile.TemporaryDirectory() as folder:
            run(["init", folder])
            for file in files:
                (Path(folder) / file).unlink()
            scores: dict[str, list[float]] = {"en": [], "fr": []}
            for _, language, sources, references in sets:
                found = translate(language, sources, "--config", f"{folder}/config.toml")
                scores[language].append(chrf([record["text"] for record in found], references))
        print(f"| {name} | {mean(scores['en']):.1f} | {mean(scores['fr']):.1f} |", flush=True)


if __name__ == "__main__":
    main()
