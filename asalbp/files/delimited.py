"""Text to a sheet: CSV, TSV, Markdown tables, and columns set off by spaces."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from asalbp.errors import InputError
from asalbp.files.grid import Sheet, clean
from asalbp.files.headings import role_count
from asalbp.files.limits import MAX_CELLS, MAX_COLUMNS, MAX_FILE_BYTES, MAX_ROWS, TOO_MANY_CELLS
from asalbp.files.time_cells import looks_like_time

ALIGNED = "aligned"
SEPARATORS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", ALIGNED: ALIGNED, "space": " "}

Line = tuple[int, str]
Record = tuple[int, list[str]]

_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*', re.IGNORECASE)
_RULE = re.compile(r"```\w*|[-=+|: ]*[-=]{3}[-=+|: ]*")
_GAP = re.compile(r"\S {2,}\S")
_SAMPLE_LINES = 200
_MAX_LINES = 1_100_000  # a spreadsheet's million rows, saved as bare separators

csv.field_size_limit(max(csv.field_size_limit(), MAX_FILE_BYTES))


def split(text: str, name: str = "", separator: str | None = None) -> Sheet:
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\n\0\x1a")
    if text.count("\n") > _MAX_LINES:
        raise InputError(f"the file {TOO_MANY_CELLS}")
    lines = [(number, line) for number, line in enumerate(text.split("\n"), 1) if _has_content(line)]
    if separator is not None:
        separator = SEPARATORS.get(separator, "\t" if separator == r"\t" else separator)
        if separator != ALIGNED and (len(separator) != 1 or separator in '"\r\n'):
            raise InputError(f"the separator must be one character, or one of {', '.join(SEPARATORS)}")
    if lines and (declared := _DECLARED.fullmatch(lines[0][1])) and declared[1] != '"':
        separator = separator or declared[1]
        del lines[0]
    if len(lines) > MAX_ROWS:
        raise InputError(f"the file {TOO_MANY_CELLS}")
    if not separator:
        sample = [(number, line[:5000]) for number, line in lines[:_SAMPLE_LINES]]
        separator = max(SEPARATORS.values(), key=lambda candidate: _fit(sample, candidate))
    counts = [line.count(separator) for _, line in lines]
    if separator != " " and (sum(counts) > MAX_CELLS or max(counts, default=0) > MAX_COLUMNS * 4):
        raise InputError(f"the file {TOO_MANY_CELLS}")
    rows, cell_count = {}, 0
    for number, cells in _records(lines, separator):
        cell_count += len(cells)
        if cell_count > MAX_CELLS or len(cells) > MAX_COLUMNS:
            raise InputError(f"the file {TOO_MANY_CELLS}")
        if any(cells := list(map(clean, cells))):
            rows[number] = cells
    return Sheet(name, rows, separator)


def _has_content(line: str) -> bool:
    bare = line.strip(" \t,;")
    return bool(bare) and not (bare[0] in "`-=+|:" and len(bare) < 500 and _RULE.fullmatch(bare))


def _fit(lines: list[Line], separator: str) -> tuple[int, float]:
    """How well a separator splits the lines: the headings that it reveals, then the rows that show a time."""
    rows = [cells for _, cells in _records(lines, separator) if len(cells) > 1]
    roles = max((role_count(cells[:60]) for cells in islice(rows, 40)), default=0)
    timed = sum(any(looks_like_time(cell.strip()) for cell in cells[:60]) for cells in rows)
    if separator == " ":
        # Spaces also split titles and headings into words, so they must earn more.
        others = sum(bool(re.search(r"[\t;|]|\D,|,\D|,.*,", line)) for _, line in lines)
        return (min(roles, 3) if others * 2 < len(lines) else 0), timed * 0.7
    return (roles if roles > 1 else 0), timed + len(rows) / 1000


def _records(lines: list[Line], separator: str) -> Iterator[Record] | list[Record]:
    if separator == ALIGNED:
        return _aligned(lines)
    if separator == " ":
        lines = [(number, re.sub(r"(?<=[,;]) +", "", " ".join(line.split()))) for number, line in lines]
    try:
        return _quoted(lines, separator)
    except csv.Error:
        return ((number, _single_line(line, separator)) for number, line in lines)


def _quoted(lines: list[Line], separator: str) -> list[Record]:
    reader = csv.reader((line + "\n" for _, line in lines), delimiter=separator, skipinitialspace=True, strict=True)
    records: list[Record] = []
    start = 0
    for cells in reader:
        if reader.line_num > start + 1 and any(
            "\n" in cell and cell.count(separator) >= max(len(cells) - 1, 2) for cell in cells
        ):
            raise csv.Error("two stray quotes enclose whole rows")
        records.append((lines[start][0], cells))
        start = reader.line_num
    return records


def _single_line(line: str, separator: str) -> list[str]:
    """One line of a file with stray quotes. An open quote is mere text, or it would swallow the rows below."""
    cells = next(csv.reader(io.StringIO(line + "\n"), delimiter=separator, skipinitialspace=True))
    return line.split(separator) if cells and cells[-1].endswith("\n") else cells


def _aligned(lines: list[Line]) -> Iterator[Record]:
    """Cut at the gutters that run down the whole table, so that an empty cell keeps its place."""
    ink = 0
    for _, line in lines:
        if _GAP.search(line):
            ink |= int("".join("0" if char.isspace() else "1" for char in reversed(line)), 2)
    starts = [0, *(gutter.end() for gutter in re.finditer(r"(?<=1)00+(?=1)", f"{ink:b}"[::-1]))]
    for number, line in lines:
        cut_in_a_word = any(line[start - 1 : start].strip() for start in starts[1:])
        ends = [*starts[1:], len(line)]
        yield number, [line] if cut_in_a_word else [line[start:end] for start, end in zip(starts, ends, strict=True)]
