"""Arcs that are kept apart from the tasks: a table of pairs or lists, or a precedence matrix."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, islice

from asalbp.domain.sgraph import check_size
from asalbp.files.cells.ids import Ids, Reference
from asalbp.files.cells.links import Link, read_list
from asalbp.files.cells.lists import parse_list
from asalbp.files.cells.words import is_remark, is_summary, means_none
from asalbp.files.columns.evidence import runs_forward
from asalbp.files.findings import Choice, Findings, quoted, row_list
from asalbp.files.sheets.grid import Place, Sheet
from asalbp.files.tables.headings import NAMING, TIMING, Heading, heading
from asalbp.files.tables.matrix import mark, matrix_columns

_TOP_ROWS = 30
_EARLIER = (Heading.FROM, Heading.PREDECESSORS)
_LATER = (Heading.TO, Heading.SUCCESSORS)


@dataclass(frozen=True)
class ArcTable:
    """`forward` says that the tasks of column `first` come before those of `others`; None if nothing says."""

    sheet: Sheet
    header_row: int
    first: int
    others: Sequence[int]
    forward: bool | None
    is_matrix: bool = False
    by_content: bool = False


def find_arc_table(sheet: Sheet, ids: Ids) -> ArcTable | None:
    if bare := _bare_matrix(sheet, ids):
        return bare
    rows = list(sheet.rows.items())
    for index, (number, cells) in enumerate(rows[:_TOP_ROWS]):
        below = [cells for _, cells in rows[index + 1 : index + len(cells) + 3]]
        if (columns := matrix_columns(cells, below)) and (table := matrix_at(sheet, number, columns, ids)):
            return table
        if table := _named_pairs(sheet, number, cells):
            return table
    return _unnamed_pairs(sheet, ids)


def matrix_at(sheet: Sheet, header_row: int, columns: Sequence[int], ids: Ids) -> ArcTable | None:
    below = [number for number in sheet.rows if number > header_row][:_TOP_ROWS]
    known = {side: sum(bool(ids.find(sheet.cell(row, side))) for row in below) for side in range(columns[0])}
    side = max(known, key=known.__getitem__)
    corner = [heading(part.strip()) for part in re.split(r"[\\/|→>]", sheet.cell(header_row, side))]
    forward = None
    if len(corner) > 1 and (corner[0] in _EARLIER + _LATER or corner[-1] in _EARLIER + _LATER):
        forward = corner[0] in _EARLIER or corner[-1] in _LATER
    # A heading that is no task is a fault to tell, unless it is a total or a note beside the matrix.
    header = sheet.rows[header_row]
    others = [c for c in range(columns[0], len(header)) if c <= columns[-1] or ids.find(header[c])]
    return ArcTable(sheet, header_row, side, others, forward, is_matrix=True) if known[side] else None


def _named_pairs(sheet: Sheet, number: int, cells: list[str]) -> ArcTable | None:
    kinds = list(map(heading, cells[:50]))
    if any(kind in TIMING for kind in kinds) and not (set(kinds) & set(_EARLIER) and set(kinds) & set(_LATER)):
        return None
    earlier, later, vague = (
        [c for c, kind in enumerate(kinds) if kind in of] for of in (_EARLIER, _LATER, (Heading.LINK,))
    )
    tasks = sorted((c for c, kind in enumerate(kinds) if kind in NAMING), key=lambda c: NAMING.index(kinds[c]))
    if earlier and later and (Heading.FROM in kinds or not tasks or kinds[tasks[0]] == Heading.ID):
        return ArcTable(sheet, number, earlier[0], later[:1], True)
    if tasks and (links := earlier or later or vague):
        unheaded = max(map(len, sheet.rows.values()))
        rest = [c for c in range(links[-1] + 1, unheaded) if not any(cells[links[-1] + 1 : c + 1])]
        return ArcTable(sheet, number, tasks[0], links + rest, False if earlier else True if later else None)
    if len(vague) == 2:
        before = [c for c in vague if re.match(r"before|antes|avant", cells[c], re.IGNORECASE)]
        return ArcTable(sheet, number, vague[0], vague[1:], vague[0] in before if before else None)
    return None


def _bare_matrix(sheet: Sheet, ids: Ids) -> ArcTable | None:
    """A square of 0 and 1 with no labels follows the order of the tasks."""
    size, rows = len(ids.position), sheet.rows.values()
    if size < 3 or len(rows) != size or any(len(cells) != size or set(cells) - {"0", "1"} for cells in rows):
        return None
    top = next(iter(sheet.rows)) - 1
    return ArcTable(sheet, top, -1, range(size), None, is_matrix=True, by_content=True)


def _unnamed_pairs(sheet: Sheet, ids: Ids) -> ArcTable | None:
    rows = [(number, cells) for number, cells in islice(sheet.rows.items(), 100) if sum(map(bool, cells)) > 1]

    def is_list(cell: str) -> bool:
        meaning = parse_list(cell[:200], ids)
        return bool(meaning.references) and not meaning.unknown

    header = next((number for number, cells in rows if not any(map(is_list, cells[:10]))), 0)
    header = header if rows and header < rows[min(3, len(rows) - 1)][0] else 0
    body = [number for number, _ in rows if number > header]
    columns = [
        column
        for column in range(10)
        if heading(sheet.cell(header, column)) not in (Heading.OTHER, *TIMING)
        and (said := [cell for row in body if not means_none(cell := sheet.cell(row, column))])
        and sum(map(is_list, said)) >= len(said) * 0.7
    ]
    if len(columns) > 2 and [sheet.cell(row, columns[0]) for row in body] == [str(k + 1) for k in range(len(body))]:
        columns = columns if any(not sheet.cell(row, columns[2]) for row in body) else columns[1:]
    for first, second in combinations(columns, 2):
        if sum(sheet.cell(row, first) == sheet.cell(row, second) for row in body) <= len(body) / 5:
            return ArcTable(sheet, header, first, [c for c in columns if c >= second], None, by_content=True)
    return None


def names_tasks(table: ArcTable, ids: Ids) -> bool:
    """'From' and 'To' may also head dates or places."""
    return table.is_matrix or any(map(ids.find, first_cells(table)))


def first_cells(table: ArcTable) -> list[str]:
    return [table.sheet.cell(row, table.first) for row in islice(table.sheet.rows, 130) if row > table.header_row]


def read_arcs(table: ArcTable, ids: Ids, direction: str | None, findings: Findings) -> list[Link]:
    links = (_matrix_links if table.is_matrix else _pair_links)(table, ids, findings)
    forward = table.forward if direction is None else direction == "forward"
    if forward is None and links:
        forward = runs_forward([(link.before.task, link.after.task) for link in links], ids)
        first, second = ("a row's task", "the marked column's") if table.is_matrix else ("the first task", "the second")
        choices = [
            Choice(f"{first} comes {side} {second}".capitalize(), "arcs_direction", value)
            for side, value in (("before", "forward"), ("after", "backward"))
        ]
        what = ("the matrix" if table.is_matrix else "the arcs") + (table.sheet.label and f" of {table.sheet.label}")
        if forward is None:
            findings.ask(f"in {what}, does {first} come before {second}, or after it?", None, choices)
        elif table.by_content or not forward:
            message = f"in {what}, {first} was read as coming {'before' if forward else 'after'} {second}"
            findings.warn(f"{message}, as in the order of the tasks", None, [choices[forward]])
    return links if forward else [Link(after, before, place) for before, after, place in links]


def _pair_links(table: ArcTable, ids: Ids, findings: Findings) -> list[Link]:
    sheet, skipped = table.sheet, []
    links: list[Link] = []
    for row in sheet.rows:
        own = sheet.cell(sheet.merged.get((row, table.first), row), table.first)
        others = [(column, cell) for column in table.others if (cell := sheet.cell(row, column))]
        if row <= table.header_row or not (own or others):
            continue
        if not ids.find(own) and own and not own.isdecimal() and (not others or is_summary(own) or is_remark(own)):
            skipped.append(row)
            continue
        place = Place(sheet.label, row, table.first)
        if not own and any(not means_none(cell) for _, cell in others) and table.forward is not True:
            findings.fault("the task of this row is missing", place)
        firsts = read_list(own, ids, place, "task", findings)
        for column, cell in others:
            place = Place(sheet.label, row, column)
            seconds = read_list(cell, ids, place, "task", findings)
            check_size(arcs=len(links) + len(firsts) * len(seconds))
            links += [Link(first, second, place) for first in firsts for second in seconds]
        if (
            table.forward
            and bool(own) != bool(others)
            and heading(sheet.cell(table.header_row, table.first)) in _EARLIER
        ):
            findings.warn("this arc has only one end, and was skipped", Place(sheet.label, row))
    if skipped:
        findings.warn(f"{row_list(skipped)} among the arcs named no task, and had to be skipped")
    return links


def _matrix_links(table: ArcTable, ids: Ids, findings: Findings) -> list[Link]:
    sheet, links = table.sheet, []
    in_order = [Reference(task) for task in ids.position]
    rows = [row for row in sheet.rows if row > table.header_row]

    def label(row: int, column: int) -> Reference | None:
        text = sheet.cell(row, column)
        if (found := ids.find(text)) is None and text and not is_summary(text) and not is_remark(text):
            findings.fault(f"{quoted(text)} is not a task of the table", Place(sheet.label, row, column))
        return found

    # A form's spare columns have a number but no mark, and need be no task.
    filled = {column for row in rows for column, cell in enumerate(sheet.rows[row]) if cell not in ("", "0", "-")}
    tops = {c: in_order[c] if table.first < 0 else label(table.header_row, c) for c in table.others if c in filled}
    for index, row in enumerate(rows):
        marked = [
            (c, cell)
            for c, cell in enumerate(sheet.rows[row])
            if cell and cell != "0" and tops.get(c) and mark(cell) != 0
        ]
        if not marked or not (own := in_order[index] if table.first < 0 else label(row, table.first)):
            continue
        for column, cell in marked:
            other, sign, place = tops[column], mark(cell), Place(sheet.label, row, column)
            if other is None or other == own:
                continue
            if sign is None:
                findings.fault(f"{quoted(cell)} is neither a mark, such as 1 or x, nor empty", place)
            elif sign:
                links.append(Link(own, other, place) if sign > 0 else Link(other, own, place))
        check_size(arcs=len(links) // 2)
    return links
