"""Files to sheets, and the choice of the sheet that holds the tasks."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from asalbp.errors import InputError
from asalbp.files.columns.find import find_columns
from asalbp.files.findings import Choice, Findings, listed
from asalbp.files.limits import MAX_ROWS, TASK_LIMIT
from asalbp.files.options import Options
from asalbp.files.sheets import delimited, workbook
from asalbp.files.sheets.decoding import decode
from asalbp.files.sheets.grid import Sheet
from asalbp.files.tables.headings import TIMING
from asalbp.files.tables.table import MAX_TABLE_ROWS, find_table, lies_on_its_side

_NO_TASKS, _NUMBERS, _TIMES, _TIMES_AND_LINKS = range(4)


class Source(NamedTuple):
    name: str
    data: bytes | str | Sheet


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
            sheets.append(_tidied(replace(sheet, name=name), findings))
    return [replace(sheet, label=sheet.name) for sheet in sheets] if len(sheets) > 1 else sheets


def _load(source: Source, options: Options, findings: Findings, max_rows: int) -> list[Sheet]:
    if isinstance(source.data, Sheet):
        return [source.data]
    if isinstance(source.data, bytes) and workbook.is_workbook(source.data):
        return workbook.sheets(source.data, max_rows)
    return [delimited.split(decode(source.data, options.encoding, findings), source.name, options.separator, max_rows)]


def _holds_only_tasks(sheet: Sheet, options: Options) -> bool:
    table = find_table(sheet, options.header_row)
    if table.below or not table.rows:
        return False
    columns = find_columns(table, Options(), Findings())
    return not columns.arcs and _rank(sheet, Options(header_row=options.header_row)) > _NO_TASKS


def _unread(sheet: Sheet) -> Sheet:
    count = MAX_TABLE_ROWS if len(sheet.rows) < 2 * MAX_TABLE_ROWS else MAX_ROWS
    return replace(sheet, rows={}, unread=f"'{sheet.name}' has more than {count:,} rows; {TASK_LIMIT}")


def _tidied(sheet: Sheet, findings: Findings) -> Sheet:
    if sheet.rows and all(not any(cells[1:]) and "\n" not in cells[0] for cells in sheet.rows.values()):
        # A CSV that a spreadsheet opened with the wrong separator has each whole line in the first column.
        lines = [""] * max(sheet.rows)
        for number, cells in sheet.rows.items():
            lines[number - 1] = cells[0]
        again = delimited.split("\n".join(lines))
        if again.separator in ",;\t|" and again.rows:
            sheet = replace(sheet, rows=again.rows, separator=again.separator)
    if sheet.rows and lies_on_its_side(sheet):
        findings.warn("the tasks run along the rows, so the table was turned: row numbers count its columns")
        return sheet.turned()
    return sheet


def sheet_named(sheets: Sequence[Sheet], name: str) -> Sheet:
    for key in (str, lambda text: text.strip().casefold()):
        for sheet in sheets:
            if key(sheet.name) == key(str(name)):
                return sheet
    raise InputError(f"there is no sheet '{name}' with anything in it; the sheets are {_names(sheets)}")


def choose_sheet(sheets: Sequence[Sheet], options: Options, findings: Findings) -> Sheet:
    if options.sheet is not None:
        return sheet_named(sheets, options.sheet)
    sheets = [sheet for sheet in sheets if sheet.name != options.arcs_sheet] or sheets
    if len(sheets) == 1:
        return sheets[0]
    rank = {sheet.name: _rank(sheet, options) for sheet in sheets}
    visible = [sheet for sheet in sheets if not sheet.hidden and rank[sheet.name] >= _TIMES]
    too_large = [sheet for sheet in sheets if sheet.unread]
    if too_large and not visible:
        return too_large[0]
    for sheet in too_large:
        findings.warn(f"sheet '{sheet.name}' is too large, and was not read")
    candidates = visible or sheets
    top = max((rank[sheet.name], not sheet.hidden) for sheet in candidates)
    best = [sheet for sheet in candidates if (rank[sheet.name], not sheet.hidden) == top]
    if len(best) > 1 and top[0] > _NO_TASKS:
        findings.ask(f"sheets {_names(best)} could each hold the tasks", None, map(_choice, best))
    elif others := [sheet for sheet in visible if sheet is not best[0]]:
        findings.warn(
            f"the tasks were read from sheet '{best[0].name}', not {_names(others)}", None, map(_choice, others)
        )
    elif best[0].hidden:
        findings.warn(f"the tasks were read from the hidden sheet '{best[0].name}'")
    return best[0]


def _rank(sheet: Sheet, options: Options) -> int:
    table = find_table(sheet, options.header_row)
    findings = Findings()
    try:
        columns = find_columns(table, options, findings)
    except InputError:  # an option names a column that this sheet lacks
        return _NO_TASKS
    headed = any(kind in TIMING for kind in table.kinds)
    has_times = columns.possible_times or (columns.task is None and headed)
    if not has_times or any(finding.kind == "fault" for finding in findings.items):
        return _NO_TASKS
    if columns.links or columns.arcs:
        return _TIMES_AND_LINKS
    if headed:
        return _TIMES
    # A list of arcs also has two columns of numbers, but repeats those of the first.
    ids = [row.at(columns.task) for row in table.rows]
    return _NUMBERS if len(set(ids)) == len(ids) > 2 else _NO_TASKS


def _choice(sheet: Sheet) -> Choice:
    return Choice(sheet.name, "sheet", sheet.name)


def _names(sheets: Sequence[Sheet]) -> str:
    return listed(f"'{sheet.name}'" for sheet in sheets)
