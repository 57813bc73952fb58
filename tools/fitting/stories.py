"""What stands on each kind of made-up page, in reading order."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from design import CENTRE, LEFT, RIGHT, Design
from exhibits import Exhibits
from reportlab.platypus import Paragraph, Table
from wording import USUAL_HEADINGS, Wording
from wrapped_tables import WrappedTables


SIDE_SHARE = 0.28  # of the width, that headings beside the text take
ROMAN = "I II III IV V VI VII IX XII XIV".split()


@dataclass
class Piece:
    role: str  # "heading", "table", "text", or "side heading" for one that stands beside its text
    flowable: Any


Pieces = Iterator[Piece]


class Story:
    def __init__(self, design: Design, width: float, kind: str) -> None:
        self.design, self.width, self.random = design, width, design.random
        self.wording = Wording(self.random)
        self.exhibits = (WrappedTables if kind == "tables" else Exhibits)(design, self.wording)
        self.numbers = [self.random.randint(1, 9) for _ in range(3)]
        self.caption_face = self.random.choice(("", "", "-b", "-i"))

    def text(self, text: str, scale: float = 1, face: str = "", **changes: Any) -> Piece:
        return Piece("text", Paragraph(text, self.design.style(scale, face, **changes)))

    def heading(self, level: int) -> Pieces:
        random, wording, look = self.random, self.wording, self.design.headings[level]
        longest = random.choice((2, 4, 4, 7, 7, 13))
        text = (wording.title if look.case == "title" else wording.phrase)(1 + longest // 4, longest)
        text = random.choice(USUAL_HEADINGS) if random.random() < 0.2 else text
        text += "?" if random.random() < 0.05 else look.ending
        self.numbers[level] += 1
        if look.numbered:
            number = ".".join(map(str, self.numbers[: level + 1])) + "." * (self.numbers[0] % 3 == 0)
            number = random.choice(ROMAN) + "." if self.design.old else number
            text = number + "&nbsp;" * random.choice((1, 1, 2, 4)) + text
        elif self.design.old and random.random() < 0.4:
            word = random.choice(("Chapter", "Chapter", "Part", "Book"))
            text = f"{word} {random.choice(ROMAN)}{look.ending}"
        elif level < 2 and random.random() < 0.12:
            word = random.choice(("Chapter", "Part", "Section", "Activity", "Step", "Appendix"))
            text = f"{word} {self.numbers[level]}" + random.choice(("", f": {text}", f". {text}"))
        text = text.upper().replace("&NBSP;", "&nbsp;") if look.case == "capitals" else text
        yield Piece("heading", Paragraph(f"<u>{text}</u>" if look.underlined else text, look.style))

    def paragraph(self, opens: bool = False) -> Pieces:
        random, wording = self.random, self.wording
        lead = f"<b>{wording.phrase(1, 4)}{random.choice('.:')}</b> " if random.random() < 0.08 else ""
        text = wording.prose(1, random.choice((1, 3, 6, 8)))
        yield Piece("text", Paragraph(lead + text, self.design.body(opens)))

    def items(self) -> Pieces:
        random, wording, em = self.random, self.wording, self.design.size
        if random.random() < 0.6:
            yield self.text(wording.phrase(3, 12) + ":")
        label = random.choice(("•", "•", "–", "{}.", "{}.", "({})", ""))
        longest = random.choice((3, 7, 14, 30))
        face = "-b" if random.random() < 0.05 else ""
        indent, gap = em * random.uniform(0, 2), random.choice((0, self.design.gap))
        count = random.randint(2, 7)
        for at in range(1, count + 1):
            style = self.design.style(
                1, face, leftIndent=indent + em * 1.9, bulletIndent=indent,
                spaceAfter=gap if at < count else self.design.size,
            )
            text = wording.phrase(1 + longest // 4, longest) + "." * (longest > 10)
            yield Piece("text", Paragraph(text, style, bulletText=label.format(at) or None))

    def caption(self, word: str) -> Piece:
        random = self.random
        text = f"{word} {random.randint(1, 12)}{random.choice('.:')} {self.wording.phrase(3, 16)}"
        alignment = random.choice((LEFT, LEFT, CENTRE))
        return self.text(text, random.choice((0.85, 1)), self.caption_face, alignment=alignment,
                         spaceBefore=self.design.size, spaceAfter=self.design.size * 0.7)

    def source(self) -> Pieces:
        if self.random.random() < 0.4:
            word = self.random.choice(("Source", "Note"))
            face = self.random.choice(("", "-i"))
            yield self.text(f"{word}: {self.wording.title(2, 9)}", 0.8, face, spaceAfter=self.design.pitch)

    def table(self) -> Pieces:
        if self.random.random() < 0.6:
            yield self.caption("Table")
        yield Piece("table", self.exhibits.table(self.width))
        yield from self.source()

    def chart(self) -> Pieces:
        yield Piece("text", self.exhibits.chart(self.width))
        yield self.caption("Figure")
        yield from self.source()

    def aligned_text(self) -> Pieces:
        kind = self.random.choice("contents contents index play references addresses formulas".split())
        yield Piece("text", self.exhibits.aligned_text(self.width, kind))

    def display(self) -> Pieces:
        """Text that stands out, and is no heading."""
        random, wording, em = self.random, self.wording, self.design.size
        apart: dict[str, Any] = {"spaceBefore": em, "spaceAfter": em}
        yield random.choice([
            self.text(f"“{wording.sentence()}”", random.choice((1, 1.2, 1.5)), random.choice(("-i", "-b")),
                      leftIndent=2 * em, rightIndent=2 * em, textColor=self.design.ink, **apart),
            self.text(wording.sentence(), 1, random.choice(("-b", "-i")), **apart),
            self.text(wording.prose(1, 2), random.choice((1.15, 1.3)), **apart),
            self.text(f"{wording.noun()[0]} = {wording.noun()[:2]} + {random.randint(2, 99)}", 1, "-i",
                      alignment=CENTRE, **apart),
            self.text("<br/>".join(wording.phrase(4, 7) for _ in range(4)), 0.9, leftIndent=3 * em, **apart),
            self.text(f"— {wording.name()}", 1, random.choice(("", "-i")), alignment=RIGHT, **apart),
            self.text(f"<b>{wording.title(1, 2)}:</b> {wording.title(1, 4)}", **apart),
            self.text(f"https://www.{wording.noun()}.org/{wording.noun()}", textColor="#0563c1", **apart),
            self.text(wording.phrase(2, 8) + random.choice(("", ".", "?")), **apart),
        ])

    def byline(self) -> Pieces:
        random, wording = self.random, self.wording
        author = random.choice((f"{wording.name()}, {wording.name()}", wording.name().upper()))
        lines = [author, f"University of {wording.title(1, 1)}", wording.date()]
        for line in lines[: random.randint(0, 3)]:
            yield self.text(line, random.choice((0.9, 1, 1.1)), random.choice(("", "", "-i")),
                            alignment=self.design.headings[0].style.alignment, spaceAfter=self.design.size)

    def letter(self) -> Pieces:
        random, wording = self.random, self.wording
        lines = [wording.name(), f"{random.randint(1, 99)} {wording.title(1, 2)} Road", wording.title(1, 1)]
        apart: dict[str, Any] = {"spaceAfter": self.design.pitch}
        yield self.text("<br/>".join(lines), alignment=random.choice((LEFT, RIGHT)), **apart)
        yield self.text(wording.date(), **apart)
        yield self.text(f"Dear {wording.name()},", **apart)
        for _ in range(random.randint(1, 4)):
            yield from self.paragraph()
        if random.random() < 0.5:
            yield from self.table()
        yield self.text("Yours sincerely,", spaceBefore=self.design.size, spaceAfter=3 * self.design.size)
        yield self.text(f"{wording.name()}<br/>{wording.title(1, 3)}")

    def form(self) -> Pieces:
        for _ in range(self.random.randint(2, 5)):
            yield self.text(f"{self.wording.phrase(1, 3)}: {'_' * self.random.randint(12, 30)}",
                            spaceAfter=self.design.size)

    def title(self) -> Pieces:
        random, look = self.random, self.design.headings[0]
        if random.random() < 0.25:
            label = f"{random.choice(('Chapter', 'CHAPTER', 'PART', 'Unit'))} {random.randint(1, 20)}"
            piece = self.text(label + random.choice(("", ".")), random.choice((0.9, 1, 1.2)),
                              alignment=look.style.alignment, spaceAfter=self.design.pitch)
            yield Piece("heading", piece.flowable)
        yield from self.heading(0)
        yield from self.byline() if random.random() < 0.4 else ()

    def front(self) -> Pieces:
        """A title page, or a list of contents."""
        if self.random.random() < 0.5:
            yield from self.title()
            yield from self.byline()
            return
        title = self.random.choice(("Contents", "CONTENTS", "Table of Contents", "List of Figures"))
        yield Piece("heading", Paragraph(title, self.design.headings[self.random.randint(0, 1)].style))
        yield Piece("text", self.exhibits.aligned_text(self.width, "contents"))

    def side_headed(self) -> Pieces:
        design = self.design
        while True:
            heading = Paragraph(self.wording.phrase(1, 4), design.headings[2].style)
            text = Paragraph(self.wording.prose(1, 4), design.body(opens=True))
            widths = [SIDE_SHARE * self.width, (1 - SIDE_SHARE) * self.width]
            row = Table([[heading, text]], widths, style=[("VALIGN", (0, 0), (-1, -1), "TOP")], spaceAfter=9)
            yield Piece("side heading", row)

    def pieces(self, kind: str) -> Pieces:
        random = self.random
        if kind in ("letter", "front"):
            yield from self.letter() if kind == "letter" else self.front()
            return
        while kind == "tables":
            yield from self.table()
            yield from self.paragraph()
        if kind == "slide" or random.random() < 0.3:
            yield from self.title()
        if kind == "report" and self.width > 400 and random.random() < 0.06:
            yield from self.side_headed()
        makers: list[Callable[[], Pieces]] = [
            self.paragraph, self.items, self.table, self.chart, self.display, self.aligned_text, self.form]
        weights = {
            "report": (10, 3, 3, 1.5, 2, 1, 0), "paper": (14, 1, 3, 1.5, 2, 1, 0),
            "slide": (2, 6, 2, 2, 2, 0, 0), "form": (2, 2, 4, 0, 2, 0, 4), "book": (20, 0, 1, 0, 2, 1, 0),
            "statistics": (3, 0, 8, 0.5, 0, 2, 0),
        }[kind]
        headed = random.choice((0, 0.1, 0.25, 0.5)) * (0.4 if kind == "book" else 1)
        while True:
            if random.random() < headed:
                level = random.choice((1, 1, 2))
                yield from self.heading(level)
                yield from self.heading(2) if level == 1 and random.random() < 0.15 else ()
                yield from self.items() if self.design.headings[level].ending == ":" else ()
            yield from random.choices(makers, weights)[0]()
