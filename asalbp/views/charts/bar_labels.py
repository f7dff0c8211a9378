"""The text that fits in a bar of a chart, judged without a browser."""

import textwrap
from unicodedata import east_asian_width

from asalbp.domain.sgraph import Node
from asalbp.views.charts.style import chart_text, shortened

FONT_SIZE = 11
_LETTER_WIDTH, _LINE_HEIGHT, _PADDING = 5.3, 13, 4
_FEWEST_LETTERS = 8  # of a shortened name


def bar_label(node: Node, width: float, height: float) -> str:
    """As much of the task's name as has room, if that says something; else its id, or nothing."""
    lines = int(height / _LINE_HEIGHT)
    if not lines:
        return ""
    name = " ".join(node.name[:200].split())
    letters = int((width - _PADDING) * len(name) / text_width(name)) if name else 0
    if name and letters >= min(len(name), _FEWEST_LETTERS):
        wrapped = textwrap.wrap(name, letters, break_long_words=False)
        rows = [*wrapped[: lines - 1], " ".join(wrapped[lines - 1 :])]
        return "<br>".join(chart_text(shortened(row, letters)) for row in rows if row)
    label = id_label(node.task)
    return chart_text(label) if text_width(label) <= width - _PADDING else ""


def id_label(task: str) -> str:
    """On a scale of time, a bare number would be read as the task's time."""
    return f"#{task}" if task[:1].isdigit() else task


def text_width(text: str) -> float:
    """Roughly, in pixels."""
    return _LETTER_WIDTH * sum(
        2.1 if east_asian_width(letter) in "WF" else 1.25 if letter.isupper() else 1 for letter in text
    )
