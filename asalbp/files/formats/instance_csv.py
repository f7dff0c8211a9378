"""Writing the instance CSV, so that reading it gives the same graph and no cell is a formula."""

import csv
import io
from collections import Counter, defaultdict, deque
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from functools import partial

from asalbp.domain.sgraph import Arc, Node, NodeKey, SGraph
from asalbp.domain.times import format_time
from asalbp.files.cells.escapes import escaped
from asalbp.files.cells.ids import id_cell, loose
from asalbp.files.cells.stations import stations_cell
from asalbp.files.cells.time_cells import unit_named
from asalbp.files.cells.words import means_common
from asalbp.files.sheets.grid import ERROR_CELL
from asalbp.files.tables.headings import STATION_NAME_HEADING, exact_name

Home = tuple[str, str]
Cell = str | int | Decimal


def to_csv(graph: SGraph) -> str:
    text = io.StringIO()
    header, rows = instance_table(graph)
    spelled = ([format_time(cell) if isinstance(cell, Decimal) else cell for cell in row] for row in rows)
    csv.writer(text, lineterminator="\n").writerows([header, *spelled])
    return text.getvalue()


def instance_table(graph: SGraph) -> tuple[list[str], list[list[Cell]]]:
    """The header and the rows. Times and measures are Decimals, counts are ints, and an empty cell is ""."""
    homes, columns = _home_cells(graph), _columns(graph)
    unit = escaped(graph.unit, always=unit_named(graph.unit) not in ("", graph.unit))
    header = [*columns, *["unit"] * bool(unit)]
    rows = []
    for row in _rows(graph):
        cells = {name: cell(row) for name, cell in columns.items()} if isinstance(row, Node) else {}
        cells["subassembly"], cells["route"] = homes[(row.subassembly, row.route) if isinstance(row, Node) else row]
        cells["unit"] = unit
        rows.append([cells.get(name, "") for name in header])
    return header, rows


def _columns(graph: SGraph) -> dict[str, Callable[[Node], Cell]]:
    """How to write each column that the graph uses. The cells of the subassembly and the route are made apart."""
    predecessors, together, apart = (pair_cells(graph, pairs) for pairs in (graph.arcs, graph.together, graph.apart))
    optional: dict[str, Callable[[Node], Cell]] = {
        "allowed_stations": lambda node: stations_cell(node.allowed_stations),
        "same_station_as": lambda node: together[node.key],
        "apart_from": lambda node: apart[node.key],
        "station_type": lambda node: _type_cell(node.station_type),
        "max_copies": lambda node: node.max_copies if node.max_copies > 1 else "",
        "current_station": lambda node: node.current_station or "",
        STATION_NAME_HEADING: lambda node: escaped(graph.station_names.get(node.current_station or 0, "")),
    }
    models = {_heading("time", model): partial(_model_time, model) for model in graph.models}
    return {
        "task": lambda node: id_cell(node.task),
        **(models or {"time": lambda node: node.time}),
        "predecessors": lambda node: predecessors[node.key],
        "subassembly": lambda node: "",
        "route": lambda node: "",
        "name": lambda node: escaped(node.name),
        **{name: cell for name, cell in optional.items() if any(map(cell, graph.nodes))},
        **{_heading("measure", measure): partial(_measure, measure) for measure in graph.measures},
    }


def _heading(prefix: str, name: str) -> str:
    is_misread = exact_name(f"{prefix}:{name}") != name or (prefix == "time" and bool(unit_named(name)))
    return f"{prefix}:{escaped(name, always=is_misread)}"


def _type_cell(text: str) -> str:
    return escaped(text, always=not text.strip("-–—") or bool(ERROR_CELL.fullmatch(text)))


def _model_time(model: str, node: Node) -> Cell:
    return node.model_times[model]


def _measure(measure: str, node: Node) -> Cell:
    return node.measures.get(measure, "")


def pair_cells(graph: SGraph, pairs: Iterable[Arc]) -> dict[NodeKey, str]:
    """For each node, the list of those that come first in its arcs or pairs.

    It says `p` where that holds for every node of p that can be performed with it, and otherwise `p@route`.
    """
    if not (pairs := list(pairs)):
        return dict.fromkeys(graph.node, "")
    ids, homes = {task: id_cell(task) for task in graph.tasks}, _home_cells(graph)
    node_count = Counter(node.task for node in graph.nodes)
    before: dict[NodeKey, dict[str, list[Node]]] = {key: defaultdict(list) for key in graph.node}
    for earlier, later in pairs:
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
