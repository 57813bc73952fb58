"""Prints a made-up page as a PDF, and tells where its headings and the rows of its tables are."""

from __future__ import annotations

from itertools import accumulate, pairwise
from pathlib import Path
from random import Random
from typing import Any

from design import CENTRE, LEFT, RIGHT, Design
from reportlab.pdfgen.canvas import Canvas
from stories import SIDE_SHARE, Piece, Story

KINDS = {"report": 8, "paper": 4, "slide": 2, "form": 1, "letter": 1, "book": 4, "statistics": 1, "front": 2}
Box = tuple[float, float, float, float]  # left, top, right and bottom


class Sheet:
    def __init__(self, path: Path, size: tuple[float, float]) -> None:
        self.canvas = Canvas(str(path), size, invariant=True)
        self.size = size
        self.headings: list[Box] = []  # in shares of the size
        self.tables: list[list[Box]] = []  # the rows of each

    def draw(self, piece: Piece, left: float, top: float, room: float) -> float:
        """Returns its bottom."""
        width, height = piece.flowable.wrapOn(self.canvas, room, 9999)
        across, down = self.size
        piece.flowable.drawOn(self.canvas, left, down - top - height)
        if piece.role.endswith("heading"):
            right = left + width * (SIDE_SHARE if piece.role == "side heading" else 1)
            self.headings.append((left / across, top / down, right / across, (top + height) / down))
        if piece.role == "table":
            edges = [(top + y) / down for y in accumulate(piece.flowable._rowHeights, initial=0)]
            start, end = left / across, (left + width) / across
            self.tables.append([(start, upper, end, lower) for upper, lower in pairwise(edges)])
        return float(top + height)

    def fill(self, pieces: Any, columns: list[Box]) -> None:
        piece: Piece | None = next(pieces)
        for left, top, right, bottom in columns:
            y, owed = top, 0.0
            while piece is not None:
                flowable = piece.flowable
                start = y + (max(owed, flowable.getSpaceBefore()) if y > top else 0)
                spare = bottom - start - (45 if piece.role == "heading" else 0)
                width, height = flowable.wrapOn(self.canvas, right - left, 9999)
                if piece.role == "table" and width > 1.03 * (right - left):
                    piece = next(pieces, None)
                    continue
                if height > spare:
                    parts = flowable.split(right - left, spare) if piece.role == "text" else []
                    if len(parts) == 2:
                        self.draw(Piece("text", parts[0]), left, start, right - left)
                        piece = Piece("text", parts[1])
                    elif y < (top + bottom) / 2:
                        piece = next(pieces, None)
                        continue
                    break
                y, owed = self.draw(piece, left, start, right - left), flowable.getSpaceAfter()
                piece = next(pieces, None)


def add_running_lines(sheet: Sheet, story: Story, text: Box) -> None:
    random, wording = story.random, story.wording
    left, top, right, bottom = text
    number, title = str(random.randint(1, 400)), wording.title(1, 6)
    title = random.choice((title, title, title.upper()))
    for y in (top - random.uniform(28, 40), bottom + random.uniform(14, 26)):
        if random.random() < 0.55:
            line = random.choice((number, title, f"{number} | {title}", f"{title}&nbsp;&nbsp;&nbsp;{number}"))
            piece = story.text(line, random.choice((0.75, 0.85, 1)), random.choice(("", "", "", "-i", "-b")),
                               alignment=random.choice((LEFT, CENTRE, RIGHT)))
            sheet.draw(piece, left, y, right - left)


def print_page(seed: int, path: Path, of_tables: bool) -> Sheet:
    random = Random(seed)
    kind = "tables" if of_tables else random.choices(list(KINDS), list(KINDS.values()))[0]
    usual = random.choice([(595.0, 842.0), (612.0, 792.0)])
    size = {"slide": (720.0, 450.0), "book": (430.0, 650.0)}.get(kind, usual)
    side = random.uniform(42, 60 if kind == "book" else 95)
    text = (side, random.uniform(58, 95), size[0] - side, size[1] - random.uniform(58, 85))
    count = 2 if random.random() < {"paper": 0.6, "report": 0.15, "slide": 0.3}.get(kind, 0) else 1
    gutter = random.uniform(14, 28)
    width = (text[2] - side - gutter * (count - 1)) / count
    bottom = text[3] if random.random() < 0.75 else random.uniform(0.5, 0.9) * text[3]
    story, sheet = Story(Design(random, kind), width, kind), Sheet(path, size)
    lefts = [side + at * (width + gutter) for at in range(count)]
    sheet.fill(story.pieces(kind), [(left, text[1], left + width, bottom) for left in lefts])
    add_running_lines(sheet, story, text)
    sheet.canvas.save()
    return sheet
