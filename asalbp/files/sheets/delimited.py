"""Text to a sheet: CSV, TSV, Markdown tables, and columns set off by spaces."""

import csv
import re
from collections import Counter
from itertools import islice

from asalbp.errors import InputError
from asalbp.files.cells.time_cells import looks_like_time
from asalbp.files.limits import MAX_CELLS, MAX_COLUMNS, MAX_FILE_BYTES, MAX_ROWS, TOO_MANY_CELLS
from asalbp.files.sheets.grid import Sheet, clean, is_clean_inside
from asalbp.files.sheets.spaced import Line, Record, cut_at_gutters, without_split_headings
from asalbp.files.tables.headings import TIMING, heading, role_count

ALIGNED = "aligned"
SEPARATORS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", ALIGNED: ALIGNED, "space": " "}


_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*', re.IGNORECASE)
_RULE = re.compile(r"```\w*|[-=+|: ]*[-=]{3}[-=+|: ]*")
_PUNCTUATED = re.compile(r"[\t|]|[;,].*[;,]")
_NO_BREAK = re.compile(r"(?<=[,;]) | (?=[(\[][^\W\d]+[)\]])")  # in a list, and before a unit
_SAMPLE_LINES = 200
_MAX_LINES = 1_100_000  # a spreadsheet's million rows, saved as bare separators

csv.field_size_limit(max(csv.field_size_limit(), MAX_FILE_BYTES))


def split(text: str, name: str = "", separator: str | None = None, max_rows: int = MAX_ROWS) -> Sheet:
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\n\0\x1a")
    if text.count("\n") > _MAX_LINES:
        raise InputError(f"the file {TOO_MANY_CELLS}")
    filled = ((number, line) for number, line in enumerate(text.split("\n"), 1) if _has_content(line))
    lines = list(islice(filled, max_rows))
    if separator is not None:
        separator = SEPARATORS.get(separator, "\t" if separator == r"\t" else separator)
        if separator != ALIGNED and (len(separator) != 1 or separator in '"\r\n'):
            raise InputError(f"the separator must be one character, or one of {', '.join(SEPARATORS)}")
    if lines and (declared := _DECLARED.fullmatch(lines[0][1])) and declared[1] != '"':
        separator = separator or declared[1]
        del lines[0]
    if not separator:
        sample = [(number, line[:5000]) for number, line in lines[:_SAMPLE_LINES]]
        separator = _likeliest_separator(sample)
    if text.count(" " if separator == ALIGNED else separator) > MAX_CELLS + 10 * text.count("\n"):
        raise InputError(f"the file {TOO_MANY_CELLS}")
    tidy = str.strip if is_clean_inside(text) else clean
    rows, cell_count = {}, 0
    for number, cells in _records(lines, separator):
        cell_count += len(cells)
        if cell_count > MAX_CELLS or len(cells) > MAX_COLUMNS:
            raise InputError(f"the file {TOO_MANY_CELLS}")
        if any(cells := list(map(tidy, cells))):
            rows[number] = cells
    return Sheet(name, rows, separator, is_cut=next(filled, None) is not None)


def _has_content(line: str) -> bool:
    bare = line.strip(" \t,;")
    return bool(bare) and not (bare[0] in "`-=+|:" and len(bare) < 500 and _RULE.fullmatch(bare))


def _likeliest_separator(lines: list[Line]) -> str:
    """Of those that reveal a time in many rows, the one that reveals the most headings."""
    top, *rest = [line.strip() for _, line in lines] or [""]
    if (
        "," not in top
        and heading(top) in TIMING
        and rest
        and all(" " not in line and looks_like_time(line) for line in rest)
    ):
        return "\t"  # times alone, whose commas are decimal signs
    fits = {separator: _fit(lines, separator) for separator in SEPARATORS.values()}
    most = max(timed for _, timed in fits.values())
    return max(fits, key=lambda separator: (fits[separator][1] >= most / 2, *fits[separator]))


def _fit(lines: list[Line], separator: str) -> tuple[int, float]:
    rows = [cells for _, cells in _records(lines, separator) if len(cells) > 1]
    widths = Counter(map(len, rows))
    roles = max((role_count(cells[:60]) for cells in rows[:40] if widths[len(cells)] > (len(rows) > 1)), default=0)
    timed = sum(any(looks_like_time(cell.strip()) for cell in cells[:60]) for cells in rows) + len(rows) / 1000
    if separator in (" ", ALIGNED) and sum(bool(_PUNCTUATED.search(line)) for _, line in lines) * 2 >= len(lines):
        return 0, timed * 0.7  # spaces may only pad the cells, or part the words of a name
    return (roles if roles > 1 else 0), timed


def _records(lines: list[Line], separator: str) -> list[Record]:
    if separator == ALIGNED:
        return cut_at_gutters(lines)
    if separator == " ":
        lines = [(number, _NO_BREAK.sub("", " ".join(line.split()))) for number, line in lines]
    try:
        records = _quoted(lines, separator)
    except csv.Error:
        records = [(number, _single_line(line, separator)) for number, line in lines]
    if separator == " ":
        return without_split_headings(records)
    # A spreadsheet that held a whole line in one cell puts quotes around it, if it has quotes of its own.
    return [
        (number, _single_line(cells[0], separator) if len(cells) == 1 and f'{separator}"' in cells[0] else cells)
        for number, cells in records
    ]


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
    cells = next(csv.reader([line.replace("\n", " ") + "\n"], delimiter=separator, skipinitialspace=True))
    return line.split(separator) if cells and cells[-1].endswith("\n") else cells
