"""The task rows of a table to nodes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from asalbp.domain.sgraph import Node, Subassembly, check_size
from asalbp.files.cells.escapes import text_of
from asalbp.files.cells.ids import Ids, is_code, task_id
from asalbp.files.cells.links import Link
from asalbp.files.columns.roles import Columns
from asalbp.files.findings import Findings, quoted
from asalbp.files.options import Options
from asalbp.files.sheets.grid import ERROR_CELL, Clock, Date, Place
from asalbp.files.tables.link_cells import read_links, read_pairs
from asalbp.files.tables.plant_cells import read_plant_cells
from asalbp.files.tables.route_cells import read_homes
from asalbp.files.tables.rows import Sorted
from asalbp.files.tables.table import Row, Table
from asalbp.files.tables.task_times import read_task_times


@dataclass(frozen=True)
class Tasks:
    nodes: list[tuple[Node, Place]]
    ids: Ids
    links: list[Link]
    pairs: dict[str, list[Link]]  # together and apart
    graph_fields: dict[str, Any]  # the rest of the SGraph


def read_tasks(table: Table, columns: Columns, rows: Sorted, options: Options, findings: Findings) -> Tasks:
    cells = _id_cells(table, columns, rows.tasks)
    tasks = list(map(task_id, cells))
    check_size(len(set(tasks)), len(tasks))
    for row, cell in zip(rows.tasks, cells, strict=True):
        _check_id(cell, table.place(row, columns.task), findings)
        _check_width(table, columns, row, findings)
    names = [text_of(table.spanned(row, columns.name)) for row in rows.tasks]
    times = read_task_times(table, columns, rows.tasks, tasks, options, findings)
    plant = read_plant_cells(table, columns, rows.tasks, tasks, options, findings)
    in_order = sorted(rows.tasks + rows.routes, key=lambda row: (row.shift, row.number))
    homes = dict(zip(map(id, in_order), read_homes(table, columns, in_order, options, findings), strict=True))
    nodes = [
        (
            Node(
                tasks[k], times.times[k], *homes[id(row)], names[k], model_times=times.model_times[k], **plant.fields[k]
            ),
            table.place(row, columns.task),
        )
        for k, row in enumerate(rows.tasks)
    ]
    filled = {(node.subassembly, node.route) for node, _ in nodes}
    for row in rows.routes:
        if not table.is_instance and homes[id(row)] not in filled and homes[id(row)][1]:
            findings.warn(f"route {homes[id(row)][1]} has no task, so choosing it costs nothing", table.place(row))
    routes = [Subassembly(name, (route,)) for name, route in dict.fromkeys(homes.values()) if route]
    ids = Ids(
        cells, () if table.is_instance else _aliases(tasks, names), (route for _, route in homes.values() if route)
    )
    bare = [node for node, _ in nodes]
    links = read_links(table, columns, rows, bare, ids, findings)
    pairs = read_pairs(table, columns, rows, bare, ids, findings)
    fields = {"subassemblies": routes, "unit": times.unit, "measures": plant.measures}
    return Tasks(nodes, ids, links, pairs, fields | {"station_names": plant.station_names})


def _id_cells(table: Table, columns: Columns, rows: list[Row]) -> list[str]:
    if (start := columns.count_from) is None:
        return [table.spanned(row, columns.task) for row in rows]
    by_sheet_row = start == rows[0].number > 1 and not rows[-1].shift
    return [str(row.number if by_sheet_row else count) for count, row in enumerate(rows, start)]


def _aliases(tasks: list[str], names: list[str]) -> Iterator[tuple[str, str]]:
    """A list may give a task's name, or the 4 of 'Task 4'."""
    yield from ((task, name) for task, name in zip(tasks, names, strict=True) if name and not is_code(name))
    numbered = [match for task in tasks if (match := re.fullmatch(r"(\D+)(0*[1-9]\d*)", task))]
    if len(numbered) == len(tasks) and len({match[1] for match in numbered}) == 1:
        yield from ((match[0], match[2]) for match in numbered)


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
    shifted = [c for c in (*columns.links, *columns.times) if c < last and row.at(c + 1).isdecimal()]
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
