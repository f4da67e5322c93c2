"""Translates real documents, and checks each with a reader that is not truchement's.

usage: real_documents.py TRUCHEMENT WORK_FOLDER FILE...

A .mo catalog is unpacked and emptied, and its translation must pass `msgfmt -c`. Markdown and HTML, gzipped or
not, must keep their blocks in order, and every inline element, address and piece of code. A DOCX file must open in
LibreOffice. Needs gettext, LibreOffice, and markdown-it-py from PyPI.
"""

import gzip
import re
import subprocess
import sys
from collections import Counter
from html.parser import HTMLParser
from pathlib import Path

from markdown_it import MarkdownIt

INLINE = re.compile(
    "a|abbr|acronym|b|big|cite|code|del|dfn|em|font|i|img|ins|kbd|label|mark|q|s|samp|small|span|strike|strong"
    "|sub|sup|time|tt|u|var|wbr"
)
VERBATIM = {"code", "pre", "script", "style"}


class Outline(HTMLParser):
    """What a translation must leave as it is."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.blocks: list[str] = []
        self.inline: Counter[str] = Counter()
        self.verbatim = 0
        self.feed(html)

    def note(self, tag: str, description: str) -> None:
        if INLINE.fullmatch(tag):
            self.inline[description] += 1
        else:
            self.blocks.append(description)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.verbatim += tag in VERBATIM
        self.note(tag, f"{tag} {[pair for pair in attrs if pair[0] in ('href', 'src', 'id', 'class')]}")

    def handle_endtag(self, tag: str) -> None:
        self.verbatim -= tag in VERBATIM and self.verbatim > 0
        self.note(tag, f"/{tag}")

    def handle_data(self, data: str) -> None:
        if self.verbatim:
            self.inline[data] += 1


def outline(path: Path) -> Outline:
    text = path.read_text(errors="replace")
    return Outline(MarkdownIt().enable(["table", "strikethrough"]).render(text) if path.suffix == ".md" else text)


def run(*command: str | Path, given: bytes = b"") -> bytes:
    return subprocess.run(command, input=given, capture_output=True, check=True).stdout


def unpack(path: Path) -> tuple[str, bytes]:
    if path.suffix == ".mo":
        return f"{path.stem}.po", run("msgfilter", "--keep-header", "sed", "d", given=run("msgunfmt", path))
    if path.suffix == ".gz":
        return path.stem, gzip.decompress(path.read_bytes())
    return path.name, path.read_bytes()


def fault(source: Path, output: Path) -> str:
    if source.suffix == ".po":
        run("msgfmt", "-c", "--use-fuzzy", "-o", output.with_suffix(".mo"), output)
        return "a message is untranslated" if run("msgattrib", "--untranslated", output) else ""
    if source.suffix == ".docx":
        profile = f"-env:UserInstallation={(output.parent / 'office').resolve().as_uri()}"
        run("soffice", profile, "--headless", "--convert-to", "txt", "--outdir", output.parent, output)
        return "" if output.with_suffix(".txt").exists() else "LibreOffice cannot open it"
    before, after = outline(source), outline(output)
    if before.blocks != after.blocks:
        return f"the blocks differ: {next((pair for pair in zip(before.blocks, after.blocks) if pair[0] != pair[1]), '')}"
    lost, added = before.inline - after.inline, after.inline - before.inline
    return f"lost {list(lost)[:3]}, added {list(added)[:3]}" if lost or added else ""


def main() -> int:
    binary, work, *paths = sys.argv[1:]
    inputs, outputs = Path(work) / "in", Path(work) / "out"
    inputs.mkdir(parents=True)
    for number, path in enumerate(paths):
        name, content = unpack(Path(path))
        (inputs / f"{number}-{name}").write_bytes(content)
    subprocess.run([binary, "translate", "--from", "en", inputs, "-o", outputs], check=False)
    tried: Counter[str] = Counter()
    passed: Counter[str] = Counter()
    for source in sorted(inputs.iterdir()):
        try:
            found = fault(source, outputs / source.name)
        except subprocess.CalledProcessError as error:
            found = error.stderr.decode()
        except OSError as error:
            found = str(error)
        if found:
            print(f"{source.name}: {found}")
        tried[source.suffix] += 1
        passed[source.suffix] += not found
    for suffix, count in tried.items():
        print(f"{suffix}: {passed[suffix]} of {count} pass")
    return int(passed != tried)


if __name__ == "__main__":
    sys.exit(main())
