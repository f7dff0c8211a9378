"""A sheet of cells, whatever the format it came from. Every cell is text; a subclass tells how it was stored."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from asalbp.errors import InputError
from asalbp.files.limits import MAX_COLUMNS

ERROR_CELL = re.compile(r"#[^\W\d][\w/]*[!?]|#N/?[AVD]|#{3,}|Err:\d+")
_INVISIBLE = re.compile(r"\x1b\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
_ADDRESS = re.compile(r"(?:(.+)!)?([A-Za-z]{1,3})([1-9][0-9]{0,7})", re.DOTALL)


class Number(str):
    """Stored as a number, so its point is a decimal point."""


class Clock(str):
    """Stored as a time, and spelled h:mm:ss."""


class Date(str):
    """Stored as a date, and spelled yyyy-mm-dd."""


class Place(NamedTuple):
    """A row or a cell. `sheet` is "" where the file has only one."""

    sheet: str
    row: int
    column: int | None = None

    @property
    def address(self) -> str:
        return f"{self.sheet}!{self._cell}" if self.sheet else self._cell

    @property
    def _cell(self) -> str:
        return f"{letter(self.column or 0)}{self.row}"

    def __str__(self) -> str:
        sheet = f"{self.sheet}, " if self.sheet else ""
        return f"{sheet}row {self.row}" + ("" if self.column is None else f", cell {self._cell}")


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: Mapping[int, list[str]]  # the filled rows in order, by their number from 1
    separator: str = ""  # "" in a workbook
    hidden: bool = False
    merged: Mapping[tuple[int, int], int] = field(default_factory=dict)  # a covered (row, column): the top row
    is_cut: bool = False  # only its first rows were loaded
    is_turned: bool = False  # its rows were the columns
    unread: str = ""  # why it has no rows
    label: str = ""  # the name, where messages need it

    def cell(self, row: int, column: int) -> str:
        cells = self.rows.get(row, ())
        return cells[column] if column < len(cells) else ""

    def turned(self) -> "Sheet":
        """The sheet with its rows and columns swapped."""
        width = max(map(len, self.rows.values()))
        columns = {column + 1: [self.cell(row, column) for row in self.rows] for column in range(width)}
        rows = {number: cells for number, cells in columns.items() if any(cells)}
        return replace(self, rows=rows, merged={}, is_turned=True)

    def corrected(self, cells: Mapping[str, str], *, main: bool) -> "Sheet":
        """The sheet with other text in some cells. An address with no sheet means the `main` one."""
        changed: dict[int, list[str]] = {}
        for address, text in cells.items():
            sheet, row, column = parse_address(address)
            if sheet == self.name or (main and not sheet):
                line = changed.setdefault(row, list(self.rows.get(row, ())))
                line += [""] * (column + 1 - len(line))
                line[column] = clean(str(text))
        if not changed:
            return self
        return replace(self, rows={row: line for row, line in sorted({**self.rows, **changed}.items()) if any(line)})


def clean(text: str) -> str:
    """The text without what the eye cannot see: outer spaces, control characters, other spellings of one accent."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    text = text.strip()
    # Exports write ="007" to keep a spreadsheet from making it a number.
    return text[2:-1].strip() if text.startswith('="') and text.endswith('"') and text.count('"') == 2 else text


def is_clean_inside(text: str) -> bool:
    """Whether `clean` would only strip each of its cells. One test of a whole file saves a million calls."""
    return '="' not in text and unicodedata.is_normalized("NFC", text) and not _INVISIBLE.search(text)


def one_line(text: str) -> str:
    return " ".join(text.split())


def letter(column: int) -> str:
    letters = ""
    column += 1
    while column:
        column, digit = divmod(column - 1, 26)
        letters = chr(ord("A") + digit) + letters
    return letters


def column_of(letters: str) -> int:
    return sum((ord(char) - ord("A") + 1) * 26**power for power, char in enumerate(reversed(letters.upper()))) - 1


def parse_address(address: str) -> tuple[str, int, int]:
    match = _ADDRESS.fullmatch(address)
    if not match or column_of(match[2]) >= MAX_COLUMNS:
        raise InputError(f"'{address}' is not the address of a cell, such as C10 or Arcs!B4")
    return match[1] or "", int(match[3]), column_of(match[2])
