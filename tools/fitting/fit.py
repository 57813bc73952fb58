#!/usr/bin/python3
"""Fits weights to the pages of samples.py, and prints them as C++.

    fit.py headings CHOICES.jsonl    to tell headings from text
    fit.py rows CHOICES.jsonl        to tell a table's wrapped lines from its new rows

The input is what layout-choices prints for those pages. Every fifth page is kept out of a first
fit, whose F-score on them goes to standard error.
"""

from __future__ import annotations

import json
import sys
import warnings
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import Any

import numpy
from sklearn.exceptions import ConvergenceWarning
from sklearn.metrics import f1_score
from sklearn.neural_network import MLPClassifier

UNITS = 16
# Made-up pages are more regular than real ones, so the weights are kept small.
RESTRAINT = 0.003
Box = list[float]


@cache
def truth_of(file: str) -> Any:
    return json.loads(Path(file).with_suffix(".json").read_text())


def share_within(box: Box, others: list[Box]) -> float:
    def shared(other: Box) -> float:
        width = min(box[2], other[2]) - max(box[0], other[0])
        return max(width, 0) * max(min(box[3], other[3]) - max(box[1], other[1]), 0)

    return sum(map(shared, others)) / max(shared(box), 1e-9)


def is_heading(box: Box, headings: list[Box]) -> bool | None:
    """A paragraph that is part heading and part text has no right answer."""
    share = share_within(box, headings)
    return None if 0.3 <= share <= 0.65 else share > 0.5


def is_one_row(box: Box, tables: list[list[Box]]) -> bool | None:
    """The box runs from the middle of one line to that of the next. Only a table has an answer."""
    for rows in tables:
        if share_within(box, rows) > 0.95:
            return any(row[1] < box[1] and box[3] < row[3] for row in rows)
    return None


SUBJECTS: dict[str, tuple[str, Callable[[Box, Any], bool | None]]] = {
    "headings": ("heading", is_heading),
    "rows": ("row", is_one_row),
}


def fitted(signs: Any, answers: Any) -> Any:
    alpha = RESTRAINT * len(answers)
    network = MLPClassifier((UNITS,), solver="lbfgs", alpha=alpha, max_iter=400, random_state=1)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ConvergenceWarning)
        return network.fit(signs, answers)


def listed(numbers: Iterable[float]) -> str:
    return "{" + ", ".join(f"{round(number, 2) + 0:g}" for number in numbers) + "}"


def source_of(subject: str, names: list[str], network: Any) -> str:
    rows = "".join(f'{{"{name}", {listed(row)}}},\n' for name, row in zip(names, network.coefs_[0]))
    biases, votes, bias = network.intercepts_[0], network.coefs_[1][:, 0], network.intercepts_[1][0]
    return f"""// Written by tools/fitting/run.

#include "layout/weighing/weights.hpp"

namespace cuneiform::layout {{
namespace {{

constexpr std::array<SignWeights, {len(names)}> {subject}Signs{{{{
{rows}}}}};

}} // namespace

const Network {subject}Network{{{subject}Signs, {listed(biases)}, {listed(votes)}, {bias:.2f}}};

}} // namespace cuneiform::layout"""


def main() -> None:
    if len(sys.argv) != 3 or sys.argv[1] not in SUBJECTS:
        sys.exit(__doc__)
    subject, answer_of = SUBJECTS[sys.argv[1]]
    choices = [json.loads(line) for line in Path(sys.argv[2]).read_text().splitlines()]
    choices.sort(key=lambda choice: str(choice["file"]))
    choices = [c for c in choices if answer_of(c["box"], truth_of(c["file"])) is not None]
    signs = numpy.array([list(c["signs"].values()) for c in choices])
    answers = numpy.array([answer_of(c["box"], truth_of(c["file"])) for c in choices])
    unseen = numpy.array([int(Path(c["file"]).stem) % 5 == 0 for c in choices])
    score = f1_score(answers[unseen], fitted(signs[~unseen], answers[~unseen]).predict(signs[unseen]))
    print(f"{len(answers)} choices, {answers.sum()} of them yes, F-score {score:.1%}", file=sys.stderr)
    print(source_of(subject, list(choices[0]["signs"]), fitted(signs, answers)))


if __name__ == "__main__":
    main()
