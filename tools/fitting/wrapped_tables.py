"""Made-up tables whose cells wrap in the many ways that real ones do, to learn where rows end."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from design import CENTRE, LEFT, RIGHT
from exhibits import Column, Exhibits
from reportlab.platypus import Paragraph, Table
from wording import SMALL_WORDS

PADDING = 13  # across, with a point to spare


@dataclass
class Row:
    entries: list[str]
    depth: int = 0  # of its label's indent
    opens_group: bool = False
    face: str = ""


class WrappedTables(Exhibits):
    def varied(self, text: str) -> str:
        """With the names, numbers and brackets that make a wrapped line look like a new start."""
        random = self.random
        first, *rest = text.split()
        for at, word in enumerate(rest):
            forms = (word, word.capitalize(), f"{word},", f"({word})", str(random.randint(1, 2030)))
            rest[at] = word if word in SMALL_WORDS else random.choices(forms, (76, 12, 6, 3, 3))[0]
        return " ".join([first, *rest]).rstrip(",")

    def texts(self, longest: int) -> Column:
        random, wording = self.random, self.wording
        cases: list[Callable[[int, int], str]] = [
            wording.phrase, wording.title, wording.words, lambda *counts: wording.words(*counts).upper()]
        make = random.choices(cases, (12, 5, 2, 1))[0]
        end = "." if longest > 8 and random.random() < 0.5 else ""
        most_parts = 3 if longest > 3 and random.random() < 0.15 else 1
        joint, mark = random.choice(((" ", ""), ("<br/>", ""), ("<br/>", "• "), ("<br/>", "- ")))
        blanks = random.choice((0, 0, 0, 0.2))

        def entry() -> str:
            parts = (mark * (most_parts > 1) + self.varied(make(max(longest // 8, 1), longest)) + end
                     for _ in range(random.randint(1, most_parts)))
            return joint.join(parts) if random.random() >= blanks else ""

        width = min(6 + longest * random.uniform(0.7, 4), 30)
        return entry, width, CENTRE if random.random() < 0.12 else LEFT

    def columns(self, ems: float) -> list[Column]:
        random = self.random
        if random.random() < 0.55:
            return super().columns(ems)
        wordy = random.random() < 0.35
        columns = [self.texts(random.choice((3, 6, 10, 14)))]
        for _ in range(random.randint(1, 3 if wordy else 6)):
            more = self.texts(random.choice((2, 6, 14, 30))) if wordy else self.values()
            if len(columns) < 2 or sum(column[1] for column in columns) + more[1] < 1.2 * ems:
                columns.append(more)
        return columns

    def body(self, columns: list[Column]) -> list[Row]:
        random = self.random
        grouping = random.choices(("", "by label", "by first column", "by space"), (10, 5, 2, 1))[0]
        depth, face = random.choice((0, 1, 1)), random.choice(("", "", "-b", "-i"))
        colon = random.choice(("", "", ":"))
        rows = []
        for at in range(random.choice((3, 4, 5, 6, 8, 11, 16))):
            row = Row([column[0]() for column in columns])
            row.entries[0] = row.entries[0] or self.wording.phrase(1, 2)
            opens = grouping != "" and (at == 0 or random.random() < 0.3)
            if grouping == "by label":
                label = [self.wording.phrase(1, random.choice((2, 4, 8))) + colon] + [""] * (len(columns) - 1)
                rows += [Row(label, 0, True, face)] * opens
                row.depth = depth
            elif grouping == "by first column" and not opens:
                row.entries[0] = ""
            else:
                row.opens_group = opens
            rows += [row] * any(row.entries)
        return rows

    def table(self, width: float) -> Any:
        random, design = self.random, self.design
        scale = random.choice((0.8, 0.9, 1, 1))
        em = design.size * scale
        columns = self.columns(width / em)
        leading = em * random.choice((1.1, 1.15, 1.2, 1.2, 1.35, 1.5))
        hang = em * random.choice((0, 0, 0, 1, 2))
        rows = [Row([self.wording.title(1, 2) for _ in columns], face=random.choice(("-b", "-b", "")))]
        rows = (rows if random.random() < 0.85 else []) + self.body(columns)

        def cell(row: Row, at: int) -> Any:
            hanging = hang if at == 0 and columns[0][2] == LEFT else 0
            style = design.style(scale, row.face, leading=leading, alignment=columns[at][2],
                                 leftIndent=hanging + em * row.depth * (at == 0), firstLineIndent=-hanging)
            return Paragraph(row.entries[at], style)

        cells = [[cell(row, at) for at in range(len(columns))] for row in rows]
        natural = sum(column[1] for column in columns) * em
        stretch = width / natural if random.random() < 0.5 or natural > width else 1
        widths = [
            max(column[1] * em * stretch,
                *(row[at].minWidth() + PADDING + 3 * em * (at == 0) for row in cells))
            for at, column in enumerate(columns)
        ]
        padding = em * random.choice((0, 0, 0, 0.1, 0.15, 0.25, 0.4, 0.6))
        apart = leading * random.choice((0, 0.5, 1))
        # Figures often stand beside the last line of their label, and text seldom does.
        shares = (6, 2, 6.5 if columns[-1][2] == RIGHT else 0.5)
        style = [
            *self.ruling(),
            ("VALIGN", (0, 0), (-1, -1), random.choices(("TOP", "MIDDLE", "BOTTOM"), shares)[0]),
            ("TOPPADDING", (0, 0), (-1, -1), padding),
            ("BOTTOMPADDING", (0, 0), (-1, -1), padding),
            *(("TOPPADDING", (0, at), (-1, at), padding + apart)
              for at, row in enumerate(rows) if row.opens_group),
        ]
        return Table(cells, widths, style=style, spaceBefore=design.size, spaceAfter=design.size * 1.3)
