"""Writing the instance CSV, so that reading it gives the same graph and no cell is a formula."""

import csv
import io
from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Iterator

from asalbp.domain.sgraph import Node, NodeKey, SGraph
from asalbp.domain.times import format_time
from asalbp.files.cells.escapes import escaped
from asalbp.files.cells.ids import id_cell, loose
from asalbp.files.cells.time_cells import unit_named
from asalbp.files.cells.words import means_common
from asalbp.files.tables.table import INSTANCE_HEADER

Home = tuple[str, str]


def to_csv(graph: SGraph) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    unit = [escaped(graph.unit, always=unit_named(graph.unit) not in ("", graph.unit))] if graph.unit else []
    writer.writerow([*INSTANCE_HEADER, *["unit"] * len(unit)])
    homes, predecessors = _home_cells(graph), predecessor_cells(graph)
    for row in _rows(graph):
        if isinstance(row, Node):
            cells = [id_cell(row.task), format_time(row.time), predecessors[row.key]]
            writer.writerow([*cells, *homes[row.subassembly, row.route], escaped(row.name), *unit])
        else:
            writer.writerow(["", "", "", *homes[row], "", *unit])
    return text.getvalue()


def predecessor_cells(graph: SGraph) -> dict[NodeKey, str]:
    """Each node's list: `p` where every node of p that can be performed with it precedes it, or else `p@route`."""
    ids, homes = {task: id_cell(task) for task in graph.tasks}, _home_cells(graph)
    node_count = Counter(node.task for node in graph.nodes)
    before: dict[NodeKey, dict[str, list[Node]]] = {key: defaultdict(list) for key in graph.node}
    for earlier, later in graph.arcs:
        before[later][earlier.task].append(graph.node[earlier])

    def words(node: Node) -> Iterator[str]:
        for task, nodes in before[node.key].items():
            if len(nodes) == node_count[task] or nodes[0].subassembly == node.subassembly:
                yield ids[task]
            else:
                yield from (f"{ids[task]}@{homes[other.subassembly, other.route][1]}" for other in nodes)

    return {node.key: ";".join(words(node)) for node in graph.nodes}


def _home_cells(graph: SGraph) -> dict[Home, Home]:
    cells = {("", ""): ("", "")}
    subassemblies = _label_cells(graph.routes)
    for name, routes in graph.subassemblies:
        cells.update({(name, route): (subassemblies[name], cell) for route, cell in _label_cells(routes).items()})
    return cells


def _label_cells(labels: Iterable[str]) -> dict[str, str]:
    alike = Counter(map(loose, labels))
    return {
        label: escaped(label, always=True) if alike[loose(label)] > 1 or means_common(label) else id_cell(label)
        for label in labels
    }


def _rows(graph: SGraph) -> Iterator[Node | Home]:
    """The nodes in their order, and a row for each empty route.

    Routes are read in the order in which they first appear, so a route's first node moves up if it must.
    """
    waiting = {name: deque(routes) for name, routes in graph.subassemblies}
    unopened = deque(waiting)
    written: set[NodeKey] = set()
    opened: set[Home] = set()

    def open_next_route(name: str) -> Node | Home:
        route = waiting[name].popleft()
        opened.add((name, route))
        nodes = graph.routes[name][route]
        written.update(node.key for node in nodes[:1])
        return nodes[0] if nodes else (name, route)

    for node in graph.nodes:
        while node.route and (node.subassembly, node.route) not in opened:
            is_unopened = len(waiting[node.subassembly]) == len(graph.routes[node.subassembly])
            yield open_next_route(unopened.popleft() if is_unopened else node.subassembly)
        if node.key not in written:
            yield node
    for name, routes in waiting.items():
        while routes:
            yield open_next_route(name)
