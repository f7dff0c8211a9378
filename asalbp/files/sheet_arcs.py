"""Finding the arcs that are not in the tasks' own rows: beside them, below them, or on another sheet."""

from dataclasses import replace

from asalbp.files.cells.ids import Ids, is_code
from asalbp.files.cells.links import Link
from asalbp.files.columns.links import direction_choices, unread_link_columns
from asalbp.files.findings import Choice, listed
from asalbp.files.options import NONE, Options
from asalbp.files.reading import Reading
from asalbp.files.sheets.grid import Date, Sheet
from asalbp.files.sheets.sources import sheet_named
from asalbp.files.tables.arc_tables import ArcTable, find_arc_table, first_cells, matrix_at, names_tasks, read_arcs
from asalbp.files.tables.headings import speaks_of_pairs
from asalbp.files.tables.table import Table


def arcs_on_the_sheet(table: Table, arc_columns: list[int], ids: Ids, options: Options, reading: Reading) -> list[Link]:
    sheet, found = table.sheet, []
    if arc_columns:
        body = replace(sheet, rows={n: cells for n, cells in sheet.rows.items() if n <= table.rows[-1].number})
        first, *others = arc_columns
        if ids.find(table.headings[first]):
            found.append(matrix_at(body, table.header_row, arc_columns, ids))
        else:
            found.append(ArcTable(body, table.header_row, first, others, True))
    if table.below:
        below = find_arc_table(_below(table), ids)
        if below and (not below.by_content or options.arcs_direction):
            found.append(below)
        else:
            reading.skipped += [row.number for row in table.below]
            reading.findings.warn("another table starts here, and was not read", table.place(table.below[0]))
    return [link for arcs in found if arcs for link in read_arcs(arcs, ids, options.arcs_direction, reading.findings)]


def arcs_on_another_sheet(
    own: Sheet, ids: Ids, options: Options, reading: Reading, *, needed: bool, wanted: bool
) -> list[Link]:
    """`needed`: a second file was given for them. `wanted`: the tasks' own sheet has none."""
    if options.arcs_sheet is not None and options.arcs_sheet.casefold() == NONE:
        return []
    if options.arcs_sheet is not None:
        others, needed = [sheet_named(reading.sheets, options.arcs_sheet)], True
    else:
        others = [sheet for sheet in _other_sheets(reading, own, needed=needed) if wanted or not sheet.hidden]
    tables = [
        table for sheet in others if (table := find_arc_table(sheet, ids)) and (needed or names_tasks(table, ids))
    ]
    tables = [table for table in tables if not table.sheet.hidden] or tables
    tables = [table for table in tables if not table.by_content] or (tables if needed or wanted else [])
    names = listed([f"'{table.sheet.name}'" for table in tables] or [f"'{sheet.name}'" for sheet in others] or [""])
    if len(tables) > 1:
        choices = [Choice(table.sheet.name, "arcs_sheet", table.sheet.name) for table in tables]
        reading.findings.ask(
            f"sheets {names} could each hold the arcs", None, [*choices, Choice("None", "arcs_sheet", NONE)]
        )
    elif tables:
        reading.arc_table = tables[0]
        if not needed and (tables[0].sheet.hidden or not wanted):
            leave = Choice("Leave them out", "arcs_sheet", NONE)
            reading.findings.warn(f"the arcs of sheet {names} were added", None, [leave])
        return read_arcs(tables[0], ids, options.arcs_direction, reading.findings)
    elif needed:
        reading.findings.fault(f"no arcs between these tasks were found in {names}")
    return []


def report_no_arcs(table: Table, ids: Ids, options: Options, reading: Reading) -> None:
    """Ask if the file seems to hold links, and otherwise warn."""
    assert reading.columns is not None
    findings, none = reading.findings, Choice("The tasks may be done in any order", "predecessors_column", NONE)
    others = [] if options.arcs_sheet else _other_sheets(reading, table.sheet, needed=False)
    if seen := unread_link_columns(table, reading.columns, reading.unused_columns):
        problem = f"no arcs were read, but column {table.title(seen[0])} seems to name other tasks"
        findings.ask(problem, None, [*direction_choices(table, seen[0]), none])
    elif table.below and find_arc_table(_below(table), ids):
        choices = [Choice(f"They are arcs, {side}", "arcs_direction", side) for side in ("forward", "backward")]
        findings.ask("no arcs were read, but this table names the tasks", table.place(table.below[0]), [*choices, none])
    elif sheet := next((sheet for sheet in others if _links_other_ids(sheet, ids)), None):
        problem = f"no arcs were read: those of sheet '{sheet.name}' name other ids than the tasks have"
        findings.ask(problem, None, [Choice("Show the faults", "arcs_sheet", sheet.name), none])
    else:
        findings.warn("no predecessors were found, so the tasks may be done in any order")


def _below(table: Table) -> Sheet:
    return replace(table.sheet, rows={row.number: row.cells for row in table.below})


def _other_sheets(reading: Reading, own: Sheet, *, needed: bool) -> list[Sheet]:
    """But for those whose name or title says that their pairs of tasks are no arcs."""
    others = [sheet for sheet in reading.sheets if sheet.name != own.name and sheet.rows]
    titles = {sheet.name: next(filter(None, next(iter(sheet.rows.values())))) for sheet in others}
    return [sheet for sheet in others if needed or not any(map(speaks_of_pairs, (sheet.name, titles[sheet.name])))]


def _links_other_ids(sheet: Sheet, ids: Ids) -> bool:
    table = find_arc_table(sheet, ids)
    cells = list(filter(None, first_cells(table))) if table else []
    return len(cells) > 1 and all(is_code(cell) and not isinstance(cell, Date) for cell in cells[:20])
