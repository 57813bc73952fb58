#!/usr/bin/python3
"""Scores books that edconvert binds against the proofread text in each FOLDER/truth.txt.

    books.py --edconvert build/edconvert [--flow pages=flow] [--options ...] FOLDER...

Columns, in percent. From the book as bound by default, page for page:
  single   pages in the PDF against pages in the folder
  heads    page ends with no running head or page number left in the text or in a frame
  printed  pages that print their running head, and their true number from a field
From the book bound with the --flow options:
  joined   paragraphs that cross a page's end and are one paragraph, with nothing in between
  breaks   paragraph and verse line ends within pages, as an F-score
  headings true headings that are headings, as an F-score
  notes    footnotes that are Writer's notes, anchored within two words of their mark
  hyphens  words divided at a line's end that read as the proofreader has them
  words    words that read as the proofreader has them
  caught   misread words that are marked doubtful
  fair     words marked doubtful that are misread

In truth.txt a line is a paragraph. '@ file | number | running head' starts a page; '+' continues
the last page's paragraph and '?' may; '#' is a heading; '^' is the note for the next '*' in the text.
"""

from __future__ import annotations

import argparse
import re
import subprocess
import tempfile
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from pathlib import Path
from statistics import mean

import edread
import odt
from score import letters, report

COLUMNS = (
    *("single", "heads", "printed", "joined", "breaks", "headings", "notes", "hyphens"),
    *("words", "caught", "fair"),
)
TOKEN = re.compile(r"[^\s—]+")


@dataclass
class Token:
    text: str
    opens: bool  # a paragraph or a line of verse
    doubtful: bool = False
    anchor: bool = False


@dataclass
class Truth:
    pages: list[list[str]] = field(default_factory=list)  # file, number, head
    starts: list[tuple[int, str]] = field(default_factory=list)  # each page's first token and sign
    tokens: list[Token] = field(default_factory=list)
    headings: list[str] = field(default_factory=list)
    subtitles: list[str] = field(default_factory=list)  # may fairly be headings too
    notes: list[str] = field(default_factory=list)
    text: str = ""


def tokens(text: str, mark: str) -> list[Token]:
    found: list[Token] = []
    for line in text.split("\n"):
        opens = True
        for word in TOKEN.findall(line):
            if letters(word):
                found.append(Token(letters(word).lower(), opens, odt.DOUBT in word))
                opens = False
            if mark in word and found:
                found[-1].anchor = True
    return found


def read_truth(path: Path) -> Truth:
    truth, previous = Truth(text=path.read_text()), ""
    for line in truth.text.splitlines():
        sign, text = (line[0], line[2:]) if re.match(r"[@+?#^] ", line) else ("", line)
        if sign == "@":
            truth.pages.append([part.strip() for part in text.split("|")])
        elif sign == "^":
            truth.notes.append(text)
        else:
            if previous == "@":
                truth.starts.append((len(truth.tokens), sign))
            truth.tokens += tokens(text, "*")
            truth.headings += [text] * (sign == "#")
            truth.subtitles += [text] * (sign != "#" and previous == "#" and len(text) < 150)
        previous = sign
    return truth


def alike(a: str, b: str) -> bool:
    return SequenceMatcher(None, letters(a).lower(), letters(b).lower(), False).ratio() >= 0.75


def share(verdicts: list[bool]) -> float | None:
    return mean(verdicts) if verdicts else None


def f_score(right: int, wanted: int, got: int) -> float | None:
    return 2 * right / (wanted + got) if wanted + got else None


class Comparison:
    """The body text of one result, aligned word by word with the truth."""

    def __init__(self, truth: Truth, path: Path) -> None:
        self.truth, self.document = truth, odt.read(path)
        body = [p.text for p in self.document.paragraphs if p.place not in ("frame", "note")]
        self.text = "\n".join(body).replace("\xad", "")
        self.tokens = tokens(self.text, odt.NOTE)
        self.edits = SequenceMatcher(
            None, [t.text for t in truth.tokens], [t.text for t in self.tokens], False
        ).get_opcodes()
        same = [(i, j, n - i) for kind, i, n, j, _ in self.edits if kind == "equal"]
        self.partner = {i + k: j + k for i, j, n in same for k in range(n)}

    def seam(self, start: int) -> tuple[int, bool]:
        """How many letters too many stand at a page's end, and whether the text breaks there."""
        before = max((i for i in self.partner if i < start), default=0)
        after = min((i for i in self.partner if i >= start), default=start)
        got = self.tokens[self.partner.get(before, 0) + 1 : self.partner.get(after, 0) + 1]
        wanted = self.truth.tokens[before + 1 : after + 1]
        extra = sum(len(t.text) for t in got) - sum(len(t.text) for t in wanted)
        numbers = sum(t.text.isdigit() for t in got) > sum(t.text.isdigit() for t in wanted)
        return max(extra, 9 * numbers), any(t.opens for t in got)

    def heads(self) -> float:
        framed = [p.text for p in self.document.paragraphs if p.place == "frame"]
        verdicts = []
        for (_, number, head), (start, _) in list(zip(self.truth.pages, self.truth.starts))[1:]:
            stray = any(alike(t, number + head) or letters(t) == number for t in framed if letters(t))
            verdicts.append(self.seam(start)[0] <= 4 and not stray)
        return mean(verdicts)

    def joined(self) -> float | None:
        seams = [self.seam(start) for start, sign in self.truth.starts if sign == "+"]
        return share([extra <= 4 and not broken for extra, broken in seams])

    def breaks(self) -> float | None:
        starts = {start for start, _ in self.truth.starts}
        pairs = [
            (self.truth.tokens[i].opens, self.tokens[j].opens)
            for i, j in self.partner.items()
            if self.partner.get(i - 1) == j - 1 and i not in starts
        ]
        return f_score(sum(a and b for a, b in pairs), *map(sum, zip((0, 0), *pairs)))

    def headings(self) -> float | None:
        got = [p.text for p in self.document.paragraphs if p.level]
        got = [g for g in got if not any(alike(g, s) for s in self.truth.subtitles)]
        wanted = self.truth.headings
        right = sum(any(alike(g, w) or letters(w) in letters(g) for g in got) for w in wanted)
        false = max(len(got) - right, 0)
        return f_score(right, len(wanted), right + false)

    def notes(self) -> float | None:
        anchors = [j for j, t in enumerate(self.tokens) if t.anchor]
        marks = [i for i, t in enumerate(self.truth.tokens) if t.anchor]
        verdicts = []
        for mark, note in zip(marks, self.truth.notes):
            near = [self.partner[i] for i in range(mark - 2, mark + 3) if i in self.partner]
            got = zip(anchors, self.document.notes)
            placed = [text for j, text in got if near and near[0] - 1 <= j <= near[-1] + 1]
            verdicts.append(any(alike(text, note) for text in placed))
        return share(verdicts)

    def hyphens(self, folder: Path) -> float | None:
        verdicts = []
        for name, _, _ in self.truth.pages:
            lines = edread.read(folder / f"{name}.ed").lines
            text = "\n".join("".join(g.text for g in glyphs).strip() for _, glyphs in lines)
            for a, b in re.findall(r"(\w+)-\n(\w+)", text):
                for word in (a + b, f"{a}-{b}"):
                    if re.search(rf"\b{word}\b", self.truth.text):
                        verdicts.append(word in self.text.replace(odt.DOUBT, ""))
                        break
        return share(verdicts)

    def proofing(self) -> dict[str, float | None]:
        changes = [(n - i, j, m) for kind, i, n, j, m in self.edits if kind == "replace"]
        wrong = [t for size, j, m in changes if max(size, m - j) <= 4 for t in self.tokens[j:m]]
        caught = sum(t.doubtful for t in wrong)
        alarms = sum(self.tokens[j].doubtful for j in self.partner.values())
        return {
            "words": len(self.partner) / (len(self.partner) + len(wrong)),
            "caught": caught / len(wrong) if len(wrong) >= 10 else None,
            "fair": caught / (caught + alarms) if len(wrong) >= 10 and caught + alarms else None,
        }


def printed(truth: Truth, sheets: list[str], numbered: bool) -> float:
    verdicts = []
    for (_, number, head), sheet in zip(truth.pages, sheets):
        lines = [line for line in sheet.splitlines() if line.strip()]
        edges = lines[:2] + lines[-2:]
        titled = not head or any(alike(re.sub(r"\d", "", line), head) for line in edges)
        counted = not number or any(number in re.findall(r"\d+", line) for line in edges)
        verdicts.append(titled and counted and numbered)
    return sum(verdicts) / len(truth.pages)


def score(edconvert: Path, folder: Path, options: str, flow: str) -> dict[str, float | None]:
    truth = read_truth(folder / "truth.txt")
    with tempfile.TemporaryDirectory() as out:

        def bind(name: str, *chosen: str) -> Path:
            flags = ["--options", text] if (text := ",".join(filter(None, chosen))) else []
            command: list[str | Path] = [edconvert, "--book", f"{out}/{name}", *flags, folder]
            done = subprocess.run(command, capture_output=True, text=True)
            if not Path(out, name).exists():
                raise SystemExit(done.stderr.strip())
            return Path(out, name)

        paged = Comparison(truth, bind("paged.odt", options))
        flowing = Comparison(truth, bind("flowing.odt", options, flow))
        listing = ["pdftotext", "-layout", str(bind("paged.pdf", options)), "-"]
        sheets = subprocess.check_output(listing, text=True).split("\f")[:-1]
    return {
        "single": min(len(sheets), len(truth.pages)) / max(len(sheets), len(truth.pages)),
        "heads": paged.heads(),
        "printed": printed(truth, sheets, paged.document.numbered),
        "joined": flowing.joined(),
        "breaks": flowing.breaks(),
        "headings": flowing.headings(),
        "notes": flowing.notes(),
        "hyphens": flowing.hyphens(folder),
        **flowing.proofing(),
    }


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--edconvert", type=Path, required=True)
    parser.add_argument("--options", default="", help="the filter's options")
    parser.add_argument("--flow", default="pages=flow", help="the options that let the text flow")
    parser.add_argument("folders", nargs="+", type=Path)
    args = parser.parse_args()
    program = args.edconvert.resolve()
    report({f.name: score(program, f, args.options, args.flow) for f in args.folders}, COLUMNS)


if __name__ == "__main__":
    main()
