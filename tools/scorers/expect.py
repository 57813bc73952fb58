#!/usr/bin/python3
"""Holds converted pages against what NAME.json beside each says that they must show.

    expect.py --edconvert build/edconvert FOLDER [NAME...]

The input is NAME.hocr, NAME.xml, NAME.ed or the folder NAME, which is bound with pages=flow.
Keys of NAME.json:
  paragraphs   texts that are each one whole paragraph
  lines        texts that each start a line or a paragraph
  order        phrases that come in this order
  absent       phrases that are not in the body
  rows         lists of cell texts that are each a row of a table
  headings     texts of headings
  rtl          phrases in right-to-left paragraphs
  bold, italic, underline, superscript     phrases that are so; plain: phrases that are none of these
  coloured, fixed, proportional     phrases in colour, and in type of fixed pitch or not
  tables, pages     how many there are; pictures: how many at least
  note         what to look at by eye
"""

from __future__ import annotations

import argparse
import json
import re
import subprocess
import sys
import tempfile
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import odt

LOOKS = {  # look: the attribute that decides it, and the values that give it
    "bold": ("font-weight", r"bold|[6-9]00"),
    "italic": ("font-style", r"italic|oblique"),
    "underline": ("text-underline-style", r"(?!none).+"),
    "superscript": ("text-position", r"super.*|[1-9].*"),
    "rtl": ("writing-mode", r"rl.*"),
    "coloured": ("color", r"#(?!(..)\1\1).*"),
    "fixed": ("font-name", r".*(Courier|Mono).*"),
    "proportional": ("font-name", r"(?!.*(Courier|Mono)).*"),
}
FORMATS = ("bold", "italic", "underline", "superscript")


def tidy(text: str) -> str:
    return " ".join(re.sub(f"[{odt.DOUBT}{odt.NOTE}\xad\u200b\u200e\u200f\u2060]", "", text).split())


def looks_by_letter(path: Path) -> list[tuple[str, set[str]]]:
    """Every character of the document but the blanks, with the looks that its styles give it."""
    package = zipfile.ZipFile(path)
    roots = [ElementTree.fromstring(package.read(part)) for part in ("styles.xml", "content.xml")]
    styles = {odt.attribute(s, "name"): s for r in roots for s in r.iter() if odt.name(s) == "style"}

    def stated(style: str) -> dict[str, str]:
        if style not in styles:
            return {}
        own = {k.rpartition("}")[2]: v for part in styles[style] for k, v in part.attrib.items()}
        parent = odt.attribute(styles[style], "parent-style-name")
        return (stated(parent) if parent != style else {}) | own

    def walk(node: Element, outer: dict[str, str]) -> Iterator[tuple[str, set[str]]]:
        styled = odt.name(node) in ("p", "h", "span")
        inherited = outer if odt.name(node) not in ("p", "h") else {}
        values = inherited | (stated(odt.attribute(node, "style-name")) if styled else {})
        looks = {k for k, (key, yes) in LOOKS.items() if re.fullmatch(yes, values.get(key, ""))}
        yield from ((letter, looks) for letter in squeezed(node.text or ""))
        for child in node:
            yield from walk(child, values)
            yield from ((letter, looks) for letter in squeezed(child.tail or ""))

    return list(walk(roots[1][-1], {}))


def squeezed(text: str) -> str:
    return tidy(text).replace(" ", "")


def misses(wanted: dict[str, Any], path: Path, pdf: Path) -> Iterator[str]:
    document, letters = odt.read(path), looks_by_letter(path)
    texts = [tidy(p.text) for p in document.paragraphs]
    body = " ".join(tidy(p.text) for p in document.paragraphs if p.place in ("body", "cell"))
    lines = [tidy(line) for p in document.paragraphs for line in p.text.split("\n")]
    headings = [tidy(p.text) for p in document.paragraphs if p.level]
    rows = defaultdict(list)
    for cell in document.cells:
        rows[cell.table, cell.rows.start].append(tidy(cell.text))

    def looks_of(phrase: str) -> Iterator[list[set[str]]]:
        for found in re.finditer(re.escape(squeezed(phrase)), "".join(c for c, _ in letters)):
            yield [looks for _, looks in letters[found.start() : found.end()]]

    tests: dict[str, Callable[[Any], bool]] = {
        "paragraphs": lambda t: tidy(t) in texts,
        "lines": lambda t: any(line.startswith(tidy(t)) for line in lines),
        "absent": lambda t: tidy(t) not in body,
        "headings": lambda t: tidy(t) in headings,
        "rows": lambda r: [*filter(None, map(tidy, r))] in ([*filter(None, x)] for x in rows.values()),
        "plain": lambda t: any(not set().union(*found) & {*FORMATS} for found in looks_of(t)),
    }

    def has(look: str, text: str) -> bool:
        return any(all(look in x for x in found) for found in looks_of(text))

    tests |= {look: partial(has, look) for look in LOOKS}
    for key, holds in tests.items():
        yield from (f"{key}: {item}" for item in wanted.get(key, []) if not holds(item))
    at, everything = 0, " ".join(texts)
    for phrase in wanted.get("order", []):
        if (found := everything.find(tidy(phrase), at)) < 0:
            yield f"order: {phrase}"
        at = max(at, found + 1)
    info = subprocess.check_output(["pdfinfo", pdf], text=True)
    counts = {
        "tables": len({cell.table for cell in document.cells}),
        "pages": int(re.findall(r"Pages: +(\d+)", info)[0]),
    }
    yield from (f"{key}: {got}" for key, got in counts.items() if wanted.get(key, got) != got)
    pictures = sum(part.startswith("Pictures/") for part in zipfile.ZipFile(path).namelist())
    if pictures < wanted.get("pictures", 0):
        yield f"pictures: {pictures}"


def convert(edconvert: Path, stems: list[Path], out: Path) -> None:
    files = [f for s in stems for x in (".hocr", ".xml", ".ed") if (f := s.with_suffix(x)).exists()]
    for to in ("odt", "pdf"):
        commands: list[list[str | Path]]
        commands = [["--to", to, "--out-dir", out, *files]] if files else []
        flowing = ["--options", "pages=flow", "--book"]
        commands += [[*flowing, out / f"{s.name}.{to}", s] for s in stems if s.is_dir()]
        for command in commands:
            subprocess.run([edconvert, *command], capture_output=True)


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("--edconvert", type=Path, required=True)
    parser.add_argument("folder", type=Path)
    parser.add_argument("names", nargs="*")
    args = parser.parse_args()
    names = args.names or sorted(f.stem for f in args.folder.glob("*.json") if "." not in f.stem)
    held = 0
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder)
        convert(args.edconvert.resolve(), [args.folder / name for name in names], out)
        for name in names:
            wanted = json.loads((args.folder / f"{name}.json").read_text())
            result, pdf = out / f"{name}.odt", out / f"{name}.pdf"
            missed = [*misses(wanted, result, pdf)] if pdf.exists() else ["not converted"]
            held += not missed
            print(f"{name:24}", "; ".join(m[:60] for m in missed[:4]) or "holds")
    print(f"mean holds={100 * held / len(names):.2f}")
    sys.exit(held < len(names))


if __name__ == "__main__":
    main()
