"""Holds our French against Debian's verbiste and python3-grammalecte.

Without arguments: the lexicon's conjugations and genders. With parallel files: how many of our complete
translations have an error of agreement, conjugation or elision, beside their references.
"""

import importlib
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

from common import Record, directions, records, run, translate

ERRORS = {"gn", "conj", "ppas", "infi", "imp", "inte", "vmode", "eleu"}


def persons(tense: str, first: int = 1) -> list[str]:
    return [f"{tense}{first}", *(f"{tense}{person}" for person in range(2, 7))]


# The name of our form for each line of verbiste's tables.
TABLES = {
    "indicative present": persons("present"),
    "indicative imperfect": persons("imperfect"),
    "indicative future": persons("future"),
    "indicative past": persons("past"),
    "conditional present": persons("conditional"),
    "subjunctive present": persons("subjunctive"),
    "subjunctive imperfect": persons("past_subjunctive"),
    "imperative present": ["imperative2", "imperative4", "imperative5"],
    "participle present": ["gerund"],
    "participle past": ["participle", "participle_mp", "participle_fs", "participle_fp"],
}


def checker() -> Any:
    sys.path.append("/usr/lib/python3/dist-packages")
    return importlib.import_module("grammalecte").GrammarChecker("fr")


def report(what: str, verdicts: dict[str, bool]) -> None:
    wrong = sorted(name for name, right in verdicts.items() if not right)
    print(f"{what}: {1 - len(wrong) / len(verdicts):.2%} of {len(verdicts)} agree. The others: {', '.join(wrong[:400])}")


def conjugations(entries: list[Record]) -> dict[str, bool]:
    verbs = {entry["forms"]["lemma"]: entry["forms"] for entry in entries if "present3" in entry["forms"]}
    tables = subprocess.run(["french-conjugator"], input="\n".join(verbs) + "\n", text=True, capture_output=True, check=True)
    verdicts = {}
    for (verb, forms), table in zip(verbs.items(), re.split(r"^-\n", tables.stdout, flags=re.MULTILINE)):
        cells = [
            (forms[name], line.split(", "))
            for title, body in re.findall(r"^- (.*):\n((?:(?!- ).*\n)*)", table, re.MULTILINE)
            for name, line in zip(TABLES.get(title, []), body.split("\n"))
            if line and name in forms
        ]
        if cells:
            verdicts[verb] = all(ours in theirs for ours, theirs in cells)
    return verdicts


def genders(entries: list[Record]) -> dict[str, bool]:
    dictionary, verdicts = checker().getSpellChecker(), {}
    for entry in entries:
        stated = re.match(r"n\[.*agr=([mf])[sp]\b(?!\|)", entry["category"] or "")
        if stated and entry["family"].endswith("noun") and " " not in entry["lemma"]:
            known = {gender for tags in dictionary.getMorph(entry["lemma"]) for gender in re.findall(r":N.*:([mfe]):", tags)}
            if known:
                verdicts[f"{entry['lemma']} ({stated[1]})"] = bool(known & {stated[1], "e"})
    return verdicts


def translations(files: list[Path]) -> None:
    engine = checker().gce

    def is_faulty(text: str) -> bool:
        return any(error["sType"] in ERRORS for error in engine.parse(text, "FR"))

    print("| Set | Complete outputs | With an error | Their references with an error |")
    for name, language, sources, references in directions(files):
        if language == "en":
            pairs = [
                (own["text"], other) for own, other in zip(translate("en", sources), references) if own["status"] == "complete"
            ]
            ours, theirs = (sum(is_faulty(pair[side]) for pair in pairs) for side in (0, 1))
            print(f"| {name} | {len(pairs)} | {ours} | {theirs} |", flush=True)


def main() -> None:
    if sys.argv[1:]:
        translations([Path(name) for name in sys.argv[1:]])
        return
    entries = records(run(["lexicon", "list", "--from", "fr"]).stdout)
    report("Verbs, in every form", conjugations(entries))
    report("Genders", genders(entries))


if __name__ == "__main__":
    main()
