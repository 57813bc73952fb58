#!/usr/bin/python3
"""Scores imported pages against the scan geometry that their ED files record.

    score.py --oxt build/cuneiform-ed.oxt [--options layout=exact] FOLDER_OR_FILE...
    score.py --oxt ... --through docx FOLDER_OR_FILE...     scores the DOCX, opened again
    score.py --peer rtf FOLDER_OR_FILE...     scores the .rtf beside each .ed instead
    score.py --oxt ... --truth corpus/pages corpus/ed96/pages     for files of the old format
    score.py --oxt ... [--alto] corpus/tesseract/pages     for hOCR, or the ALTO .xml beside it

Columns, in percent. Positions are compared after removing skew and one shift for the page, for
words of two or more letters or digits, so that specks do not count.
  text    characters in the engine's paragraphs that reached the ODT whole, with none added
          (for clean pages only: a table, a list or a header rightly splits such a paragraph)
  shown   letters and digits of those words that are printed in the PDF
  flow    characters outside frames, times the share of line ends inside a sentence that stay soft
          (not for pages that the folder's tables.csv lists)
  order   steps of the true reading order (NAME.order) that the text outside frames follows
  clear   printed words that no other word overprints
  near    words within 5 mm of their line on the scan, anywhere along it (allows reflow)
  exact   words that start within 1 mm of their place on the scan
  size    words whose width is within 10% of their width on the scan
  single  files that stay one page
  sound   pages that are single, with shown and clear at least 99, near 90, and the right order
"""

from __future__ import annotations

import argparse
import html
import math
import re
import subprocess
import zipfile
from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from statistics import mean, median
from xml.etree import ElementTree

import edread
import hocr
import office

COLUMNS = ("text", "shown", "flow", "order", "clear", "near", "exact", "size", "single", "sound")
MM_PER_POINT = 25.4 / 72
DESCENT = 0.195  # share of a word's PDF box that lies under the baseline
SEPARATORS = {"p": "\n", "h": "\n", "line-break": "\n", "s": " ", "tab": " "}
PDF_WORD = re.compile(r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>')


@dataclass
class Word:
    text: str
    x: float  # all in mm
    baseline: float
    width: float
    span: tuple[float, float] = (0, 0)  # how far its line and the two beside it reach
    opens_paragraph: bool = False
    height: float = 0


def plain(text: str) -> str:
    """Drops what an importer may fairly spell in more than one way."""
    text = re.sub(r"[-\xad]\s*|[~°•¿\u200b\u2060]", "", text.replace("â€”", "—").replace("вЂ”", "—"))
    return " ".join(text.split())


def read_page(path: Path) -> edread.Page:
    return hocr.read(path) if path.suffix == ".hocr" else edread.read(path)


def letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text)


def ed_paragraphs(page: edread.Page) -> list[str]:
    lines = defaultdict(list)
    for fragment, glyphs in page.lines:
        lines[fragment].append("".join(g.text for g in glyphs))
    return [plain(" ".join(paragraph)) for paragraph in lines.values()]


def odt_flows(path: Path) -> list[str]:
    """The body's text, then each frame's, with a newline for each break."""
    nodes = [ElementTree.fromstring(zipfile.ZipFile(path).read("content.xml"))[-1]]

    def text(node: ElementTree.Element) -> str:
        tag = node.tag.rpartition("}")[2]
        if tag == "text-box":
            nodes.append(node)
        if tag in ("text-box", "annotation", "title", "desc"):
            return ""
        return inner(node) + SEPARATORS.get(tag, "")

    def inner(node: ElementTree.Element) -> str:
        return (node.text or "") + "".join(text(child) + (child.tail or "") for child in node)

    return [inner(node) for node in nodes]


def flow(page: edread.Page, flows: list[str]) -> float | None:
    """Looks only at line ends that plainly lie inside a sentence."""
    lines = [
        ("".join(g.text for g in glyphs).split(), boxes)
        for _, glyphs in page.lines
        if (boxes := [g.box for g in glyphs if g.box])
    ]
    printed, verdicts = "\n".join(map(letters, "\n".join(flows).split("\n"))), []
    for (upper, above), (lower, below) in zip(lines, lines[1:]):
        drop = median(b[1] + b[3] for b in below) - median(b[1] + b[3] for b in above)
        stacked = 0 < drop < 5 * median(b[3] for b in above) and below[0][0] < above[-1][0]
        words = [letters(word) for word in upper[-2:] + lower[:2]]
        prose = min(len(upper), len(lower)) >= 4 and all(word.isalpha() for word in words)
        if stacked and prose and words[2].islower() and lower[0].isalpha():
            verdicts.append("".join(words) in printed)
    sizes = [len(plain(text)) for text in flows]
    return sizes[0] / max(sum(sizes), 1) * mean(verdicts) if len(verdicts) >= 3 else None


def scan_words(page: edread.Page) -> list[Word]:
    slope, (dpi_x, dpi_y) = page.incline / 2048, page.dpi
    lines = []
    for fragment, glyphs in page.lines:
        groups: list[list[tuple[str, float, float]]] = [[]]
        bottoms = []
        for glyph in glyphs:
            if glyph.text.isspace():
                groups.append([])
            elif glyph.box:
                x, y, width, height = glyph.box
                left = (x + y * slope) * 25.4 / dpi_x
                groups[-1].append((glyph.text, left, left + width * 25.4 / dpi_x))
                bottoms.append((y + height - x * slope) * 25.4 / dpi_y)
        words = [
            Word(plain("".join(c[0] for c in g)), g[0][1], median(bottoms), g[-1][2] - g[0][1])
            for g in groups
            if g
        ]
        if words:
            lines.append((fragment, words))
    for i, (fragment, words) in enumerate(lines):
        around = [w for f, line in lines[max(i - 1, 0) : i + 2] if f == fragment for w in line]
        words[0].opens_paragraph = i == 0 or lines[i - 1][0] != fragment
        for word in words:
            word.span = (min(w.x for w in around), max(w.x + w.width for w in around))
    return [word for _, words in lines for word in words]


def pdf_pages(path: Path) -> list[list[Word]]:
    listing = subprocess.check_output(["pdftotext", "-raw", "-bbox", path, "-"], text=True)
    pages: list[list[Word]] = []
    for number, page in enumerate(listing.split("<page ")[1:]):
        pages.append([])
        for *box, text in PDF_WORD.findall(page):
            left, top, right, bottom = (float(v) * MM_PER_POINT for v in box)
            baseline = bottom - DESCENT * (bottom - top) + 1000 * number
            text = plain(html.unescape(text))
            pages[-1].append(Word(text, left, baseline, right - left, height=bottom - top))
    return pages


def contexts(words: list[Word], i: int) -> list[tuple[str, str, str]]:
    before = words[i - 1].text if i else ""
    after = words[i + 1].text if i + 1 < len(words) else ""
    return [("before", before, words[i].text), ("after", after, words[i].text)]


def by_context(words: list[Word]) -> dict[tuple[str, str, str], list[Word]]:
    index = defaultdict(list)
    for i, word in enumerate(words):
        for key in contexts(words, i):
            index[key].append(word)
    return index


def placement(scanned: list[Word], printed: list[Word]) -> dict[str, float]:
    """Pairs words by their text and a neighbour's, then measures the nearest candidate.

    A table changes a word's neighbours, so one that has lost both is paired by its text alone.
    """
    on_scan, on_page, by_text = by_context(scanned), by_context(printed), defaultdict(list)
    for word in printed:
        by_text[word.text].append(word)
    pairs = [
        (word, [p for key in contexts(scanned, i) for p in on_page[key]] or by_text[word.text])
        for i, word in enumerate(scanned)
        if len(letters(word.text)) >= 2
    ]
    sure = [
        pair
        for key, words in on_scan.items()
        if len(words) == len(on_page[key])
        for pair in zip(words, on_page[key])
    ]
    if not (sure and pairs):
        return {"near": 0, "exact": 0, "size": 0}
    openers = [(w, p) for w, p in sure if w.opens_paragraph] or sure
    dx = median(p.x - w.x for w, p in openers)
    dy = median(p.baseline - w.baseline for w, p in sure)

    def off_line(w: Word, p: Word) -> float:
        outside = max(w.span[0] - (p.x - dx), p.x - dx - w.span[1], 0)
        return math.hypot(outside, p.baseline - dy - w.baseline)

    def off_place(w: Word, p: Word) -> float:
        return math.hypot(p.x - dx - w.x, p.baseline - dy - w.baseline)

    long = [(w, found) for w, found in pairs if len(w.text) >= 4] or pairs
    return {
        "near": mean(any(off_line(w, p) <= 5 for p in found) for w, found in pairs),
        "exact": mean(any(off_place(w, p) <= 1 for p in found) for w, found in pairs),
        "size": mean(any(abs(p.width - w.width) <= 0.1 * w.width for p in f) for w, f in long),
    }


def clear(printed: list[Word]) -> float:
    """Compares the bands that hold the small letters, so that close line spacing passes."""
    words = sorted((w for w in printed if letters(w.text)), key=lambda w: w.baseline)
    struck = set()
    for i, upper in enumerate(words):
        for j in range(i + 1, len(words)):
            lower = words[j]
            if lower.baseline - upper.baseline > 20:
                break
            shared = min(upper.x + upper.width, lower.x + lower.width) - max(upper.x, lower.x)
            if shared > 0.5 and lower.baseline - upper.baseline < 0.45 * lower.height:
                struck |= {i, j}
    return 1 - len(struck) / max(len(words), 1)


def order(labels: Path, body: str) -> float | None:
    if not labels.exists():
        return None
    body, steps = letters(body), []
    for story in labels.read_text().strip().split("\n\n"):
        places = [body.find(letters(phrase)) for phrase in story.splitlines()]
        steps += [
            0 <= a < b and not any(a < other < b for other in places)
            for a, b in zip(places, places[1:])
        ]
    return mean(steps)


def shown(scanned: list[Word], printed: list[Word]) -> float:
    wanted = Counter("".join(t for w in scanned if len(t := letters(w.text)) >= 2))
    return (wanted & Counter("".join(w.text for w in printed))).total() / max(wanted.total(), 1)


def has_table(ed: Path) -> bool:
    labels = ed.with_name("tables.csv")
    return labels.exists() and f"\n{ed.stem}," in labels.read_text()


def score(ed: Path, odt: Path, pdf: Path) -> dict[str, float | None]:
    if not (odt.exists() and pdf.exists()):
        return dict.fromkeys(COLUMNS, 0)
    page, flows, pages = read_page(ed), odt_flows(odt), pdf_pages(pdf)
    text, paragraphs = plain(" ".join(flows)), ed_paragraphs(page)
    scanned, printed = scan_words(page), [word for words in pages for word in words]
    wanted = len("".join(paragraphs).replace(" ", ""))
    whole = sum(len(p.replace(" ", "")) for p in paragraphs if p in text)
    row = {
        "text": whole / max(wanted, len(text.replace(" ", "")), 1),
        "shown": shown(scanned, printed),
        "flow": None if has_table(ed) else flow(page, flows),
        "order": order(ed.with_suffix(".order"), flows[0]),
        "clear": clear(printed),
        **placement(scanned, printed),
        "single": len(pages) == 1,
    }
    legible = min(row["shown"] or 0, row["clear"] or 0) >= 0.99 and row["order"] in (None, 1)
    return row | {"sound": legible and row["single"] and (row["near"] or 0) >= 0.9}


def report(rows: Mapping[str, Mapping[str, float | None]], columns: tuple[str, ...]) -> None:
    """Prints percentages, a row for each input, then the means. None means 'does not apply'."""
    print(f"{'':24}" + "".join(f"{c:>9}" for c in columns))
    for name, row in rows.items():
        cells = ("-" if (v := row[c]) is None else f"{100 * v:.1f}" for c in columns)
        print(f"{name:24}" + "".join(f"{cell:>9}" for cell in cells))
    values = {c: [v for r in rows.values() if (v := r[c]) is not None] for c in columns}
    print("mean", *(f"{c}={100 * mean(v):.2f}" for c, v in values.items() if v))


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__.replace("%", "%%"))
    route = parser.add_mutually_exclusive_group(required=True)
    route.add_argument("--oxt", type=Path)
    route.add_argument("--peer", metavar="SUFFIX")
    parser.add_argument("--options", default="", help="the filter's options")
    parser.add_argument("--truth", type=Path, help="folder of ED 2000 files with the same names")
    parser.add_argument("--through", metavar="SUFFIX", help="save in this format first, and score that file")
    parser.add_argument("--alto", action="store_true")
    parser.add_argument("paths", nargs="+", type=Path)
    args = parser.parse_args()
    files = office.ed_files(args.paths)
    suffix = "xml" if args.alto else args.peer
    inputs = [f.with_suffix(f".{suffix}") for f in files] if suffix else files
    with office.fresh(args.oxt) as running:
        if args.through:
            inputs = sorted(running.convert(inputs, args.through, args.options).iterdir())
        options = "" if args.through else args.options
        odt, pdf = (running.convert(inputs, to, options) for to in ("odt", "pdf"))
        truths = [args.truth / f"{f.stem}.ed" for f in files] if args.truth else files
        rows = {t.stem: score(t, odt / f"{t.stem}.odt", pdf / f"{t.stem}.pdf") for t in truths}
    report(rows, COLUMNS)


if __name__ == "__main__":
    main()
