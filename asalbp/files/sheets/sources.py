"""Files to sheets."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from asalbp.errors import InputError
from asalbp.files.columns.find import find_columns
from asalbp.files.findings import Findings, listed
from asalbp.files.limits import MAX_ROWS, TASK_LIMIT
from asalbp.files.options import Options
from asalbp.files.sheets import delimited, markup, workbook
from asalbp.files.sheets.decoding import decode
from asalbp.files.sheets.grid import Sheet
from asalbp.files.sheets.task_sheet import sheet_evidence
from asalbp.files.tables.table import MAX_TABLE_ROWS, find_table, turned_upright


class Source(NamedTuple):
    name: str
    data: bytes | str | list[Sheet]


def load_sheets(sources: Sequence[Source], options: Options, findings: Findings) -> list[Sheet]:
    """The filled sheets of all files. A text file is one sheet, named after the file."""
    sheets: list[Sheet] = []
    for index, source in enumerate(sources):
        # The first rows show whether a long sheet holds too many tasks. Only arcs are worth loading in full.
        found = _load(source, options, findings, MAX_TABLE_ROWS)
        if any(sheet.is_cut and not _holds_only_tasks(sheet, options) for sheet in found):
            found = _load(source, options, findings, MAX_ROWS)
        found = [_unread(sheet) if sheet.is_cut else sheet for sheet in found if sheet.rows or sheet.unread]
        if not found:
            raise InputError(f"{source.name} is empty" if len(sources) > 1 else "the file is empty")
        for sheet in found:
            name = sheet.name
            if index and len(found) == 1:
                name = source.name
            while any(name == other.name for other in sheets):
                name += " (2)"
            sheets.append(_tidied(replace(sheet, name=name), options))
    return [replace(sheet, label=sheet.name) for sheet in sheets] if len(sheets) > 1 else sheets


def _load(source: Source, options: Options, findings: Findings, max_rows: int) -> list[Sheet]:
    if isinstance(source.data, list):
        return source.data
    if isinstance(source.data, bytes) and workbook.is_workbook(source.data):
        return workbook.sheets(source.data, max_rows)
    text = decode(source.data, options.encoding, findings)
    if markup.is_markup(text):
        return markup.sheets(text, max_rows)
    return [delimited.split(text, source.name, options.separator, max_rows)]


def _holds_only_tasks(sheet: Sheet, options: Options) -> bool:
    table = find_table(sheet, options.header_row)
    if table.below or not table.rows:
        return False
    columns = find_columns(table, Options(), Findings())
    return not columns.arcs and sheet_evidence(sheet, Options(header_row=options.header_row)) is not None


def _unread(sheet: Sheet) -> Sheet:
    count = MAX_TABLE_ROWS if len(sheet.rows) < 2 * MAX_TABLE_ROWS else MAX_ROWS
    return replace(sheet, rows={}, unread=f"'{sheet.name}' has more than {count:,} rows; {TASK_LIMIT}")


def _tidied(sheet: Sheet, options: Options) -> Sheet:
    is_as_told = sheet.separator and options.separator
    if (
        sheet.rows
        and not is_as_told
        and all(not any(cells[1:]) and "\n" not in cells[0] for cells in sheet.rows.values())
    ):
        # A CSV that a spreadsheet opened with the wrong separator has each whole line in the first column.
        lines = [""] * max(sheet.rows)
        for number, cells in sheet.rows.items():
            lines[number - 1] = cells[0]
        again = delimited.split("\n".join(lines))
        if again.separator in ",;\t|" and again.rows:
            sheet = replace(sheet, rows=again.rows, separator=again.separator)
    return turned_upright(sheet) or sheet


def sheet_named(sheets: Sequence[Sheet], name: str) -> Sheet:
    for key in (str, lambda text: text.strip().casefold()):
        for sheet in sheets:
            if key(sheet.name) == key(str(name)):
                return sheet
    raise InputError(f"there is no sheet '{name}' with anything in it; the sheets are {_names(sheets)}")


def _names(sheets: Sequence[Sheet]) -> str:
    return listed(f"'{sheet.name}'" for sheet in sheets)
