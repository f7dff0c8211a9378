"""The columns of a task table that name other tasks, to links."""

from collections.abc import Iterator

from asalbp.domain.sgraph import Node, check_size
from asalbp.files.cells.ids import Ids, Reference, is_code
from asalbp.files.cells.links import Link, read_list
from asalbp.files.cells.lists import parse_list
from asalbp.files.cells.words import means_none
from asalbp.files.columns.roles import Columns
from asalbp.files.findings import Findings, correction, quoted, row_list
from asalbp.files.sheets.grid import Place
from asalbp.files.tables.rows import Sorted
from asalbp.files.tables.table import Row, Table


def read_links(
    table: Table, columns: Columns, rows: Sorted, nodes: list[Node], ids: Ids, findings: Findings
) -> list[Link]:
    found: dict[str, list[Link]] = {"predecessor": [], "successor": []}
    for noun, links in found.items():
        for column in columns.of(f"{noun}s"):
            none = _own_word_for_none(table, rows.tasks, column, ids, findings)
            for row, own in _rows_with_their_tasks(rows, nodes):
                cell, place = table.spanned(row, column), table.place(row, column)
                # Where tasks count from 0, a 0 beside task 0 still means none.
                if cell in ("", none) or (not table.is_instance and ids.task(cell) == own.task and means_none(cell)):
                    continue
                for other in read_list(cell, ids, place, noun, findings):
                    links.append(Link(other, own, place) if noun == "predecessor" else Link(own, other, place))
                _check_lost_zero(cell, place, table, ids, findings)
                check_size(arcs=len(links))
    if all(found.values()):
        _check_agreement(found["predecessor"], found["successor"], findings)
    return found["predecessor"] + found["successor"]


def read_pairs(
    table: Table, columns: Columns, rows: Sorted, nodes: list[Node], ids: Ids, findings: Findings
) -> dict[str, list[Link]]:
    """The tasks kept together, and those kept apart."""
    pairs: dict[str, list[Link]] = {"together": [], "apart": []}
    for links, role in zip(pairs.values(), ("same_station_as", "apart_from"), strict=True):
        for column in columns.of(role):
            for row, own in _rows_with_their_tasks(rows, nodes):
                if cell := table.spanned(row, column):
                    place = table.place(row, column)
                    links += [Link(other, own, place) for other in read_list(cell, ids, place, "task", findings)]
                    check_size(pairs=len(links) // 2)  # both rows may carry a pair
    return pairs


def _rows_with_their_tasks(rows: Sorted, nodes: list[Node]) -> Iterator[tuple[Row, Reference]]:
    for index, (first_row, node) in enumerate(zip(rows.tasks, nodes, strict=True)):
        for row in (first_row, *rows.continued.get(index, ())):
            yield row, Reference(node.task, node.route)


def _own_word_for_none(table: Table, rows: list[Row], column: int, ids: Ids, findings: Findings) -> str:
    """Some task must come first. If no cell says so in a word known here, the one word among numbers does."""
    cells = {table.spanned(row, column) for row in rows}
    if table.is_instance or any(map(means_none, cells)) or not all(map(is_code, ids.position)):
        return ""
    words = [cell for cell in cells if not any(map(str.isdigit, cell)) and parse_list(cell, ids).unknown]
    if len(words) != 1 or len(words[0]) < 3 or not words[0].replace(" ", "").isalpha():
        return ""
    findings.warn(f"{quoted(words[0])} in column {table.title(column)} was read as none")
    return words[0]


def _check_lost_zero(cell: str, place: Place, table: Table, ids: Ids, findings: Findings) -> None:
    """A spreadsheet with decimal commas saves a typed 4,10 as 4,1. The sign of it is a list that runs backwards."""
    first, _, second = cell.partition(",")
    is_pair = first.isdecimal() and second.isdecimal() and len(cell) < 12 and not ids.exactly(cell)
    if not is_pair or table.sheet.separator not in (";", "\t"):
        return
    if int(second) <= int(first) < int(second) * 10 and ids.exactly(f"{second}0"):
        other = correction(place, f"tasks {first} and {second}0", f"{first};{second}0")
        findings.warn(f"'{cell}' was read as tasks {first} and {second}, but may have lost a zero", place, [other])


def _check_agreement(predecessors: list[Link], successors: list[Link], findings: Findings) -> None:
    pairs = [
        {(link.before.task, link.after.task): link.place.row for link in links} for links in (predecessors, successors)
    ]
    if lone := sorted({one[pair] for one, other in (pairs, pairs[::-1]) for pair in one.keys() - other.keys()}):
        findings.warn(f"the predecessors and the successors disagree in {row_list(lone)}; the arcs of both were kept")
