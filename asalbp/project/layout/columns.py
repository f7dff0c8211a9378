"""The column of each node: every arc points to the right, and a subassembly keeps together where it can."""

import math
from collections.abc import Collection, Hashable, Iterable, Mapping

import networkx as nx

from asalbp.domain.sgraph import NodeKey, SGraph


def columns(graph: SGraph, collapsed: Collection[str] = ()) -> dict[NodeKey, int]:
    """A subassembly counts as one wide task, unless the order of work leaves it and comes back to it."""
    knots = [knot for knot in nx.strongly_connected_components(_contracted(graph, graph.routes)) if len(knot) > 1]
    tangled = set().union(*knots)
    whole = {name: routes for name, routes in graph.routes.items() if name not in tangled}
    inner: dict[Hashable, int] = {}
    widths: dict[Hashable, int] = {}
    for name, routes in whole.items():
        for nodes in routes.values():
            layers = _layers(_part(graph, [node.key for node in nodes]), {})
            inner |= layers
            widths[name] = max(widths.get(name, 1), 1 + max(layers.values(), default=0))
    outer = _layers(_contracted(graph, whole), widths | dict.fromkeys(collapsed, 1))
    return {
        key: outer[node.subassembly] + inner[key] if key in inner else outer[key] for key, node in graph.node.items()
    }


def _part(graph: SGraph, keys: list[NodeKey]) -> nx.DiGraph:
    # Unlike a subgraph view, this keeps the order of the keys, and with it the same layout in every run.
    part = nx.DiGraph()
    part.add_nodes_from(keys)
    part.add_edges_from([(key, after) for key in keys for after in graph.digraph[key] if after in part])
    return part


def _contracted(graph: SGraph, subassemblies: Iterable[str]) -> nx.DiGraph:
    names = set(subassemblies)
    unit = {key: node.subassembly if node.subassembly in names else key for key, node in graph.node.items()}
    digraph = nx.DiGraph()
    digraph.add_nodes_from(unit.values())
    digraph.add_edges_from((unit[before], unit[after]) for before, after in graph.arcs if unit[before] != unit[after])
    return digraph


def _layers(digraph: nx.DiGraph, widths: Mapping[Hashable, int]) -> dict[Hashable, int]:
    """Pack to one side, then let units go back where that shortens their arcs; keep the side with shorter arcs."""
    order = list(nx.topological_sort(digraph))

    def pull_left(layer: dict[Hashable, int], units: Iterable[Hashable]) -> dict[Hashable, int]:
        for unit in units:
            layer[unit] = max((layer[before] + widths.get(before, 1) for before in digraph.pred[unit]), default=0)
        return layer

    def pull_right(layer: dict[Hashable, int], units: list[Hashable]) -> dict[Hashable, int]:
        for unit in reversed(units):
            layer[unit] = min(layer[after] for after in digraph.succ[unit]) - widths.get(unit, 1)
        return layer

    surplus = {unit: len(digraph.succ[unit]) - len(digraph.pred[unit]) for unit in order}
    early = pull_left({}, order)
    late = pull_right(dict(early), [unit for unit in order if digraph.succ[unit]])
    pull_right(early, [unit for unit in order if surplus[unit] > 0 or _feeds(digraph, unit)])
    pull_left(late, [unit for unit in order if surplus[unit] < 0])
    layer = min(early, late, key=lambda layer: sum(layer[after] - layer[before] for before, after in digraph.edges))
    unjoined = [unit for unit in nx.isolates(digraph) if unit not in widths]
    across = max(1 + max(layer.values(), default=0), math.isqrt(len(unjoined)))
    layer.update((unit, place % across) for place, unit in enumerate(unjoined))
    return layer


def _feeds(digraph: nx.DiGraph, unit: Hashable) -> bool:
    """Whether the unit is on a side branch, which reads best next to the task that it feeds."""
    return bool(digraph.succ[unit]) and all(len(digraph.succ[before]) == 1 for before in digraph.pred[unit])
