#!/usr/bin/env python3
"""Seed faults into reference translations, and print how many `truchement compare` finds.

Each file holds `english<TAB>french` lines and is used in both directions. The faults are made by
text rules that share nothing with the parser.
"""

import argparse
import json
import random
import re
import subprocess
import tempfile
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

# A rule takes a text and its language, and gives nothing if the text has no place for its fault.
Rule = Callable[[str, str, random.Random], str | None]

GRAVE = {"negation", "number", "placeholder", "roles"}
PLACEHOLDER = re.compile(r"%(\d+\$)?[-+#0']*[\d.*]*(ll|l|z|j)?[sdiufxc]|\{\w*\}")
NEGATIVE = {
    "en": r"(?i)\b(not|no|never|cannot|nothing|nobody|none|neither)\b|n['’]t",
    "fr": r"(?i)\b(ne|pas|jamais|aucune?|rien|non)\b|\bn['’]",
}
QUESTION_TAG = r", (\w+n['’]t \w+|n['’]est-ce pas) ?\?"
CLITICS = r"(?:(?:me|te|se|le|la|les|lui|leur|nous|vous|y|en) |[mtsl]['’])*"
AFFIRMATIONS = {
    "en": [
        (r"\b([Cc])an(?:['’]t|not)\b", r"\1an"),
        (r"\b([Ww])on['’]t\b", r"\1ill"),
        (r"^Do(?: not|n['’]t) (?!you|I|we|they)", ""),
        (r"(?<!ai)n['’]t\b", ""),
        (r" (?:not|never)\b", ""),
    ],
    "fr": [
        (r"^Ne pas ", ""),
        (r"\bne pas ", ""),
        (rf"\b[Nn](?:e |['’])({CLITICS}[\w-]+) (?:pas|jamais)\b", r"\1"),
    ],
}
FINITE = (
    "suis|es|est|sommes|êtes|sont|étais|était|étaient|sera|seront|ai|as|a|avons|avez|ont|avait|"
    "peux|peut|pouvez|peuvent|dois|doit|doivent|veux|veut|vais|va|faut|sais|sait|aime|pense|semble"
)
NEGATIONS: dict[str, list[tuple[str, str | Callable[[re.Match[str]], str]]]] = {
    "en": [
        (r"(?<=\w)( (?:am|is|are|was|were|will|would|should|must|could)|['’](?:m|re|ll)) ", r"\1 not "),
        (r"(?<=\w) can ", " cannot "),
        (r"\b(I|[Yy]ou|[Ww]e|[Tt]hey) (like|want|know|think|need|love|have|live)\b", r"\1 don't \2"),
        (r"^(?:Show|Use|Open|Print|Remove|Add|Save|Create|Display)\b", lambda m: f"Do not {m[0].lower()}"),
    ],
    "fr": [
        (rf"(?<!['’]e)(?<=[\w'’])\b( ?)({CLITICS}(?:{FINITE})) (?!été)", r"\1ne \2 pas "),
        (r"^[A-Za-zÉ][a-zé]{3,}(?:er|ir)(?= l)", lambda m: f"Ne pas {m[0].lower()}"),
    ],
}
NUMERALS = {
    "en": ["two", "three", "four", "five", "six", "seven", "eight", "ten", "twenty", "thirty"],
    "fr": ["deux", "trois", "quatre", "cinq", "six", "sept", "huit", "dix", "vingt", "trente"],
}
NAME = r"(?:Tom|Mary|Marie|John|Jean|Paul|Sami|Layla|Ken|Bob|Alice|Jane|Bill|Jim|Mike)"
NOUN_PHRASE = {
    "en": rf"{NAME}|(?i:the|an?|my|your|his|her|our|their|this) [a-z]+",
    "fr": rf"{NAME}|(?i:(?:les?|la|une?|mon|ma|mes|ton|ta|son|sa|ses|notre|votre|ce|cet|cette) |l['’])\w+",
}
PRONOUNS = {
    "en": {"I": "me", "He": "him", "She": "her", "We": "us", "They": "them"},
    "fr": {"J'ai": "m'a", "Il a": "l'a", "Elle a": "l'a", "Nous avons": "nous a", "Ils ont": "les a"},
}
VERB_GROUP = {
    "en": r"(?:(?:has|have|had|will|can|must|never|didn't|doesn't|don't|can't|won't) )?[a-z]+",
    "fr": r"(?:(?:a|ont|avait|va|peut|doit) )?[a-zéèêûîç]+|n(?:e |['’])\w+ pas(?: \w+)?",
}
PRESENT_TENSE = {"have", "like", "love", "need", "want", "know", "hate", "see", "appreciate", "understand"}
# After these words no object follows, or one whose place makes no difference.
NO_OBJECT = re.compile(
    r"\b(all|am|is|are|was|were|be|been|became|become|and|or|of|in|on|at|to|for|with|from|met|married|"
    r"est|sont|était|étaient|sera|été|devient|et|ou|de|à|dans|sur|pour|avec|par|rencontré|épousé)\b"
)
CLAUSE = {
    "en": r",? (?:because|when|while|although|if|unless|until)\b|,? (?:but|and|so) (?:I|you|he|she|it|we|they)\b"
    r"|, (?:but|which|who)\b",
    "fr": r",? (?:parce qu|lorsqu|quand |alors qu|bien qu|pendant qu|car |s['’]il (?!\w+ pla))"
    r"|,? (?:mais|et|si) (?:je|j|tu|il|elle|nous|vous|ils|elles|on)\b|, (?:mais|qui)\b",
}


def mend_spelling(text: str, language: str) -> str:
    """Put right the elisions around a French negation that has come or gone."""
    if language == "fr":
        text = re.sub(r"\b([JjCc]|[Qq]u)['’](?=[^aeiouyhéèêà\W])", r"\1e ", text)
        text = re.sub(r"\b([JjCcn])e (?=[aeiouyéèê])", r"\1'", text)
    return text


def rewrite(text: str, language: str, rules: list[tuple[str, str | Callable[[re.Match[str]], str]]]) -> str | None:
    for pattern, replacement in rules:
        changed = re.sub(pattern, replacement, text, count=1)
        if changed != text:
            changed = changed[:1].upper() + changed[1:] if text[0].isupper() else changed
            return mend_spelling(changed, language)
    return None


def remove_negation(text: str, language: str, _: random.Random) -> str | None:
    return None if re.search(QUESTION_TAG, text) else rewrite(text, language, [*AFFIRMATIONS[language]])


def add_negation(text: str, language: str, _: random.Random) -> str | None:
    return None if re.search(NEGATIVE[language], text) else rewrite(text, language, [*NEGATIONS[language]])


def splice(text: str, found: re.Match[str], new: str) -> str:
    return text[: found.start()] + new + text[found.end() :]


def change_digit(text: str, _: str, chance: random.Random) -> str | None:
    masked = re.sub(rf"{PLACEHOLDER.pattern}|%\S+", lambda found: " " * len(found[0]), text)
    digits = list(re.finditer(r"[0-9]", masked))
    if not digits:
        return None
    digit = chance.choice(digits)
    return splice(text, digit, chance.choice([other for other in "123456789" if other != digit[0]]))


def change_numeral(text: str, language: str, chance: random.Random) -> str | None:
    found = re.search(rf"(?<= )({'|'.join(NUMERALS[language])})(?= )", text)
    if not found:
        return None
    return splice(text, found, chance.choice([other for other in NUMERALS[language] if other != found[0]]))


def change_placeholder(text: str, _: str, chance: random.Random) -> str | None:
    places = list(PLACEHOLDER.finditer(text))
    if not places:
        return None
    found = chance.choice(places)
    return splice(text, found, chance.choice(["", "%d" if found[0].endswith("s") else "%s"]))


def swap_roles(text: str, language: str, _: random.Random) -> str | None:
    phrase, pronouns = NOUN_PHRASE[language], PRONOUNS[language]
    ending = r"(?=[.!,]|$| (?:in|on|at|for|with|yesterday|dans|pour|avec|hier)\b)"
    found = re.match(rf"({phrase}|{'|'.join(pronouns)}) ({VERB_GROUP[language]}) ({phrase}){ending}", text)
    if not found or NO_OBJECT.search(f"{found[1]} {found[2]}") or found[1].lower() == found[3].lower():
        return None
    subject, verb, patient = found.groups()
    if subject in ("I", "We", "They") and verb in PRESENT_TENSE and not patient.endswith("s"):
        verb = "has" if verb == "have" else f"{verb}s"
    if subject in pronouns:
        rest = f"{verb} {pronouns[subject]}" if language == "en" else f"{pronouns[subject]} {verb}"
    else:
        rest = f"{verb} {subject if re.fullmatch(NAME, subject) else subject[0].lower() + subject[1:]}"
    return splice(text, found, f"{patient[0].upper()}{patient[1:]} {rest}")


def drop_clause(text: str, language: str, _: random.Random) -> str | None:
    """Drop a clause or sentence of four words or more, up to the next stop."""
    for found in re.finditer(rf"(?:{CLAUSE[language]})[^,.;:!?]*|(?<=[a-z]{{3}}[.?!]) [A-Z][^.?!]*[.?!]?$", text):
        if len(found[0].strip(", ").split()) >= 4 and len(text[: found.start()].split()) >= 2:
            return splice(text, found, "")
    return None


FAULTS: list[tuple[str, str, Rule]] = [
    ("negation removed", "negation", remove_negation),
    ("negation added", "negation", add_negation),
    ("digit changed", "number", change_digit),
    ("number word changed", "number", change_numeral),
    ("placeholder changed", "placeholder", change_placeholder),
    ("subject and object swapped", "roles", swap_roles),
    ("clause dropped", "omission", drop_clause),
]


@dataclass
class Case:
    fault: str
    kind: str | None
    source: str
    translation: str


def seed(pairs: list[tuple[str, str]], language: str, limit: int | None) -> list[Case]:
    chance = random.Random(1)
    cases = [Case("untouched", None, source, reference) for source, reference in pairs[:limit]]
    for fault, kind, rule in FAULTS:
        faulty = ((source, rule(reference, language, chance)) for source, reference in pairs)
        cases += [Case(fault, kind, source, text) for source, text in faulty if text][:limit]
    return cases


def findings(binary: str, cases: list[Case], language: str) -> list[list[dict[str, str]]]:
    with tempfile.TemporaryDirectory() as folder:
        source, translation = Path(folder, "source.txt"), Path(folder, "translation.txt")
        source.write_text("".join(f"{case.source}\n" for case in cases), encoding="utf-8")
        translation.write_text("".join(f"{case.translation}\n" for case in cases), encoding="utf-8")
        direction = ["--from", "en" if language == "fr" else "fr", "--to", language]
        command = [binary, "compare", "--lines", "--json", *direction, str(source), str(translation)]
        done = subprocess.run(command, stdout=subprocess.PIPE, check=False)
    if done.returncode not in (0, 1):
        raise SystemExit(f"{binary} ended with status {done.returncode}")
    return [json.loads(line)["findings"] for line in done.stdout.splitlines()]


def measure(path: Path, binary: str, limit: int | None, verbose: bool) -> dict[str, list[bool]]:
    rows = [line.split("\t") for line in path.read_text(encoding="utf-8").split("\n") if line]
    if any(len(row) != 2 for row in rows):
        raise SystemExit(f"{path}: each line must be english<TAB>french")
    outcomes: dict[str, list[bool]] = defaultdict(list)
    for side, language in enumerate(["en", "fr"]):
        cases = seed([(row[1 - side], row[side]) for row in rows], language, limit)
        for case, found in zip(cases, findings(binary, cases, language), strict=True):
            kinds = {finding["kind"] for finding in found}
            if case.kind:
                outcomes[case.fault].append(case.kind in kinds)
            else:
                outcomes["untouched, grave finding"].append(bool(kinds & GRAVE))
                outcomes["untouched, any finding"].append(bool(kinds))
            if verbose and (case.kind not in kinds if case.kind else kinds):
                messages = "; ".join(f"{finding['kind']}: {finding['message']}" for finding in found)
                print(case.fault, case.source, case.translation, messages, sep="\t")
    return outcomes


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--binary", default="target/release/truchement")
    parser.add_argument("--limit", type=int, help="the most cases of each fault, per file and direction")
    parser.add_argument("--verbose", action="store_true", help="print each miss and each false alarm")
    arguments = parser.parse_args()
    columns = [measure(path, arguments.binary, arguments.limit, arguments.verbose) for path in arguments.files]
    print("| |", " | ".join(path.stem for path in arguments.files), "|")
    print("|---" * (len(columns) + 1) + "|")
    for row in [fault for fault, _, _ in FAULTS] + ["untouched, grave finding", "untouched, any finding"]:
        cells = (f"{sum(own[row]) / len(own[row]):.1%} of {len(own[row])}" if own[row] else "-" for own in columns)
        print(f"| {row} |", " | ".join(cells), "|")


if __name__ == "__main__":
    main()
