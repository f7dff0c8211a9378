"""Finds routes that do not keep the order of work as their siblings do, and the arcs that would make them."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from graphlib import TopologicalSorter

from networkx.utils import UnionFind

from asalbp.domain.sgraph import Arc, NodeKey, SGraph
from asalbp.project import RouteKey
from asalbp.project.edits.arcs import first_tasks, last_tasks, outside_neighbours
from asalbp.project.edits.parts import keys_of, routes_of


@dataclass(frozen=True)
class Gap:
    """`lost` are pairs of tasks whose order `sibling` keeps and `route` does not. Adding `arcs` closes the gap."""

    route: RouteKey
    sibling: RouteKey
    lost: tuple[Arc, ...]
    arcs: tuple[Arc, ...]


def route_gaps(graph: SGraph) -> Iterator[Gap]:
    paths = _Paths(graph)
    for name, names in graph.subassemblies:
        if len(names) > 1:
            routes = [_Route(graph, key) for key in routes_of(graph, name)]
            carriers = Counter(pair for route in routes for pair in route.carried)
            for route in routes:
                if gap := _gap(route, [other for other in routes if other is not route], carriers, paths):
                    yield gap


class _Route:
    """`carried` has each pair of outside nodes that the route puts in order, by leading from one to the other."""

    def __init__(self, graph: SGraph, key: RouteKey) -> None:
        self.graph, self.key = graph, key
        inside = dict.fromkeys(keys_of(graph, key))
        order = TopologicalSorter(
            {node: [before for before in graph.digraph.pred[node] if before in inside] for node in inside}
        )
        self.nodes = list(order.static_order())
        self.firsts, self.lasts = first_tasks(graph, key), last_tasks(graph, key)
        self.befores, self.afters = outside_neighbours(graph, key)
        self.behind: dict[NodeKey, set[NodeKey]] = {}
        for node in self.nodes:
            befores = graph.digraph.pred[node]
            self.behind[node] = set(befores).union(*(self.behind.get(before, ()) for before in befores))
        self.carried = {
            (before, after)
            for node in self.nodes
            for after in self.afters.intersection(graph.digraph.succ[node])
            for before in self.behind[node] & self.befores
            if not graph.node[before].excludes(graph.node[after])
        }

    def orders_differently(self, other: "_Route") -> bool:
        own = {(before.task, node.task) for node in self.nodes for before in self.behind[node]}
        return any((node.task, before.task) in own for node in other.nodes for before in other.behind[node])


def _gap(route: _Route, siblings: list[_Route], carriers: Counter[Arc], paths: "_Paths") -> Gap | None:
    lost = _lost_between(route, siblings, carriers, paths)
    loose = _loose_ends(route, siblings, paths)
    if not lost and not loose:
        return None
    sibling = next(other for other in siblings if lost[0] in other.carried) if lost else next(iter(loose.values()))
    arcs = list(loose) if route.nodes else list(lost)
    for before, after in lost:
        enters, leaves = before in route.befores, after in route.afters
        arcs += [(before, first) for first in route.firsts if leaves or not enters]
        arcs += [(last, after) for last in route.lasts if enters or not leaves]
    return Gap(route.key, sibling.key, tuple(lost or loose), tuple(dict.fromkeys(arcs)))


def _lost_between(route: _Route, siblings: list[_Route], carriers: Counter[Arc], paths: "_Paths") -> list[Arc]:
    """The pairs of outside nodes that a sibling puts in order, and that nothing does when this route is chosen."""
    missing = carriers.keys() - route.carried
    if missing and any(map(route.orders_differently, siblings)):
        missing -= _freed(route, missing, carriers)
    return sorted(pair for pair in missing if not paths.lead(*pair, route.key))


def _freed(route: _Route, missing: set[Arc], carriers: Counter[Arc]) -> set[Arc]:
    """The pairs that a route in another order may well give up, as it frees a side branch from a feeder.

    Either the two stay tied by pairs that a sibling carries too, or the branch is on work that waits for nothing.
    """
    ties = UnionFind()
    for before, after in route.carried:
        if carriers[before, after] > 1:
            ties.union(("before", before), ("after", after))
    feeders, fed = {before for before, _ in route.carried}, {after for _, after in route.carried}
    unfed = route.afters - fed if any(route.graph.digraph.pred[first] for first in route.firsts) else set()
    return {
        (before, after)
        for before, after in missing
        if ties["before", before] == ties["after", after] or (before in feeders and after in unfed)
    }


def _loose_ends(route: _Route, siblings: list[_Route], paths: "_Paths") -> dict[Arc, _Route]:
    """The arcs that the route's first or last tasks lack, each with a sibling that has the like.

    Work may begin with a task that waits for nothing, so the start is loose only if all its first tasks do.
    """
    pred, succ = route.graph.digraph.pred, route.graph.digraph.succ
    starts = [] if any(pred[first] for first in route.firsts) else route.firsts
    ends = [last for last in route.lasts if not succ[last]]
    loose: dict[Arc, _Route] = {}
    for sibling in siblings if starts or ends else ():
        shared = {node.task for node in sibling.nodes}
        arcs = [(before, start) for start in starts for first in sibling.firsts for before in pred[first]]
        arcs += [
            (end, after)
            for end in ends
            if ends == route.lasts or (end.task in shared and _leads_out(sibling, NodeKey(end.task, sibling.key.route)))
            for last in sibling.lasts
            for after in succ[last]
        ]
        loose = {arc: sibling for arc in arcs if not paths.lead(arc[1], arc[0], route.key)} | loose
    return dict(sorted(loose.items(), key=lambda item: item[0]))


def _leads_out(route: _Route, node: NodeKey) -> bool:
    succ = route.graph.digraph.succ
    return any(succ[last] and (last == node or node in route.behind[last]) for last in route.lasts)


class _Paths:
    def __init__(self, graph: SGraph) -> None:
        self.graph = graph

    @cached_property
    def _rank(self) -> dict[NodeKey, int]:
        return {key: place for place, key in enumerate(self.graph.order)}

    @cached_property
    def _reach(self) -> dict[NodeKey, int]:
        """Each node and all that follows it, as bits by rank."""
        reach: dict[NodeKey, int] = {}
        for key in reversed(self.graph.order):
            reach[key] = 1 << self._rank[key]
            for after in self.graph.digraph.succ[key]:
                reach[key] |= reach[after]
        return reach

    def lead(self, start: NodeKey, goal: NodeKey, chosen: RouteKey) -> bool:
        """Whether a path leads from one node to the other through no sibling of the chosen route."""
        waiting, seen, bit = [start], {start}, 1 << self._rank[goal]
        while waiting and goal not in seen:
            for after in self.graph.digraph.succ[waiting.pop()]:
                in_sibling = self.graph.node[after].subassembly == chosen.subassembly and after.route != chosen.route
                if after not in seen and self._reach[after] & bit and not in_sibling:
                    seen.add(after)
                    waiting.append(after)
        return goal in seen
