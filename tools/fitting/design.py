"""The look of one made-up document: its fonts, sizes, spacing and colours."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Any

from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

LEFT, CENTRE, RIGHT, JUSTIFIED = 0, 1, 2, 4
INKS = ("#1f3864", "#2e74b5", "#c00000", "#006b54", "#7030a0", "#c55a11", "#595959", "#008b9a")


def usual_files(family: str, regular: str = "-Regular", italic: str = "Italic") -> tuple[str, ...]:
    return f"{family}{regular}", f"{family}-Bold", f"{family}-{italic}", f"{family}-Bold{italic}"


# The files of each family's regular, bold, italic and bold italic.
SERIFS = {
    **{f: usual_files(f) for f in "LiberationSerif Caladea CharisSIL Vollkorn Yrsa NotoSerif".split()},
    "Gentium": usual_files("GentiumPlus"),
    "CMUSerif": ("cmunrm", "cmunbx", "cmunti", "cmunbi"),
    "PTSerif": ("PTF55F", "PTF75F", "PTF56F", "PTF76F"),
    "OldStandard": (*usual_files("OldStandard")[:3], "OldStandard-Italic"),
}
SANS = {
    **{f: usual_files(f) for f in "LiberationSans Carlito Lato OpenSans Roboto RobotoCondensed".split()},
    "DejaVuSans": usual_files("DejaVuSans", "", "Oblique"),
    "PTSans": ("PTS55F", "PTS75F", "PTS56F", "PTS76F"),
}
TYPEWRITERS = {"LiberationMono": usual_files("LiberationMono")}


def load_fonts(folders: list[Path]) -> None:
    found = {file.stem: file for folder in folders for file in sorted(folder.rglob("*.ttf"))}
    for family, files in (SERIFS | SANS | TYPEWRITERS).items():
        names = [family + style for style in ("", "-b", "-i", "-bi")]
        for name, file in zip(names, files):
            pdfmetrics.registerFont(TTFont(name, str(found[file])))
        pdfmetrics.registerFontFamily(family, *names)


@dataclass
class HeadingLook:
    style: Any
    case: str
    numbered: bool
    underlined: bool
    ending: str


class Design:
    def __init__(self, random: Random, kind: str) -> None:
        self.random = random
        serif = random.random() < {"book": 1, "paper": 0.85, "slide": 0.1}.get(kind, 0.5)
        typed = kind in ("letter", "report", "statistics") and random.random() < 0.1
        self.family = random.choice(list(TYPEWRITERS if typed else SERIFS if serif else SANS))
        self.display = random.choice([self.family, self.family, random.choice(list(SANS))])
        self.size = random.choice((12, 14, 16, 18) if kind == "slide" else (9, 9.5, 10, 10, 11, 11, 12))
        self.pitch = self.size * random.choice((1.15, 1.2, 1.2, 1.25, 1.35, 1.45, 1.6))
        self.ink = random.choice(INKS) if kind != "book" and random.random() < 0.4 else "#000000"
        indented = random.random() < {"book": 0.95, "paper": 0.7, "slide": 0}.get(kind, 0.2)
        self.indent = self.size * random.uniform(1, 3) if indented else 0
        self.gap = 0 if indented and random.random() < 0.8 else self.pitch * random.uniform(0.4, 1.1)
        self.alignment = JUSTIFIED if random.random() < (0.9 if indented else 0.35) else LEFT
        self.old = kind == "book" and random.random() < 0.7
        self.numbered = random.random() < {"paper": 0.75, "report": 0.4, "book": 0.4}.get(kind, 0.05)
        centred = random.random() < (0.8 if kind == "book" else 0.15)
        self.headings = [self.heading_look(level, centred and level < 2) for level in range(3)]

    def style(self, scale: float = 1, face: str = "", **changes: Any) -> Any:
        plain = {
            "fontName": self.family + face,
            "fontSize": self.size * scale,
            "leading": self.pitch * scale,
            "spaceAfter": self.gap,
            "bulletFontName": self.family,
            "bulletFontSize": self.size * scale,
        }
        return ParagraphStyle("", **(plain | changes))

    def body(self, opens: bool = False) -> Any:
        return self.style(alignment=self.alignment, firstLineIndent=0 if opens else self.indent)

    def heading_look(self, level: int, centred: bool) -> HeadingLook:
        random = self.random
        scales = ((1.2, 1.4, 1.6, 1.8, 2, 2.4, 3), (1, 1, 1.1, 1.17, 1.2, 1.3, 1.45), (1, 1, 1, 1.1, 1.15))
        scale = random.choice(scales[level])
        face = random.choices(("-b", "", "-i", "-bi"), (14, 4, 1 + level, 1))[0]
        ink = self.ink if random.random() < 0.8 else "#000000"
        stands_out = scale > 1.12 or face != "" or ink != "#000000"
        case = random.choices(("title", "sentence", "capitals"), (5, 4, 2))[0] if stands_out else "capitals"
        if self.old and centred and random.random() < 0.6:  # capitals, large or small
            scale, face, case = random.choice((0.62, 0.7, 0.8, 0.9, 1, 1, 1.2)), "", "capitals"
        size = self.size * scale
        style = self.style(
            scale,
            fontName=self.display + face,
            leading=size * random.uniform(1.1, 1.3),
            textColor=ink,
            alignment=CENTRE if centred else LEFT,
            spaceBefore=self.gap + size * random.uniform(0.3, 1.5),
            spaceAfter=size * random.choice((0.1, 0.3, 0.5, 0.7, 1, 1.4)),
        )
        if level > 0 and random.random() < 0.04:
            style.backColor, style.textColor, style.borderPadding = random.choice(INKS), "#ffffff", 3
            style.spaceAfter += 4
        ending = random.choices(("", ":", "."), (30, 0 if centred else 4, 5 if centred else 0.5))[0]
        return HeadingLook(style, case, self.numbered, random.random() < 0.04, ending)
