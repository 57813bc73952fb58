"""Made-up English: real words in no sensible order, with the lengths and punctuation of real text."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from random import Random

DICTIONARY = Path("/usr/share/hunspell/en_US.dic")
SMALL_WORDS = (
    "the the the of of and and to to in in a a is for that with as on by are was from this be or at it"
).split()
USUAL_HEADINGS = (
    "Introduction Abstract Methods Results Discussion Conclusion References Summary Contents Background "
    "Acknowledgements Appendix Overview Notes Preface Index Materials Procedure Questions Bibliography"
).split()
MONTHS = "January February March April May June July August September October November December".split()


@cache
def vocabulary() -> list[str]:
    stems = (line.split("/")[0] for line in DICTIONARY.read_text().splitlines())
    return [stem for stem in stems if re.fullmatch("[a-z]{3,10}", stem)]


class Wording:
    def __init__(self, random: Random) -> None:
        self.random = random

    def noun(self) -> str:
        return min(self.random.sample(vocabulary(), 2), key=len)

    def words(self, least: int, most: int) -> str:
        count = self.random.randint(least, most)
        small = [0 < at < count - 1 and self.random.random() < 0.42 for at in range(count)]
        return " ".join(self.random.choice(SMALL_WORDS) if each else self.noun() for each in small)

    def phrase(self, least: int, most: int) -> str:
        return self.words(least, most).capitalize()

    def title(self, least: int, most: int) -> str:
        return " ".join(w if w in SMALL_WORDS else w.capitalize() for w in self.words(least, most).split())

    def name(self) -> str:
        return self.title(2, 2)

    def date(self) -> str:
        return f"{self.random.randint(1, 28)} {self.random.choice(MONTHS)} {self.year()}"

    def year(self) -> int:
        return self.random.randint(1950, 2024)

    def code_form(self) -> Callable[[], str]:
        """Makes such keys as 3.1.4 or B-12."""
        form = self.random.choice(("{}.{}", "{}.{}.{}", "{}-{}{}", "B-{}{}", "{}{}{}0", "R{}/{}"))
        return lambda: form.format(*(self.random.randint(1, 9) for _ in range(3)))

    def sentence(self) -> str:
        asides = [
            self.name(),
            f"({self.name()}, {self.year()})",
            f"{self.random.randint(2, 99)}%",
            f"<i>{self.words(1, 3)}</i>",
        ]
        aside = f" {self.random.choice(asides)}" if self.random.random() < 0.35 else ""
        rest = self.random.choice((" ", " ", ", ")) + self.words(3, 14)
        return f"{self.phrase(2, 10)}{aside}{rest}."

    def prose(self, least: int, most: int) -> str:
        return " ".join(self.sentence() for _ in range(self.random.randint(least, most)))

    def number_form(self) -> tuple[str, float]:
        """A pattern for the values of one column, and the greatest of them."""
        return self.random.choice(
            [("{:.0f}", 9), ("{:.0f}", 300), ("{:,.0f}", 90000), ("{:.1f}", 100), ("{:.2f}", 10),
             ("{:.3f}", 1), ("{:.1f}%", 100), ("${:,.0f}", 5000), ("({:.1f})", 50), ("{:.0f} ml", 99)]
        )
