"""Each row's subassembly and route, where cells may be merged, left empty under a label, or typed in another case."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from asalbp.files.cells.escapes import is_literal, text_of
from asalbp.files.cells.ids import loose, task_id
from asalbp.files.cells.words import means_common
from asalbp.files.columns.roles import Columns
from asalbp.files.findings import Choice, Findings, row_list
from asalbp.files.options import Options
from asalbp.files.tables.table import Row, Table

ONLY_SUBASSEMBLY = "Product"

Home = tuple[str, str]


def read_homes(table: Table, columns: Columns, rows: Sequence[Row], options: Options, findings: Findings) -> list[Home]:
    """The subassembly and route of each row; both "" for a common task."""
    if columns.route is None:
        return [("", "")] * len(rows)
    cells = [(table.spanned(row, columns.subassembly), table.spanned(row, columns.route)) for row in rows]
    if columns.subassembly is None:
        cells = [("" if means_common(route) else ONLY_SUBASSEMBLY, route) for _, route in cells]
    cells = _fill_down(table, columns, rows, cells, options, findings)
    with_routes = {loose(subassembly) for subassembly, route in cells if not means_common(route)}
    usual = _usual_spellings(cells)
    homes, mere_groups = [], {}
    for row, (subassembly, route) in zip(rows, cells, strict=True):
        home = ("", "")
        if means_common(subassembly) and means_common(route):
            pass
        elif not subassembly:
            findings.fault(f"route {text_of(route)} has no subassembly", table.place(row, columns.subassembly))
        elif means_common(route) and loose(subassembly) not in with_routes and not table.is_instance:
            mere_groups[text_of(subassembly)] = row
        elif means_common(route) and not any(map(str.isalnum, route)):
            problem = f"subassembly {text_of(subassembly)} is given with no route"
            findings.fault(problem, table.place(row, columns.route))
        else:
            home = usual[subassembly, route]
            for typed, name in zip(map(task_id, (subassembly, route)), home, strict=True):
                if typed != name:
                    findings.warn(f"'{typed}' was read as '{name}'", table.place(row))
        homes.append(home)
    for name, row in mere_groups.items():
        findings.warn(f"subassembly {name} has no routes, so its tasks are always performed", table.place(row))
    return homes


def _usual_spellings(cells: list[Home]) -> dict[Home, Home]:
    """'Belt', 'BELT' and 'Belt.' are one route, named as most rows name it."""

    def key(cell: str) -> str:
        return cell if is_literal(cell) else loose(cell)

    subassemblies: dict[str, str] = {}
    for cell, _ in Counter(subassembly for subassembly, _ in cells).most_common():
        subassemblies.setdefault(key(cell), task_id(cell))
    routes: dict[Home, str] = {}
    for (subassembly, route), _ in Counter(cells).most_common():
        routes.setdefault((key(subassembly), key(route)), task_id(route))
    return {(sub, route): (subassemblies[key(sub)], routes[key(sub), key(route)]) for sub, route in set(cells)}


def _fill_down(
    table: Table, columns: Columns, rows: Sequence[Row], cells: list[Home], options: Options, findings: Findings
) -> list[Home]:
    """Merged cells saved as text keep their label in the first row only. Below it, empty may also mean common."""
    filled, inherited, doubtful = [], [], []
    above = ("", "")
    for row, (subassembly, route) in zip(rows, cells, strict=True):
        if not subassembly and route and not means_common(route) and above[0]:
            subassembly = above[0]
            inherited.append(row.number)
        elif not route and above[1] and subassembly in ("", above[0]):
            doubtful.append(row)
            if options.blank_routes == "above":
                subassembly, route = above
        filled.append((subassembly, route))
        if subassembly or route:
            above = ("", "") if means_common(subassembly) and means_common(route) else (subassembly, route)
    if inherited:
        findings.warn(f"the routes in {row_list(inherited)} have no subassembly, and were given the one above them")
    if options.blank_routes is None and doubtful and _is_labelled_once(table, columns, rows, filled, bool(inherited)):
        findings.ask(
            f"each route is named only once: are the tasks with no route in {row_list([r.number for r in doubtful])} "
            "always performed, or part of the route above them?",
            table.place(doubtful[0], columns.route),
            [
                Choice("Part of the route above", "blank_routes", "above"),
                Choice("Always performed", "blank_routes", "common"),
            ],
        )
    return filled


def _is_labelled_once(table: Table, columns: Columns, rows: Sequence[Row], homes: list[Home], inherits: bool) -> bool:
    """No route is named twice, and something shows that a label stands for the rows below it."""
    labelled = [(index, home) for index, home in enumerate(homes) if not means_common(home[1])]
    if len({home for _, home in labelled}) < len(labelled):
        return False
    as_headings = any(not table.spanned(rows[index], columns.task) for index, _ in labelled)
    rows_between = any(one[0] == other[0] and later > index + 1 for (index, one), (later, other) in pairwise(labelled))
    return inherits or (not table.is_instance and (as_headings or rows_between))
