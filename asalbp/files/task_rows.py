"""The task rows of a table to nodes, and their lists to links."""

from dataclasses import dataclass

from asalbp.files.escapes import is_literal, text_of
from asalbp.files.findings import Findings, correction, quoted, row_list
from asalbp.files.grid import ERROR_CELL, Clock, Date, Place
from asalbp.files.ids import Ids, Reference, task_id
from asalbp.files.links import Link, read_list, says_none
from asalbp.files.options import Options
from asalbp.files.roles import Columns
from asalbp.files.route_cells import read_homes
from asalbp.files.rows import Sorted
from asalbp.files.table import Row, Table
from asalbp.files.time_cells import unit_named
from asalbp.files.time_column import TimeCell, read_times
from asalbp.sgraph import Node, Subassembly, check_size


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
    ids = Ids(cells, zip(tasks, names, strict=True), (route for _, route in homes.values() if route))
    return Tasks(nodes, routes, unit, ids, _read_links(table, columns, rows, [n for n, _ in nodes], ids, findings))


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


def _read_links(
    table: Table, columns: Columns, rows: Sorted, nodes: list[Node], ids: Ids, findings: Findings
) -> list[Link]:
    found: dict[str, list[Link]] = {"predecessor": [], "successor": []}
    for index, (first_row, node) in enumerate(zip(rows.tasks, nodes, strict=True)):
        own = Reference(node.task, node.route)
        for noun, links in found.items():
            for row in (first_row, *rows.continued.get(index, ())):
                for column in columns.of(f"{noun}s"):
                    cell, place = table.spanned(row, column), table.place(row, column)
                    if cell and not (says_none(cell, node.task, ids) and not table.is_instance):
                        named = read_list(cell, ids, place, noun, findings)
                        ends = ((other, own) if noun == "predecessor" else (own, other) for other in named)
                        links += [Link(before, after, place) for before, after in ends]
                        _check_lost_zero(cell, place, table, ids, findings)
            check_size(arcs=len(links))
    if all(found.values()):
        _check_agreement(found["predecessor"], found["successor"], findings)
    return found["predecessor"] + found["successor"]


def _check_lost_zero(cell: str, place: Place, table: Table, ids: Ids, findings: Findings) -> None:
    """A spreadsheet with decimal commas saves a typed 4,10 as 4,1. The sign of it is a list that runs backwards."""
    first, _, second = cell.partition(",")
    if table.sheet.separator in (";", "\t") and first.isdecimal() and second.isdecimal() and len(cell) < 12:
        if int(second) <= int(first) < int(second) * 10 and ids.exactly(f"{second}0") and not ids.exactly(cell):
            other = correction(place, f"tasks {first} and {second}0", f"{first};{second}0")
            findings.warn(f"'{cell}' was read as tasks {first} and {second}, but may have lost a zero", place, [other])


def _check_agreement(predecessors: list[Link], successors: list[Link], findings: Findings) -> None:
    pairs = [
        {(link.before.task, link.after.task): link.place.row for link in links} for links in (predecessors, successors)
    ]
    if lone := sorted({one[pair] for one, other in (pairs, pairs[::-1]) for pair in one.keys() - other.keys()}):
        findings.warn(f"the predecessors and the successors disagree in {row_list(lone)}; the arcs of both were kept")
