"""A graph in a project file. Positions stand beside their nodes, and pairs name nodes by their index."""

from functools import lru_cache
from typing import Any

from asalbp.domain.node import Node, NodeKey, station_runs
from asalbp.domain.sgraph import PAIR_FIELDS, Pair, SGraph, Subassembly, check_size
from asalbp.files.formats.project_records import Writer, saved_fields
from asalbp.files.formats.project_schema import Route, damaged
from asalbp.project import Point, Positions, RouteKey, Spot


def graph_record(writer: Writer, graph: SGraph, positions: Positions) -> dict[str, Any]:
    def node_record(node: Node, point: Point | None) -> dict[str, Any]:
        runs = station_runs(node.allowed_stations) if node.allowed_stations else None
        return writer.record(node, allowed_stations=runs, position=_floats(point))

    def box_record(box: Subassembly) -> dict[str, Any]:
        routes = (Route(name, _floats(positions.get(RouteKey(box.name, name)))) for name in box.routes)
        return writer.record(box, routes=list(map(writer.record, routes)))

    index = {key: place for place, key in enumerate(graph.node)}
    placed = ((node, positions.get(key)) for key, node in graph.node.items())
    return writer.record(
        graph,
        nodes=writer.encoded("nodes" if positions else "unplaced nodes", placed, node_record),
        subassemblies=[box_record(box) for box in graph.subassemblies] or None,
        **{name: [(index[one], index[other]) for one, other in getattr(graph, name)] or None for name in PAIR_FIELDS},
    )


def _floats(point: Point | None) -> Point | None:
    """Always floats, so that a project that is opened and saved again gives the same text."""
    return (float(point[0]), float(point[1])) if point else None


def read_graph(record: Any) -> SGraph:
    _check_size(record)
    nodes = tuple(map(_node, record.nodes))
    keys = [node.key for node in nodes]
    boxes = tuple(
        Subassembly(**saved_fields(box, "routes"), routes=tuple(route.name for route in box.routes))
        for box in record.subassemblies or ()
    )
    pairs: dict[str, Any] = {name: _pairs(getattr(record, name) or [], keys, name) for name in PAIR_FIELDS}
    others = saved_fields(record, "nodes", "subassemblies", *PAIR_FIELDS)
    return SGraph(nodes, subassemblies=boxes, **(others | pairs))


def read_positions(record: Any, graph: SGraph) -> dict[Spot, Point]:
    positions: dict[Spot, Point] = {
        key: node.position for key, node in zip(graph.node, record.nodes, strict=True) if node.position
    }
    for box in record.subassemblies or ():
        for route in box.routes:
            if route.position and not graph.routes[box.name][route.name]:
                positions[RouteKey(box.name, route.name)] = route.position
    return positions


def _check_size(record: Any) -> None:
    """Before anything large is built."""
    nodes = record.nodes
    check_size(
        tasks=len({node.task for node in nodes}),
        nodes=len(nodes),
        arcs=len(record.arcs or ()),
        pairs=len(record.together or ()) + len(record.apart or ()),
        measures=len({name for node in nodes for name in node.measures or ()}.union(record.measures or ())),
        models=len({name for node in nodes for name in node.model_times or ()}.union(record.models or ())),
    )


def _node(record: Any) -> Node:
    runs = record.allowed_stations or ()
    ends = [end for run in runs for end in run]
    if ends != sorted(ends):
        raise damaged(f"the allowed stations of task {record.task} are not in rising order")
    return Node(**saved_fields(record, "position", "allowed_stations"), allowed_stations=_stations(runs))


@lru_cache(maxsize=64)
def _stations(runs: tuple[tuple[int, int], ...]) -> tuple[int, ...]:
    return tuple(station for first, last in runs for station in range(first, last + 1))


def _pairs(saved: list[tuple[int, int]], keys: list[NodeKey], field: str) -> tuple[Pair, ...]:
    if stray := next((pair for pair in saved if max(pair) >= len(keys)), None):
        raise damaged(f"{list(stray)} in {field} names a node that does not exist")
    return tuple((keys[first], keys[second]) for first, second in saved)
