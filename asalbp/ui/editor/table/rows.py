"""A graph as the rows of the instance CSV, and one row read back."""

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import NamedTuple

from asalbp.domain.sgraph import Node, SGraph
from asalbp.domain.times import format_time, to_time
from asalbp.errors import InputError
from asalbp.files.cells.time_cells import SECONDS, readings
from asalbp.files.formats.instance_csv import predecessor_cells


class Row(NamedTuple):
    task: str = ""
    time: str = ""
    predecessors: str = ""
    subassembly: str = ""
    route: str = ""
    name: str = ""


@dataclass(frozen=True)
class Entry:
    """A row as it was typed, and the node that stands for it in the graph: the last good one if it has a fault."""

    row: Row = Row()  # noqa: RUF009 (a tuple)
    node: Node | None = None
    fault: str = ""


def entries_of(graph: SGraph) -> list[Entry]:
    """A row for each node, then one with no task for each empty route."""
    cells = predecessor_cells(graph)
    entries = [
        Entry(Row(node.task, format_time(node.time), cells[key], node.subassembly, node.route, node.name), node)
        for key, node in graph.node.items()
    ]
    empty = ((name, route) for name, routes in graph.routes.items() for route in routes if not routes[route])
    return entries + [Entry(Row(subassembly=name, route=route)) for name, route in empty]


def with_faults_kept(fresh: list[Entry], stale: list[Entry], stale_graph: SGraph) -> list[Entry]:
    """The rows of a graph that was changed elsewhere, with the faulty cells that were waiting for correction."""
    faulty = [entry for entry in stale if entry.fault]
    if not faulty:
        return fresh
    was = {entry.node.key: entry.row for entry in entries_of(stale_graph) if entry.node}
    waiting = {entry.node.key: entry for entry in faulty if entry.node}
    merged = []
    for entry in fresh:
        if entry.node and (typed := waiting.get(entry.node.key)):
            cells = zip(typed.row, was[entry.node.key], entry.row, strict=True)
            row = Row(*(mine if old == new else new for mine, old, new in cells))
            entry = entry if row == entry.row else replace(entry, row=row, fault=typed.fault)
        merged.append(entry)
    return merged + [entry for entry in faulty if not entry.node]


def read_node(row: Row, unit: str) -> tuple[Node | None, str]:
    """The row's node, or None for a blank row or an empty route; and the unit of time, which a row may bring."""
    task, time, predecessors, subassembly, route, name = (cell.strip() for cell in row)
    if bool(subassembly) != bool(route):
        raise InputError("give both a subassembly and a route, or neither")
    if not (task or time or predecessors or name):
        return None, unit
    if not task:
        raise InputError("the task has no id")
    amount, unit = _read_time(time, unit)
    return Node(task, amount, subassembly, route, name), unit


def _read_time(cell: str, unit: str) -> tuple[Decimal, str]:
    meanings = readings(cell)
    if "," not in cell:
        meanings.pop(",", None)  # The table writes its own times with a decimal point.
    if not meanings:
        raise InputError(f"the time '{cell}' is not a number" if cell else "the task has no time")
    if len(set(meanings.values())) > 1:
        raise InputError(
            f"the time '{cell}' may be " + " or ".join(format_time(each.amount) for each in meanings.values())
        )
    amount, own_unit = next(iter(meanings.values()))
    if own_unit and unit and own_unit != unit:
        if unit not in SECONDS:
            raise InputError(f"the time '{cell}' is not in {unit}")
        amount = amount * SECONDS[own_unit] / SECONDS[unit]
    return to_time(Decimal(format_time(amount))), unit or own_unit
