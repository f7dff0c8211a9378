"""Tables whose cells are set off by spaces alone, as in a report or a text copied from a PDF."""

import re
from statistics import median_high

from asalbp.files.cells.time_cells import looks_like_time

Line = tuple[int, str]
Record = tuple[int, list[str]]

_GAP = re.compile(r"(?<=\S) {2,}(?=\S)")
_LONGEST_LINE = 2_000


def cut_at_gutters(lines: list[Line]) -> list[Record]:
    """Cut at the gutters that run down the whole table, so that an empty cell keeps its place.

    Where the columns are not lined up, cut at each run of spaces.
    """
    pieces = [(number, _GAP.split(line)) for number, line in lines]
    table = [line for (_, line), (_, cells) in zip(lines, pieces, strict=True) if len(cells) > 1]
    if not table or max(map(len, table)) > _LONGEST_LINE:
        return pieces
    ink = 0
    for line in table:
        ink |= int(re.sub(r"\s", "0", re.sub(r"\S", "1", line))[::-1], 2)
    starts = [0, *(gutter.end() for gutter in re.finditer(r"(?<=1)00+(?=1)", f"{ink:b}"[::-1]))]
    if len(starts) < median_high(len(cells) for _, cells in pieces if len(cells) > 1):
        return pieces
    return [(number, _cut(line, starts)) for number, line in lines]


def _cut(line: str, starts: list[int]) -> list[str]:
    if any(line[start - 1 : start].strip() for start in starts[1:]):
        return [line]  # a title that runs across the gutters
    return [line[start:end] for start, end in zip(starts, [*starts[1:], len(line)], strict=True)]


def without_split_headings(records: list[Record]) -> list[Record]:
    """A line with more words than the rows have cells cannot head them word by word, so it stays in one piece."""
    timed = [any(map(looks_like_time, cells[:60])) for _, cells in records]
    if not any(timed):
        return records
    first = timed.index(True)
    width = median_high(len(cells) for (_, cells), has_time in zip(records, timed, strict=True) if has_time)
    top = [(number, [" ".join(cells)] if len(cells) > width else cells) for number, cells in records[:first]]
    return top + records[first:]
