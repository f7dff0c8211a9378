"""The tables of a web page, or of Excel 2003 XML, to sheets. Many ERP systems export either under the name .xls."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from html.parser import HTMLParser

from asalbp.errors import InputError
from asalbp.files.limits import MAX_CELLS, MAX_COLUMNS, TOO_MANY_CELLS
from asalbp.files.sheets.grid import Number, Sheet, clean

_START = re.compile(r"\W*<(\?xml|!doctype|!--|html|head|meta|style|body|div|table|workbook)\b", re.IGNORECASE)
_NUMBER = re.compile(r"-?\d{1,20}(\.\d{1,30})?([eE][-+]?\d{1,2})?")
_ROWS, _CELLS = ("tr", "row"), ("td", "th", "cell")
_UNSEEN = ("script", "style", "comment")


def is_markup(text: str) -> bool:
    return bool(_START.match(text[:200]))


def sheets(text: str, max_rows: int) -> list[Sheet]:
    parser = _Parser(max_rows)
    try:
        with suppress(_EnoughRowsError):
            parser.feed(text)
    except AssertionError:  # the parser's way to refuse a declaration
        raise InputError("the web page is damaged, and cannot be read") from None
    for table in parser.tables:
        table.end_cell()
    filled = [table for table in parser.tables if table.rows]
    if not filled:
        raise InputError("the file is a web page or XML with no table: open it in a spreadsheet, and save it as .xlsx")
    return [
        Sheet(table.name or f"Table {number}", table.rows, merged=table.merged, is_cut=len(table.rows) > max_rows)
        for number, table in enumerate(filled, 1)
    ]


class _EnoughRowsError(Exception):
    pass


@dataclass
class _Table:
    name: str
    rows: dict[int, list[str]] = field(default_factory=dict)
    merged: dict[tuple[int, int], int] = field(default_factory=dict)
    covered: dict[int, tuple[int, int]] = field(default_factory=dict)  # a column: the first and last row of a span
    row: int = 0
    column: int = 0
    width: int = 0  # of the open cell; 0 if there is none
    pieces: list[str] = field(default_factory=list)
    stored: str = ""  # the cell's number, where Excel gives it beside the text shown
    is_number: bool = False

    def start_row(self, index: int) -> None:
        self.end_cell()
        self.row, self.column = max(index, self.row + 1), 0
        self.covered = {column: span for column, span in self.covered.items() if span[1] >= self.row}
        self.merged.update({(self.row, column): top for column, (top, _) in self.covered.items()})

    def start_cell(self, index: int, width: int, height: int) -> None:
        self.end_cell()
        self.row, self.column = self.row or 1, max(index - 1, self.column)
        while self.column in self.covered:
            self.column += 1
        if self.column + width > MAX_COLUMNS:
            raise InputError(f"the file {TOO_MANY_CELLS}")
        if height > 1:
            self.covered |= dict.fromkeys(range(self.column, self.column + width), (self.row, self.row + height - 1))
        self.width, self.pieces, self.stored, self.is_number = width, [], "", False

    def end_cell(self) -> None:
        if self.width and (text := self.stored or clean("".join(self.pieces))):
            cells = self.rows.setdefault(self.row, [])
            is_number = self.is_number and _NUMBER.fullmatch(text)
            cells += [*[""] * (self.column - len(cells)), Number(f"{float(text):.15g}") if is_number else text]
        self.column, self.width = self.column + self.width, 0


class _Parser(HTMLParser):
    def __init__(self, max_rows: int) -> None:
        super().__init__()
        self.max_rows, self.cell_count = max_rows, 0
        self.tables: list[_Table] = []
        self.open: list[_Table] = []  # a page's layout may nest them
        self.sheet_name, self.is_unseen = "", False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag, given = _bare(tag), {_bare(name): value or "" for name, value in attrs}
        self.is_unseen |= tag in _UNSEEN

        def number(name: str) -> int:
            return int(given[name][:7]) if given.get(name, "").isdecimal() else 0

        if tag == "worksheet":
            self.sheet_name = given.get("name", "")
        elif tag == "table":
            self.tables.append(_Table(self.sheet_name))
            self.open.append(self.tables[-1])
        elif table := self.open and self.open[-1]:
            if tag in _ROWS:
                table.start_row(number("index"))
                self.cell_count += len(table.rows.get(table.row - 1, ())) + len(table.covered)
                if self.cell_count > MAX_CELLS:
                    raise InputError(f"the file {TOO_MANY_CELLS}")
                if len(table.rows) > self.max_rows:
                    raise _EnoughRowsError
            elif tag in _CELLS:
                width, height = (
                    number("colspan") or number("mergeacross") + 1,
                    number("rowspan") or number("mergedown") + 1,
                )
                table.start_cell(number("index"), width, height)
                table.stored, table.is_number = given.get("num", ""), bool(given.get("num"))
            elif tag == "data" and not self.is_unseen:
                table.is_number = given.get("type") == "Number"
            elif tag in ("br", "p", "div", "li"):
                table.pieces.append("\n")

    def handle_endtag(self, tag: str) -> None:
        tag = _bare(tag)
        self.is_unseen &= tag not in _UNSEEN
        if self.open and tag in (*_CELLS, "table"):
            (self.open.pop() if tag == "table" else self.open[-1]).end_cell()

    def handle_data(self, data: str) -> None:
        if self.open and not self.is_unseen:
            self.open[-1].pieces.append(data if self.sheet_name else re.sub(r"\s+", " ", data))


def _bare(name: str) -> str:
    return name.rpartition(":")[2]
