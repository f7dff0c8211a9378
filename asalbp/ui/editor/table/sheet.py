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


class GraphCells:
    """The text that a graph holds. It is slow to write, so what an edit left as it was is not written again."""

    def __init__(self) -> None:
        self._lists: tuple[object, dict[str, dict[NodeKey, str]]] = None, {}
        self._nodes: tuple[object, dict[int, tuple[Node | None, list[str]]]] = None, {}

    def of(self, graph: SGraph, nodes: Sequence[Node | None]) -> dict[str, list[str]]:
        """By column, with a row for each of the nodes."""
        columns = all_columns(graph, graph.unit)
        source = list(columns), graph.station_names
        earlier = self._nodes[1] if self._nodes[0] == source else {}
        shows = [column.show for column in columns.values()]
        rows = [earlier.get(id(node)) or (node, [show(node) if node else "" for show in shows]) for node in nodes]
        self._nodes = source, {id(row[0]): row for row in rows}
        cells = {key: [texts[place] for _, texts in rows] for place, key in enumerate(columns)}
        keys = [node and node.key for node in nodes]
        lists = self._list_cells(graph).items()
        return cells | {column: [held[key] if key else "" for key in keys] for column, held in lists}

    def _list_cells(self, graph: SGraph) -> Mapping[str, Mapping[NodeKey, str]]:
        homes = [(node.task, node.subassembly, node.route) for node in graph.nodes]
        source = homes, graph.subassemblies, [getattr(graph, name) for name in LISTS.values()]
        if (last := self._lists)[0] != source:
            last = self._lists = source, {key: pair_cells(graph, listed_pairs(graph, key)) for key in LISTS}
        return last[1]


@dataclass(frozen=True)
class Sheet:
    graph: SGraph = field(default_factory=SGraph)
    rows: Sequence[Row] = ()
    held: GraphCells = field(default_factory=GraphCells, compare=False)

    @cached_property
    def cells(self) -> dict[str, list[str]]:
        """The text of every column that the graph could show, from top to bottom."""
        cells = self.held.of(self.graph, [row.node for row in self.rows])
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
        found = list(_rows_of(project))
        earlier = {row.node.key: row for row in self.rows if row.node}
        matched = [earlier.get(node.key) if node else None for node, _ in found]
        taken = {row.id for row in matched if row}
        # A row that was renamed, or has no node, is known by its order among such rows.
        spare = [row.id for row in self.rows if row.id not in taken and (row.node or row.typed)]
        tag = secrets.token_hex(3)
        ids = iter(spare) if len(spare) == len(found) - len(taken) else (f"{tag}.{number}" for number in count())

        def row(was: Row | None, node: Node | None, typed: Cells) -> Row:
            if not (was and node):
                return Row(next(ids), node, typed)
            if typed or was.typed:
                return Row(was.id, node, self._not_overwritten(was, node, typed, project.graph))
            return was if was.node is node else Row(was.id, node)

        return Sheet(project.graph, [row(was, *now) for was, now in zip(matched, found, strict=True)], self.held)

    def _not_overwritten(self, was: Row, node: Node, typed: Cells, graph: SGraph) -> Cells:
        """A faulty cell is mended by giving it a value on the canvas too."""
        assert was.node
        old, new = all_columns(self.graph, ""), all_columns(graph, "")
        waiting = was.typed.keys() & typed.keys() if graph.unit == self.graph.unit else ()
        overwritten = {key for key in waiting if old[key].show(was.node) != new[key].show(node)}
        return {key: text for key, text in typed.items() if key not in overwritten}


def listed_pairs(graph: SGraph, column: str) -> Sequence[Pair]:
    """Each entry of a list column: the node that is named, and the node whose cell names it."""
    pairs: Sequence[Pair] = getattr(graph, LISTS[column])
    return pairs if column == "predecessors" else [*pairs, *((second, first) for first, second in pairs)]


def joined(*lists: str) -> str:
    return ";".join(filter(None, lists))


def _rows_of(project: Project) -> Iterator[tuple[Node | None, Cells]]:
    """A row for each node, with the rows that give no node where they were typed, then one for each empty route."""
    graph = project.graph
    typed: dict[NodeKey | None, Cells] = {}
    loose: dict[int, list[tuple[None, Cells]]] = defaultdict(list)
    for faulty in project.faulty_rows:
        cells = _in_present_columns(faulty.cells, graph)
        if faulty.node in graph.node:
            typed[faulty.node] = cells
        else:
            named = dict(zip(("task", "route"), faulty.node or (), strict=False))
            place = len(graph.nodes) if faulty.place is None else max(0, min(faulty.place, len(graph.nodes)))
            loose[place].append((None, {**named, **cells}))
    for place, (key, node) in enumerate(graph.node.items()):
        yield from loose.get(place, ())
        yield node, typed.get(key, {})
    yield from loose[len(graph.nodes)]
    for name, routes in graph.routes.items():
        yield from ((None, {"subassembly": name, "route": route}) for route in routes if not routes[route])


def _in_present_columns(cells: Cells, graph: SGraph) -> Cells:
    """A time that was typed before there were product models is the time of each."""
    spread = dict.fromkeys(time_keys(graph), cells["time"]) if "time" in cells else {}
    known = all_columns(graph, "")
    return {key: text for key, text in {**spread, **cells}.items() if key in known}
