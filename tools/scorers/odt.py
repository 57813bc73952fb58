"""Reads the paragraphs, tables and notes of an ODT file, for the scoring tools."""

from __future__ import annotations

import re
import zipfile
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

DOUBTFUL = "OCR_20_Doubtful"
DOUBT, NOTE = "\ue000", "\ue001"  # stand in the text before a marked word, and for a note's anchor


@dataclass
class Paragraph:
    text: str
    place: str  # body, cell, frame, note or contents
    level: int = 0  # of a heading
    depth: int = 0  # in a list
    label: str = ""  # that the list prints before it
    table: int = 0  # that holds it


@dataclass
class Cell:
    table: int
    rows: range
    columns: range
    text: str


def name(node: Element) -> str:
    return node.tag.rpartition("}")[2]


def attribute(node: Element, wanted: str, default: str = "") -> str:
    return next((v for k, v in node.attrib.items() if k.endswith("}" + wanted)), default)


@dataclass
class Document:
    paragraphs: list[Paragraph] = field(default_factory=list)
    cells: list[Cell] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    styles: set[str] = field(default_factory=set)  # of paragraphs, automatic ones included
    doubtful: set[str] = field(default_factory=lambda: {DOUBTFUL})
    numbered: bool = False  # a header or footer holds a page number field
    levels: dict[tuple[str, int], Element] = field(default_factory=dict)  # of the list styles
    counts: dict[tuple[str, int], int] = field(default_factory=dict)
    listing: str = ""  # the style of the list that is being read
    described: bool = False  # a picture's description counts as a paragraph

    def blocks(self, node: Element, place: str, depth: int = 0) -> str:
        texts = []
        for child in node:
            if name(child) in ("p", "h"):
                level = int(attribute(child, "outline-level", "1")) if name(child) == "h" else 0
                self.paragraphs.append(paragraph := Paragraph("", place, level, depth))
                self.styles.add(attribute(child, "style-name"))
                paragraph.text = self.inline(child)
                texts.append(paragraph.text)
            elif name(child) == "table":
                self.table(child)
            elif name(child) == "desc" and self.described:
                self.paragraphs.append(Paragraph(child.text or "", "frame"))
            elif name(child) != "tracked-changes":
                inner = {"text-box": "frame", "index-body": "contents"}.get(name(child), place)
                first = len(self.paragraphs)
                if name(child) == "list":
                    self.listing = attribute(child, "style-name", self.listing)
                texts.append(self.blocks(child, inner, depth + (name(child) == "list")))
                if name(child) == "list-item" and len(child) and name(child[0]) != "list":
                    self.paragraphs[first].label = self.label(child, depth)
        return "\n".join(texts)

    def label(self, item: Element, depth: int) -> str:
        """Near enough to compare texts: Roman numerals and outer levels come out as plain numbers."""
        key = self.listing, depth
        if (level := self.levels.get(key)) is None:
            return ""
        following = self.counts.get(key, int(attribute(level, "start-value", "1")) - 1) + 1
        count = self.counts[key] = int(attribute(item, "start-value", str(following)))
        form = attribute(level, "num-format")
        number = chr(ord(form) + count - 1) if form in ("a", "A") else str(count) * bool(form)
        around = attribute(level, "num-prefix"), attribute(level, "num-suffix")
        return attribute(level, "bullet-char") or number.join(around)

    def inline(self, node: Element) -> str:
        text = node.text or ""
        if attribute(node, "style-name") in self.doubtful:
            text = DOUBT + re.sub(r" (?=\S)", " " + DOUBT, text)
        for child in node:
            if name(child) == "note":
                self.notes.append(self.blocks(child, "note"))
                text += NOTE
            elif name(child) in ("frame", "custom-shape"):
                self.blocks(child, "frame")
            elif name(child) not in ("annotation", "title", "desc"):
                text += {"s": " ", "tab": "\t", "line-break": "\n"}.get(name(child), "")
                text += self.inline(child)
            text += child.tail or ""
        return text

    def table(self, node: Element) -> None:
        first = len(self.paragraphs)
        groups = [[c] if name(c) == "table-row" else list(c) for c in node]
        for y, row in enumerate(r for group in groups for r in group if name(r) == "table-row"):
            x = 0
            for cell in row:
                if name(cell) == "table-cell":
                    rows = range(y, y + int(attribute(cell, "number-rows-spanned", "1")))
                    columns = range(x, x + int(attribute(cell, "number-columns-spanned", "1")))
                    self.cells.append(Cell(id(node), rows, columns, self.blocks(cell, "cell")))
                x += int(attribute(cell, "number-columns-repeated", "1"))
        for paragraph in self.paragraphs[first:]:
            paragraph.table = paragraph.table or id(node)


def read(path: Path, described: bool = False) -> Document:
    package = zipfile.ZipFile(path)
    content = ElementTree.fromstring(package.read("content.xml"))
    document = Document(numbered=b"<text:page-number" in package.read("styles.xml"), described=described)
    for style in content.iter():
        if attribute(style, "parent-style-name") == DOUBTFUL:
            document.doubtful.add(attribute(style, "name"))
    for root in (ElementTree.fromstring(package.read("styles.xml")), content):
        for style in (s for s in root.iter() if name(s) == "list-style"):
            for level in style:
                document.levels[attribute(style, "name"), int(attribute(level, "level"))] = level
    document.blocks(content[-1], "body")
    return document
