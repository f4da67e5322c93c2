#!/usr/bin/env python3
"""Measure how many occurrences of glossary terms are rendered by the term.

    tools/glossary_coverage.py PAIRS.tsv [--command truchement] [--terms 200] [--misses]

PAIRS.tsv holds english<TAB>french lines. The terms are the lexicon's English nouns that are
most frequent in it. An occurrence counts where the French line has one of the noun's
translations, which shows that it is no verb. Each term is given an invented French word, so
that the built-in lexicon can never be right by chance.
"""

import argparse
import itertools
import re
import subprocess
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# A word inside a placeholder, a path, an option or an identifier is not an occurrence.
WORD = re.compile(r"(?<![\w%{$/.<=\\-])[^\W\d_]+(?![\w}/>=-]|\.\w)")


def nouns(language: str) -> dict[str, set[str]]:
    """Return the one-word nouns of each concept."""
    found: dict[str, set[str]] = defaultdict(set)
    for path in sorted((ROOT / f"grammars_{language}" / "lexicon").rglob("*.lex")):
        for line in path.read_text(encoding="utf-8").splitlines():
            if entry := re.match(r"([^#\s]+)\s+noun\s+(.*)", line):
                lemmas = (re.split(r"[:(\[{]| cost=", word)[0].strip() for word in entry[2].split(";"))
                found[entry[1]].update(lemma for lemma in lemmas if lemma.isalpha() and lemma.islower())
    return found


def singulars(word: str) -> list[str]:
    """Return the dictionary forms that a regular noun may have."""
    return [re.sub("(?<!s)s$", "", word), re.sub("ies$", "y", word), re.sub("(?<=[sxh])es$", "", word), word]


def occurrences(english: str, french: str, translations: dict[str, set[str]]) -> Counter[str]:
    """Count the nouns of the English line that the French line confirms."""
    rendered = [word.removesuffix("s") for word in re.findall(r"\w+", french.lower())]
    counts: Counter[str] = Counter()
    for word in WORD.findall(english.lower()):
        lemma = next((form for form in singulars(word) if form in translations), None)
        if lemma and len(lemma) > 2:
            known = {translation.removesuffix("s") for translation in translations[lemma]}
            counts[lemma] = min(counts[lemma] + 1, sum(other in known for other in rendered))
    return +counts


def main() -> None:
    """Print the share of occurrences that are rendered by the term."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("pairs", type=Path)
    parser.add_argument("--command", default="truchement")
    parser.add_argument("--terms", type=int, default=200)
    parser.add_argument("--misses", action="store_true", help="list the occurrences that are missed")
    arguments = parser.parse_args()

    translations: dict[str, set[str]] = defaultdict(set)
    french_nouns = nouns("fr")
    for concept, lemmas in nouns("en").items():
        for lemma in lemmas:
            translations[lemma] |= french_nouns[concept]
    pairs = [line.split("\t")[:2] for line in arguments.pairs.read_text(encoding="utf-8").splitlines()]
    counts = [occurrences(english, french, translations) for english, french in pairs]
    frequent = sum(counts, Counter[str]()).most_common(arguments.terms)
    invented = ("zor" + "".join(letters) + "ette" for letters in itertools.product("bdfglmnprtv", "aiou", "bdfglmnprtv"))
    glossary = {lemma: next(invented) for lemma, _ in frequent}

    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "terms.csv"
        path.write_text("en,fr,class\n" + "".join(f"{en},{fr},noun\n" for en, fr in glossary.items()), encoding="utf-8")
        command = [arguments.command, "translate", "--lines", "--from", "en", "--glossary", str(path)]
        source = "".join(english + "\n" for english, _ in pairs)
        outputs = subprocess.run(command, input=source, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout

    total = rendered = 0
    for (english, _), own, output in zip(pairs, counts, outputs.splitlines(), strict=True):
        for lemma in sorted(own.keys() & glossary.keys()):
            found = min(own[lemma], output.lower().count(glossary[lemma]))
            total, rendered = total + own[lemma], rendered + found
            if arguments.misses and found < own[lemma]:
                print(f"{lemma}\t{english}\t{output}")
    print(f"{len(glossary)} terms: {rendered} of {total} occurrences ({rendered / max(total, 1):.2%})")


if __name__ == "__main__":
    main()
