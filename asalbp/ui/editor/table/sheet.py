"""A project as rows of text. A row keeps its id through every edit, so that a cell typed late finds its row."""

import secrets
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count

from asalbp.domain.sgraph import Node, NodeKey, Pair, SGraph
from asalbp.files.formats.instance_csv import pair_cells
from asalbp.project import FaultyRow, Project
from asalbp.ui.editor.table.columns import LISTS, all_columns, time_keys

Cells = Mapping[str, str]  # by column


@dataclass(frozen=True, slots=True)
class Row:
    """`typed` is what the graph does not hold, as in FaultyRow, and `faults` tell why, by column.

    A row with neither a node nor a fault is blank, or stands for an empty route.
    """

    id: str
    node: Node | None = None
    typed: Cells = field(default_factory=dict)
    faults: Cells = field(default_factory=dict)


@dataclass(frozen=True)
class Sheet:
    graph: SGraph = field(default_factory=SGraph)
    rows: Sequence[Row] = ()

    @cached_property
    def cells(self) -> dict[str, list[str]]:
        """The text of every column that the graph could show, from top to bottom."""
        cells = {}
        for key, column in all_columns(self.graph, self.graph.unit).items():
            if key in LISTS:
                held = pair_cells(self.graph, listed_pairs(self.graph, key))
                cells[key] = [held[row.node.key] if row.node else "" for row in self.rows]
            else:
                cells[key] = [column.show(row.node) if row.node else "" for row in self.rows]
        for place, row in enumerate(self.rows):
            for key, text in row.typed.items():
                cells[key][place] = joined(cells[key][place], text) if key in LISTS else text
        return cells

    @cached_property
    def faulty_rows(self) -> tuple[FaultyRow, ...]:
        found, nodes_above = [], 0
        for row in self.rows:
            if row.faults:
                fault = "; ".join(dict.fromkeys(row.faults.values()))
                where = (row.node.key, None) if row.node else (None, nodes_above)
                found.append(FaultyRow(dict(row.typed), fault, *where))
            nodes_above += row.node is not None
        return tuple(found)

    def shows(self, project: Project) -> bool:
        return self.graph is project.graph and self.faulty_rows == project.faulty_rows

    def following(self, project: Project) -> "Sheet":
        """The rows of a project that was changed elsewhere. Their faults are not known until they are read again."""
        rows = list(_rows_of(project))
        earlier = {row.node.key: row for row in self.rows if row.node}
        matched = [earlier.get(row.node.key) if row.node else None for row in rows]
        taken = {row.id for row in matched if row}
        # A row that was renamed, or has no node, is known by its order among such rows.
        spare = [row.id for row in self.rows if row.id not in taken and (row.node or row.typed)]
        tag = secrets.token_hex(3)
        ids = iter(spare) if len(spare) == matched.count(None) else (f"{tag}.{number}" for number in count())
        for place, (row, was) in enumerate(zip(rows, matched, strict=True)):
            typed = self._not_overwritten(was, row, project.graph) if was and row.typed else row.typed
            rows[place] = Row(was.id if was else next(ids), row.node, typed)
        return Sheet(project.graph, rows)

    def _not_overwritten(self, was: Row, now: Row, graph: SGraph) -> Cells:
        """A faulty cell is mended by giving it a value on the canvas too."""
        assert was.node
        assert now.node
        old, new = all_columns(self.graph, ""), all_columns(graph, "")
        waiting = was.typed.keys() & now.typed.keys() if graph.unit == self.graph.unit else ()
        overwritten = {key for key in waiting if old[key].show(was.node) != new[key].show(now.node)}
        return {key: text for key, text in now.typed.items() if key not in overwritten}


def listed_pairs(graph: SGraph, column: str) -> Sequence[Pair]:
    """Each entry of a list column: the node that is named, and the node whose cell names it."""
    pairs: Sequence[Pair] = getattr(graph, LISTS[column])
    return pairs if column == "predecessors" else [*pairs, *((second, first) for first, second in pairs)]


def joined(*lists: str) -> str:
    return ";".join(filter(None, lists))


def _rows_of(project: Project) -> Iterator[Row]:
    """A row for each node, with the rows that give no node where they were typed, then one for each empty route."""
    graph = project.graph
    typed: dict[NodeKey | None, Cells] = {}
    loose: dict[int, list[Row]] = defaultdict(list)
    for faulty in project.faulty_rows:
        cells = _in_present_columns(faulty.cells, graph)
        if faulty.node in graph.node:
            typed[faulty.node] = cells
        else:
            named = dict(zip(("task", "route"), faulty.node or (), strict=False))
            is_placed = faulty.place is not None and 0 <= faulty.place < len(graph.nodes)
            loose[faulty.place or 0 if is_placed else len(graph.nodes)].append(Row("", None, {**named, **cells}))
    for place, (key, node) in enumerate(graph.node.items()):
        yield from loose.get(place, ())
        yield Row("", node, typed.get(key, {}))
    yield from loose[len(graph.nodes)]
    for name, routes in graph.routes.items():
        yield from (Row("", None, {"subassembly": name, "route": route}) for route in routes if not routes[route])


def _in_present_columns(cells: Cells, graph: SGraph) -> Cells:
    """A time that was typed before there were product models is the time of each."""
    spread = dict.fromkeys(time_keys(graph), cells["time"]) if "time" in cells else {}
    known = all_columns(graph, "")
    return {key: text for key, text in {**spread, **cells}.items() if key in known}
