#!/usr/bin/python3
"""Fits the weights that tell headings from text to the pages of samples.py, and prints them as C++.

    fit.py CHOICES.jsonl

The input is what layout-choices prints for those pages. Every fifth page is kept out of a first
fit, whose F-score on them goes to standard error.
"""

from __future__ import annotations

import json
import sys
import warnings
from collections.abc import Iterable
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
def headings_in(file: str) -> list[Box]:
    return list(json.loads(Path(file).with_suffix(".json").read_text()))


def share_within(box: Box, others: list[Box]) -> float:
    def shared(other: Box) -> float:
        width = min(box[2], other[2]) - max(box[0], other[0])
        return max(width, 0) * max(min(box[3], other[3]) - max(box[1], other[1]), 0)

    return sum(map(shared, others)) / max(shared(box), 1e-9)


def fitted(signs: Any, answers: Any) -> Any:
    alpha = RESTRAINT * len(answers)
    network = MLPClassifier((UNITS,), solver="lbfgs", alpha=alpha, max_iter=400, random_state=1)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ConvergenceWarning)
        return network.fit(signs, answers)


def listed(numbers: Iterable[float]) -> str:
    return "{" + ", ".join(f"{round(number, 2) + 0:g}" for number in numbers) + "}"


def source_of(names: list[str], network: Any) -> str:
    rows = "".join(f'{{"{name}", {listed(row)}}},\n' for name, row in zip(names, network.coefs_[0]))
    biases, votes, bias = network.intercepts_[0], network.coefs_[1][:, 0], network.intercepts_[1][0]
    return f"""// Written by tools/fitting/run.

#include "layout/weighing/weights.hpp"

namespace cuneiform::layout {{
namespace {{

constexpr std::array<SignWeights, {len(names)}> headingSigns{{{{
{rows}}}}};

}} // namespace

const Network headingNetwork{{headingSigns, {listed(biases)}, {listed(votes)}, {bias:.2f}}};

}} // namespace cuneiform::layout"""


def main() -> None:
    if len(sys.argv) != 2 or sys.argv[1] in ("-h", "--help"):
        sys.exit(__doc__)
    choices = [json.loads(line) for line in Path(sys.argv[1]).read_text().splitlines()]
    choices.sort(key=lambda choice: str(choice["file"]))
    shares = numpy.array([share_within(c["box"], headings_in(c["file"])) for c in choices])
    # A paragraph that is part heading and part text has no right answer.
    clear = (shares < 0.3) | (shares > 0.65)
    signs, answers = numpy.array([list(c["signs"].values()) for c in choices])[clear], shares[clear] > 0.5
    unseen = numpy.array([int(Path(c["file"]).stem) % 5 == 0 for c in choices])[clear]
    score = f1_score(answers[unseen], fitted(signs[~unseen], answers[~unseen]).predict(signs[unseen]))
    print(f"{len(answers)} paragraphs, {answers.sum()} headings, F-score {score:.1%}", file=sys.stderr)
    print(source_of(list(choices[0]["signs"]), fitted(signs, answers)))


if __name__ == "__main__":
    main()
