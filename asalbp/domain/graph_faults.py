"""What makes an S-graph invalid, cycles aside."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from asalbp.domain.node import NodeKey

if TYPE_CHECKING:
    from asalbp.domain.sgraph import SGraph


def graph_faults(graph: "SGraph") -> Iterator[str]:
    for faults in (_route_faults, _node_faults, _arc_faults, _pair_faults, _column_faults):
        yield from faults(graph)


def _route_faults(graph: "SGraph") -> Iterator[str]:
    for name, routes in graph.subassemblies:
        if not name.strip():
            yield "a subassembly has no name"
        if not routes:
            yield f"subassembly {name} has no route"
        if not all(route.strip() for route in routes):
            yield f"a route of subassembly {name} has no name"


def _node_faults(graph: "SGraph") -> Iterator[str]:
    home: dict[str, str] = {}
    seen: set[NodeKey] = set()
    for node in graph.nodes:
        if not node.task.strip():
            yield "a task has no id"
        elif bool(node.subassembly) != bool(node.route):
            yield f"task {node.task} needs both a subassembly and a route, or neither"
        elif home.setdefault(node.task, node.subassembly) != node.subassembly:
            places = [f"in subassembly {name}" if name else "common" for name in (home[node.task], node.subassembly)]
            yield f"task {node.task} cannot be both {places[0]} and {places[1]}"
        elif node.key in seen:
            yield f"task {node.task} appears twice" + (f" in route {node.route}" if node.route else "")
        seen.add(node.key)


def _arc_faults(graph: "SGraph") -> Iterator[str]:
    for before, after in graph.arcs:
        if before not in graph.node or after not in graph.node:
            yield f"the arc from {before} to {after} names a task that does not exist"
        elif graph.node[before].excludes(graph.node[after]):
            yield f"the arc from {before} to {after} joins two routes of {graph.node[before].subassembly}"


def _pair_faults(graph: "SGraph") -> Iterator[str]:
    for pairs, relation in ((graph.together, "together with"), (graph.apart, "apart from")):
        for first, second in pairs:
            if first not in graph.node or second not in graph.node:
                yield f"task {first} cannot be kept {relation} {second}: one of them does not exist"
            elif first == second:
                yield f"task {first} cannot be kept {relation} itself"
            elif graph.node[first].excludes(graph.node[second]):
                where = graph.node[first].subassembly
                yield f"task {first} cannot be kept {relation} {second}: they are in two routes of {where}"


def _column_faults(graph: "SGraph") -> Iterator[str]:
    for names, what in ((graph.measures, "measure"), (graph.models, "product model")):
        if not all(name.strip() for name in names):
            yield f"a {what} has no name"
    today: dict[str, int | None] = {}
    for node in graph.nodes:
        if today.setdefault(node.task, node.current_station) != node.current_station:
            yield f"task {node.task} has two current stations, {today[node.task]} and {node.current_station}"
