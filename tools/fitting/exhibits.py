"""Made-up tables and charts, and text that falls into columns without being a table."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from design import CENTRE, INKS, LEFT, RIGHT, Design
from reportlab.graphics.charts.barcharts import VerticalBarChart
from reportlab.graphics.shapes import Drawing
from reportlab.lib.colors import toColor
from reportlab.platypus import Paragraph, Table
from wording import Wording

Column = tuple[Callable[[], str], float, int]  # makes an entry; its width in ems; its alignment
TINTS = ("#eeeeee", "#d9d9d9", "#deeaf6", "#e2efd9", "#fff2cc")


class Exhibits:
    def __init__(self, design: Design, wording: Wording) -> None:
        self.design, self.wording, self.random = design, wording, design.random

    def values(self) -> Column:
        form, most = self.wording.number_form()
        blanks = self.random.choice((0, 0, 0, 0.15))

        def entry() -> str:
            if self.random.random() < blanks:
                return self.random.choice(("", "-", "n/a"))
            return form.format(self.random.uniform(0, most))

        return entry, self.random.uniform(5, 8), self.random.choice((RIGHT, RIGHT, CENTRE, LEFT))

    def texts(self, longest: int) -> Column:
        wording = self.wording
        make = self.random.choice((wording.phrase, wording.phrase, wording.title, wording.words))
        end = "." if longest > 10 and self.random.random() < 0.6 else ""
        width = min(6 + longest * self.random.uniform(0.7, 2), 26)
        alignment = CENTRE if self.random.random() < 0.12 else LEFT
        return lambda: make(max(longest // 5, 1), longest) + end, width, alignment

    def codes(self) -> Column:
        return self.wording.code_form(), self.random.uniform(5, 10), self.random.choice((LEFT, LEFT, RIGHT))

    def columns(self, ems: float) -> list[Column]:
        random = self.random
        wordy = random.random() < 0.4
        years = iter(range(self.wording.year(), 3000))
        serial = iter(range(1, 99))
        openings: list[list[Column]] = [
            [self.texts(random.choice((1, 2, 3, 6)))],
            [(lambda: str(next(years)), 5, LEFT)],
            [(lambda: str(next(serial)), 3.5, CENTRE), self.texts(4)],
            [self.codes(), self.texts(random.choice((6, 14, 24)))],
        ]
        columns = random.choices(openings, (7, 1, 1, 2))[0]
        for _ in range(random.randint(2 - len(columns), random.choice((1, 2, 4 if wordy else 8)))):
            worded = random.random() < (0.8 if wordy else 0.1)
            more = self.texts(random.choice((1, 2, 4, 10, 24))) if worded else self.values()
            more = self.codes() if random.random() < 0.1 else more
            if len(columns) < 2 or sum(column[1] for column in columns) + more[1] < ems:
                columns.append(more)
        return columns

    def ruling(self) -> list[tuple[Any, ...]]:
        random = self.random
        pen = (random.choice((0.4, 0.5, 0.75, 1)), random.choice(("#000000", "#000000", "#999999")))
        ends = [("LINEABOVE", (0, 0), (-1, 0), *pen), ("LINEBELOW", (0, -1), (-1, -1), *pen)]
        head: list[tuple[Any, ...]] = [("LINEBELOW", (0, 0), (-1, 0), *pen)]
        rules: list[list[tuple[Any, ...]]] = [
            [("GRID", (0, 0), (-1, -1), *pen)],
            [*ends, *head],
            [("LINEBELOW", (0, 0), (-1, -1), *pen)],
            head,
            [],
            [*ends, *head, ("LINEAFTER", (0, 0), (-2, -1), *pen)],
            [("ROWBACKGROUNDS", (0, 0), (-1, -1), (random.choice(TINTS), None))],
        ]
        tint = [("BACKGROUND", (0, 0), (-1, 0), random.choice(TINTS))] if random.random() < 0.25 else []
        return [*random.choices(rules, (4, 5, 2, 3, 4, 2, 1))[0], *tint]

    def entries(self, columns: list[Column]) -> tuple[list[list[str]], list[int]]:
        """The rows under the headings, and those of them that have a blank line above."""
        random = self.random
        grouping = random.choice(("", "", "", "by label", "by first column", "by space"))
        spaced, blank = grouping == "by space" or random.random() < 0.5, random.random() < 0.04
        colon = ":" if len(columns) == 2 and random.random() < 0.2 else ""
        rows: list[list[str]] = []
        openings = []
        for at in range(random.choice((2, 3, 4, 5, 6, 8, 11, 16, 24))):
            row = [columns[0][0]() + colon, *("" if blank else column[0]() for column in columns[1:])]
            opens = grouping != "" and (at == 0 or random.random() < 0.3)
            openings += [len(rows)] * (opens and spaced)
            if opens and grouping == "by label":
                rows.append([self.wording.phrase(1, 2) + random.choice(("", ":"))] + [""] * (len(row) - 1))
            if not opens and grouping == "by first column" and len(row) > 2:
                row[0] = ""
            rows.append(row)
        return rows, openings

    def table(self, width: float) -> Any:
        random, design = self.random, self.design
        scale = random.choice((0.8, 0.9, 1, 1))
        em = design.size * scale
        columns = self.columns(width / em)
        natural = sum(column[1] for column in columns) * em
        stretch = width / natural if random.random() < 0.5 or natural > width else 1
        face = random.choice(("-b", "-b", ""))

        hang = em * random.choice((0, 0, 1, 1.5))

        def cell(text: str, column: Column, face: str = "") -> Any:
            indent = hang if column[2] == LEFT else 0
            style = design.style(scale, face, leading=em * 1.2, alignment=column[2], leftIndent=indent,
                                 firstLineIndent=-indent)
            return Paragraph(text, style)

        longest = random.choice((1, 2, 4))
        rows = [[cell(self.wording.title(1, longest), column, face) for column in columns]]
        if random.random() < 0.25:
            rows[0][0] = cell("", columns[0])
        rows = [] if random.random() < 0.2 else rows
        entries, openings = self.entries(columns)
        openings = [len(rows) + at for at in openings]
        rows += [[cell(text, column) for text, column in zip(row, columns)] for row in entries]
        padding = em * random.choice((0, 0, 0, 0.1, 0.2, 0.3, 0.6))
        ruling = self.ruling()
        style = [
            *ruling,
            ("VALIGN", (0, 0), (-1, -1), random.choice(("TOP",) * 4 + ("MIDDLE", "BOTTOM"))),
            ("TOPPADDING", (0, 0), (-1, -1), padding),
            ("BOTTOMPADDING", (0, 0), (-1, -1), padding + (2 if ruling else 0)),
            *(("TOPPADDING", (0, at), (-1, at), padding + 1.2 * em) for at in openings),
        ]
        widths = [
            max(column[1] * em * stretch, *(row[at].minWidth() + 13 for row in rows))
            for at, column in enumerate(columns)
        ]
        return Table(rows, widths, style=style, spaceBefore=design.size, spaceAfter=design.size * 1.3)

    def aligned_text(self, width: float, kind: str) -> Any:
        """Such as a list of contents, which a typist would set with tabs or in columns."""
        random, wording, design = self.random, self.wording, self.design
        count, em = random.randint(4, 22), design.size
        if kind == "contents":
            pages = sorted(random.sample(range(1, 300), count))
            numbered = random.random() < 0.5
            title = random.choice(("{}", "{}", "<b>{}</b>"))
            rows = [[f"{at + 1}." * numbered, title.format(wording.title(1, 7)), str(page)]
                    for at, page in enumerate(pages)]
            widths, last = [3 * em * numbered + 13, width - 7 * em - 13, 4 * em], RIGHT
        elif kind == "index":
            entries = sorted(f"{wording.phrase(1, 2)}, {random.randint(1, 400)}" for _ in range(3 * count))
            rows = [entries[at::count] for at in range(count)]
            widths, last = [width / 3] * 3, LEFT
        elif kind == "play":
            speakers = [wording.noun().upper() + "." for _ in range(3)]
            rows = [[random.choice(speakers), wording.prose(1, 2)] for _ in range(count // 2 + 3)]
            widths, last = [9 * em, width - 9 * em], LEFT
        elif kind == "addresses":
            rows = [[wording.title(2, 3) for _ in range(2)] for _ in range(random.randint(2, 3))]
            widths, last = [width / 2] * 2, random.choice((LEFT, RIGHT))
        elif kind == "references":
            rows = [[f"[{at + 1}]", f"{wording.name()}. {wording.sentence()} {wording.year()}."]
                    for at in range(count // 2 + 1)]
            widths, last = [4 * em, width - 4 * em], LEFT
        else:
            rows = [[f"{wording.words(1, 1)[0]} = {wording.words(2, 3)} + {at}", f"({at + 1})"]
                    for at in range(count // 6 + 1)]
            widths, last = [width - 4 * em, 4 * em], RIGHT
        cells = [
            [Paragraph(text, design.style(alignment=last if at == len(row) - 1 else LEFT))
             for at, text in enumerate(row)]
            for row in rows
        ]
        padding = [(side, (0, 0), (-1, -1), design.gap / 4) for side in ("TOPPADDING", "BOTTOMPADDING")]
        ruled = kind == "contents" and random.random() < 0.25
        rules = [("LINEBELOW", (0, 0), (-1, -1), 0.4, "#000000")] * ruled
        style = [("VALIGN", (0, 0), (-1, -1), "TOP"), *padding, *rules]
        return Table(cells, widths, style=style, spaceAfter=em)

    def chart(self, width: float) -> Any:
        random = self.random
        drawing = Drawing(width, random.uniform(90, 170))
        chart = VerticalBarChart()
        chart.x, chart.y, chart.width, chart.height = 35, 20, width - 50, drawing.height - 30
        count, year = random.randint(3, 7), self.wording.year()
        chart.data = [[random.randint(5, 99) for _ in range(count)]]
        chart.categoryAxis.categoryNames = [str(year + at) for at in range(count)]
        chart.barLabelFormat, chart.barLabels.nudge = random.choice((None, "%d")), 6
        for labels in (chart.categoryAxis.labels, chart.valueAxis.labels, chart.barLabels):
            labels.fontName, labels.fontSize = self.design.display, 8
        chart.bars[0].fillColor = toColor(random.choice(INKS))
        drawing.add(chart)
        return drawing
