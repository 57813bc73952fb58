"""A Writer macro. Copy it into Scripts/python in your LibreOffice profile."""

from typing import Any

import uno  # type: ignore[import]


def list_doubts(document: Any) -> str:
    """Returns a line for each doubtful word: its confidence, the word and what it may be."""
    context = uno.getComponentContext()
    review = context.ServiceManager.createInstanceWithArgumentsAndContext(
        "org.cuneiformed.Review", (document,), context
    )
    return "\n".join(
        f"{doubt.Confidence} {doubt.Text}: {', '.join(review.suggest(doubt)[:3])}"
        for doubt in review.getDoubts()
    )
