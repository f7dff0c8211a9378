"""Recognising a precedence matrix: the tasks down the side and again along the top, and marks between them."""

from collections.abc import Sequence

from asalbp.files.cells.ids import loose
from asalbp.files.cells.words import means_none

_MARKS = {"1", "+1", "x", "×", "*", "•", "●", "✓", "✔", "true", "yes", "y", "si", "sí", "sim", "ja", "oui", "wahr", "p"}
_SIDE_COLUMNS = 6


def mark(cell: str) -> int | None:
    """1 for a mark, -1 for the mark of the opposite order, 0 for none, None for anything else."""
    if cell in ("", "0"):
        return 0
    text = loose(cell)
    if text == "-1":
        return -1
    if text in _MARKS:
        return 1
    return 0 if means_none(cell) or text in ("falsch", "falso", "faux", "nein", "n") else None


def matrix_columns(header: Sequence[str], rows: Sequence[Sequence[str]]) -> list[int]:
    """The columns whose headings are also the labels of the rows below; none unless the cells between are marks."""
    if len(header) < 3 or len(rows) < 2:
        return []
    labels = {column: loose(cell) for column, cell in enumerate(header) if cell}
    for side in range(min(_SIDE_COLUMNS, len(header) - 2)):
        down = {loose(cells[side]) for cells in rows if side < len(cells) and cells[side]}
        columns = [column for column, label in labels.items() if column > side and label in down]
        if len({labels[column] for column in columns}) < max(2, min(3, len(down)), len(down) * 0.6):
            continue
        sample = [
            cells[column] for cells in rows[: min(30, len(columns))] for column in columns[:30] if column < len(cells)
        ]
        if sum(mark(cell) is None for cell in sample) <= len(sample) / 5:
            return columns
    return []
