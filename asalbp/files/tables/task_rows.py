"""The task rows of a table to nodes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from asalbp.domain.sgraph import Node, Subassembly, check_size
from asalbp.files.cells.escapes import is_literal, text_of
from asalbp.files.cells.ids import Ids, is_code, task_id
from asalbp.files.cells.links import Link
from asalbp.files.cells.time_cells import unit_named
from asalbp.files.findings import Findings, quoted
from asalbp.files.options import Options
from asalbp.files.sheets.grid import ERROR_CELL, Clock, Date, Place
from asalbp.files.tables.link_cells import read_links
from asalbp.files.tables.roles import Columns
from asalbp.files.tables.route_cells import read_homes
from asalbp.files.tables.rows import Sorted
from asalbp.files.tables.table import Row, Table
from asalbp.files.tables.time_column import TimeCell, read_times


@dataclass(frozen=True)
class Tasks:
    nodes: list[tuple[Node, Place]]
    routes: list[Subassembly]
    unit: str
    ids: Ids
    links: list[Link]


def read_tasks(table: Table, columns: Columns, rows: Sorted, options: Options, findings: Findings) -> Tasks:
    cells = [table.spanned(row, columns.task) for row in rows.tasks]
    tasks = list(map(task_id, cells))
    check_size(len(set(tasks)), len(tasks))
    for row, cell in zip(rows.tasks, cells, strict=True):
        _check_id(cell, table.place(row, columns.task), findings)
        _check_width(table, columns, row, findings)
    names = [text_of(table.spanned(row, columns.name)) for row in rows.tasks]
    times, unit = read_times(
        [_time_cell(table, columns, row, task) for row, task in zip(rows.tasks, tasks, strict=True)],
        table.headings[columns.time or 0],
        options,
        findings,
        point_is_decimal=table.is_instance or table.sheet.separator == ",",
    )
    in_order = sorted(rows.tasks + rows.routes, key=lambda row: (row.shift, row.number))
    homes = dict(zip(map(id, in_order), read_homes(table, columns, in_order, options, findings), strict=True))
    nodes = [
        (Node(task, time, *homes[id(row)], name), table.place(row, columns.task))
        for row, task, time, name in zip(rows.tasks, tasks, times, names, strict=True)
    ]
    filled = {(node.subassembly, node.route) for node, _ in nodes}
    for row in rows.routes:
        if not table.is_instance and homes[id(row)] not in filled and homes[id(row)][1]:
            findings.warn(f"route {homes[id(row)][1]} has no task, so choosing it costs nothing", table.place(row))
    routes = [Subassembly(name, (route,)) for name, route in dict.fromkeys(homes.values()) if route]
    ids = Ids(
        cells, () if table.is_instance else _aliases(tasks, names), (route for _, route in homes.values() if route)
    )
    return Tasks(nodes, routes, unit, ids, read_links(table, columns, rows, [n for n, _ in nodes], ids, findings))


def _aliases(tasks: list[str], names: list[str]) -> Iterator[tuple[str, str]]:
    """A list may give a task's name, or the 4 of 'Task 4'."""
    yield from ((task, name) for task, name in zip(tasks, names, strict=True) if name and not is_code(name))
    numbered = [match for task in tasks if (match := re.fullmatch(r"(\D+)(0*[1-9]\d*)", task))]
    if len(numbered) == len(tasks) and len({match[1] for match in numbered}) == 1:
        yield from ((match[0], match[2]) for match in numbered)


def _time_cell(table: Table, columns: Columns, row: Row, task: str) -> TimeCell:
    # A time merged over the rows of one task holds for each. Merged over several tasks, it may be their sum.
    same_task = not row.at(columns.task)
    text = table.spanned(row, columns.time) if same_task else row.at(columns.time)
    unit = table.spanned(row, columns.unit)
    unit = text_of(unit) if table.is_instance and is_literal(unit) else unit_named(unit) or text_of(unit)
    return TimeCell(text, table.place(row, columns.time), task, unit)


def _check_id(cell: str, place: Place, findings: Findings) -> None:
    if isinstance(cell, Date | Clock):
        findings.fault(f"the task id has become the {'date' if isinstance(cell, Date) else 'time'} {cell}", place)
    elif ERROR_CELL.fullmatch(cell):
        findings.fault(f"the task id is the spreadsheet error {cell}", place)
    elif not task_id(cell).strip():
        findings.fault("the task has no id", place)


def _check_width(table: Table, columns: Columns, row: Row, findings: Findings) -> None:
    """A separator with no quotes around its cell pushes the rest of the row into the wrong columns."""
    width = len(table.sheet.rows.get(table.header_row, ()))
    if not table.sheet.separator or not width or len(row.cells) <= width:
        return
    last = max(column for column, text in enumerate(table.headings) if text)
    extra = [column for column in range(width, len(row.cells)) if row.cells[column]]
    shifted = [c for c in (*columns.links, columns.time) if c is not None and c < last and row.at(c + 1).isdecimal()]
    place = table.place(row)
    if extra and set(extra) <= set(columns.links):
        findings.warn("the cells past the last column were read as more of its list", place)
    elif extra and last == columns.name:
        findings.warn(f"{quoted(row.cells[extra[0]])} stands past the last column, and was ignored", place)
    elif extra or (shifted and sum(len(other.cells) == width for other in table.rows[:9]) * 2 > len(table.rows[:9])):
        findings.fault(
            f"the row has {len(row.cells)} cells under {width} headings: put quotes around a cell "
            f"that holds {table.sheet.separator!r}",
            place,
        )
