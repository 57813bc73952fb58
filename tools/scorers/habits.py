#!/usr/bin/python3
"""Scores how far ODT files are built as a typist would build them.

    habits.py FOLDER_OR_FILE...

Columns, in percent:
  untouched  letters of the body that have no letter spacing, scaling or size set on them directly
  filled     paragraphs of the body that hold something, and are no spacers
  unbroken   files with no column or page break in the middle of a sentence
  margins    files whose pages have a margin of 5 mm or more on every side
  few        files with at most 12 paragraph styles
"""

from __future__ import annotations

import re
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path
from statistics import mean
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from odt import attribute, name
from score import letters, report

COLUMNS = ("untouched", "filled", "unbroken", "margins", "few")
MM = {"in": 25.4, "cm": 10, "mm": 1, "pt": 25.4 / 72}


def body_paragraphs(node: Element) -> Iterator[Element]:
    for child in node:
        if name(child) in ("p", "h"):
            yield child
        elif name(child) in ("text", "section", "list", "list-item"):
            yield from body_paragraphs(child)


def score(path: Path) -> dict[str, float | None]:
    package = zipfile.ZipFile(path)
    content, styles = (ElementTree.fromstring(package.read(f"{p}.xml")) for p in ("content", "styles"))
    direct = {attribute(s, "name"): s for s in content.iter() if name(s) == "style"}

    def sets(node: Element, *keys: str) -> bool:
        style = direct.get(attribute(node, "style-name"), Element("style"))
        neutral = ("", "auto", "normal", "100%")
        return any(attribute(part, key) not in neutral for part in style for key in keys)

    def runs(node: Element, touched: bool = False) -> Iterator[tuple[str, bool]]:
        touched = touched or sets(node, "letter-spacing", "text-scale", "font-size")
        yield node.text or "", touched
        for child in node:
            if name(child) in ("span", "a"):
                yield from runs(child, touched)
            yield child.tail or "", touched

    def named(paragraph: Element) -> str:
        own = attribute(paragraph, "style-name")
        return attribute(direct[own], "parent-style-name") if own in direct else own

    paragraphs = list(body_paragraphs(content[-1]))
    texts = ["".join(text for text, _ in runs(p)).strip() for p in paragraphs]
    marks = [touched for p in paragraphs for text, touched in runs(p) for _ in letters(text)]
    used = {attribute(m, "page-layout-name") for m in styles.iter() if name(m) == "master-page"}
    sides = [
        float(number) * MM[unit]
        for layout in styles.iter()
        if name(layout) == "page-layout" and attribute(layout, "name") in used
        for side in ("top", "bottom", "left", "right")
        for number, unit in re.findall(r"([\d.]+)(\w+)", attribute(layout[0], f"margin-{side}"))
    ]
    return {
        "untouched": 1 - mean(marks) if marks else None,
        "filled": mean(bool(t) or len(p) > 0 for p, t in zip(paragraphs, texts)) if texts else None,
        "unbroken": not any(sets(p, "break-before") and t[:1].islower() for p, t in zip(paragraphs, texts)),
        "margins": min(sides, default=5) >= 5,
        "few": len({named(p) for p in content.iter() if name(p) in ("p", "h")}) <= 12,
    }


def main() -> None:
    if len(sys.argv) < 2 or sys.argv[1] in ("-h", "--help"):
        sys.exit(__doc__)
    files = [f for p in map(Path, sys.argv[1:]) for f in sorted(p.glob("*.odt")) or [p]]
    report({f.stem: score(f) for f in files}, COLUMNS)


if __name__ == "__main__":
    main()
