"""The S-graph: tasks, precedence arcs, and subassemblies with alternative routes."""

import hashlib
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple

import networkx as nx

from asalbp.domain.times import to_time
from asalbp.errors import InputError

MAX_TASKS = 5_000
MAX_NODES = 20_000
MAX_ARCS = 200_000


class NodeKey(NamedTuple):
    """A task in one route; the route is "" for a common task."""

    task: str
    route: str = ""

    def __str__(self) -> str:
        return f"{self.task}@{self.route}" if self.route else self.task


Arc = tuple[NodeKey, NodeKey]


@dataclass(frozen=True, slots=True)
class Node:
    """A task as one route performs it, or a common task, which has no subassembly and no route."""

    task: str
    time: Decimal
    subassembly: str = ""
    route: str = ""
    name: str = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "time", to_time(self.time, f"task {self.task}: the time"))

    @property
    def key(self) -> NodeKey:
        return NodeKey(self.task, self.route)

    def excludes(self, other: "Node") -> bool:
        """Whether the two lie in different routes of one subassembly, so that no line performs both."""
        return self.subassembly == other.subassembly and self.route != other.route


class Subassembly(NamedTuple):
    name: str
    routes: tuple[str, ...]


@dataclass(frozen=True)
class SGraph:
    """A valid, immutable S-graph. Building an invalid one raises InputError with every fault.

    `subassemblies` need only be given for the order of routes or for empty routes: those that the nodes name
    are added. Arcs are kept once each, ordered by their nodes. `unit` is the unit of time, or "" if unknown.
    """

    nodes: tuple[Node, ...] = ()
    arcs: tuple[Arc, ...] = ()
    subassemblies: tuple[Subassembly, ...] = ()
    unit: str = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "nodes", tuple(self.nodes))
        object.__setattr__(self, "subassemblies", self._all_subassemblies())
        check_size(len({node.task for node in self.nodes}), len(self.nodes), len(self.arcs))
        if faults := [*self._route_faults(), *self._node_faults(), *self._arc_faults()]:
            raise InputError(*faults)
        keys = list(self.node)
        row = {key: position for position, key in enumerate(keys)}
        pairs = sorted({(row[after], row[before]) for before, after in self.arcs})
        object.__setattr__(self, "arcs", tuple((keys[before], keys[after]) for after, before in pairs))
        if not nx.is_directed_acyclic_graph(self.digraph):
            raise InputError(*(f"these tasks form a cycle: {spell_cycle(cycle)}" for cycle in cycles(self.digraph)))

    def __getstate__(self) -> dict[str, Any]:
        # The cached views are far larger than the data, and quick to rebuild.
        return {field.name: getattr(self, field.name) for field in fields(self)}

    @cached_property
    def node(self) -> Mapping[NodeKey, Node]:
        return {node.key: node for node in self.nodes}

    @cached_property
    def tasks(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(node.task for node in self.nodes))

    @cached_property
    def digraph(self) -> nx.DiGraph:
        """The nodes' keys and the arcs as a frozen networkx graph."""
        digraph = nx.DiGraph()
        digraph.add_nodes_from(self.node)
        digraph.add_edges_from(self.arcs)
        return nx.freeze(digraph)

    @cached_property
    def order(self) -> tuple[NodeKey, ...]:
        """Every node after its predecessors, and otherwise in the order given."""
        row = {key: position for position, key in enumerate(self.node)}
        return tuple(nx.lexicographical_topological_sort(self.digraph, key=row.__getitem__))

    @cached_property
    def routes(self) -> Mapping[str, Mapping[str, tuple[Node, ...]]]:
        """The nodes of each route of each subassembly: `routes[subassembly][route]`."""
        members: dict[str, dict[str, list[Node]]] = {
            name: {route: [] for route in routes} for name, routes in self.subassemblies
        }
        for node in self.nodes:
            if node.route:
                members[node.subassembly][node.route].append(node)
        return {name: {route: tuple(nodes) for route, nodes in routes.items()} for name, routes in members.items()}

    @cached_property
    def fingerprint(self) -> str:
        """Equal for graphs with the same tasks, times, routes and arcs, whatever their order and task names."""
        nodes = sorted((node.task, str(node.time), node.subassembly, node.route) for node in self.nodes)
        routes = sorted((name, sorted(routes)) for name, routes in self.subassemblies)
        arcs = sorted((*before, *after) for before, after in self.arcs)
        return hashlib.sha256(ascii((nodes, routes, arcs)).encode()).hexdigest()[:24]

    @property
    def route_combinations(self) -> int:
        return math.prod(len(subassembly.routes) for subassembly in self.subassemblies)

    def route_work(self, subassembly: str, route: str) -> Decimal:
        return sum((node.time for node in self.routes[subassembly][route]), Decimal(0))

    def lightest_routes(self) -> dict[str, str]:
        """The route with the least work in each subassembly; the first of equals."""
        return {
            name: min((self.route_work(name, route), place, route) for place, route in enumerate(routes))[2]
            for name, routes in self.subassemblies
        }

    def work_range(self) -> tuple[Decimal, Decimal]:
        """The total work with the lightest routes and with the heaviest."""
        common = sum((node.time for node in self.nodes if not node.route), Decimal(0))
        works = [[self.route_work(name, route) for route in routes] for name, routes in self.subassemblies]
        return common + sum(map(min, works)), common + sum(map(max, works))

    def performed(self, routes: Mapping[str, str]) -> dict[str, Node]:
        """Each task that is performed when these routes are chosen, with its node."""
        return {node.task: node for node in self.nodes if not node.route or routes[node.subassembly] == node.route}

    def bottleneck(self, fixed_routes: Mapping[str, str] | None = None) -> Node | None:
        """The node whose time is the shortest cycle time that works; None if no task need be performed."""
        fixed = fixed_routes or {}
        unavoidable = [node for node in self.nodes if not node.route]
        for name, routes in self.routes.items():
            allowed = [routes[fixed[name]]] if name in fixed else list(routes.values())
            if all(allowed):
                unavoidable.append(min((max(nodes, key=_time) for nodes in allowed), key=_time))
        return max(unavoidable, key=_time, default=None)

    def shortest_cycle_time(self, fixed_routes: Mapping[str, str] | None = None) -> Decimal:
        node = self.bottleneck(fixed_routes)
        return node.time if node else Decimal(0)

    def _all_subassemblies(self) -> tuple[Subassembly, ...]:
        routes: dict[str, dict[str, None]] = {}
        for name, declared in self.subassemblies:
            routes.setdefault(name, {}).update(dict.fromkeys(declared))
        for node in self.nodes:
            if node.subassembly and node.route:
                routes.setdefault(node.subassembly, {})[node.route] = None
        return tuple(Subassembly(name, tuple(names)) for name, names in routes.items())

    def _route_faults(self) -> Iterator[str]:
        for name, routes in self.subassemblies:
            if not name.strip():
                yield "a subassembly has no name"
            if not routes:
                yield f"subassembly {name} has no route"
            if not all(route.strip() for route in routes):
                yield f"a route of subassembly {name} has no name"

    def _node_faults(self) -> Iterator[str]:
        home: dict[str, str] = {}
        seen: set[NodeKey] = set()
        for node in self.nodes:
            if not node.task.strip():
                yield "a task has no id"
            elif bool(node.subassembly) != bool(node.route):
                yield f"task {node.task} needs both a subassembly and a route, or neither"
            elif home.setdefault(node.task, node.subassembly) != node.subassembly:
                places = [
                    f"in subassembly {name}" if name else "common" for name in (home[node.task], node.subassembly)
                ]
                yield f"task {node.task} cannot be both {places[0]} and {places[1]}"
            elif node.key in seen:
                yield f"task {node.task} appears twice" + (f" in route {node.route}" if node.route else "")
            seen.add(node.key)

    def _arc_faults(self) -> Iterator[str]:
        for before, after in self.arcs:
            if before not in self.node or after not in self.node:
                yield f"the arc from {before} to {after} names a task that does not exist"
            elif self.node[before].excludes(self.node[after]):
                yield f"the arc from {before} to {after} joins two routes of {self.node[before].subassembly}"


def check_size(tasks: int = 0, nodes: int = 0, arcs: int = 0) -> None:
    """Refuse a graph past the limits. Readers call it early, before they build anything large."""
    for count, limit, what in ((tasks, MAX_TASKS, "tasks"), (nodes, MAX_NODES, "nodes"), (arcs, MAX_ARCS, "arcs")):
        if count > limit:
            raise InputError(f"the graph has {count:,} {what}; the limit is {limit:,}")


def cycles(digraph: nx.DiGraph) -> Iterator[list[NodeKey]]:
    """One cycle from each knot of the graph, starting at the knot's earliest node."""
    row = {key: position for position, key in enumerate(digraph)}
    for knot in nx.strongly_connected_components(digraph):
        first = min(knot, key=row.__getitem__)
        if closing := [key for key in digraph.predecessors(first) if key in knot]:
            yield nx.shortest_path(digraph.subgraph(knot), first, closing[0])


def spell_cycle(cycle: list[NodeKey]) -> str:
    return " → ".join(map(str, [*cycle, cycle[0]]))


def _time(node: Node) -> Decimal:
    return node.time
