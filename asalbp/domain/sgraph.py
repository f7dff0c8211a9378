"""The S-graph: tasks, precedence arcs, and subassemblies with alternative routes."""

import hashlib
import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, fields, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, partial
from operator import attrgetter
from typing import TYPE_CHECKING, Any, NamedTuple

import networkx as nx
from immutabledict import immutabledict

from asalbp.domain.graph_faults import graph_faults
from asalbp.domain.node import Node, NodeKey
from asalbp.errors import InputError

if TYPE_CHECKING:
    import pandas as pd

MAX_TASKS = 5_000
MAX_NODES = 20_000
MAX_ARCS = 200_000
MAX_PAIRS = 10_000  # kept together or apart
MAX_MEASURES = 20
MAX_MODELS = 20


Arc = tuple[NodeKey, NodeKey]
Pair = tuple[NodeKey, NodeKey]  # with no direction

# The fields of SGraph that join two nodes. Whatever renames, copies or deletes nodes must treat them all.
PAIR_FIELDS = ("arcs", "together", "apart")
# Fields of Node and SGraph that have no bearing on which lines are valid.
_DESCRIPTIVE = ("name", "unit", "current_station", "station_names", "omissions")
_NO_NAMES: Mapping[int, str] = immutabledict()


def _time(node: Node) -> Decimal:
    return node.time


class Subassembly(NamedTuple):
    name: str
    routes: tuple[str, ...]


@dataclass(frozen=True)
class SGraph:
    """A valid, immutable S-graph. Building an invalid one raises InputError with every fault.

    `subassemblies`, `measures` and `models` need only be given for their order, or for those that no node names:
    the others are added. Arcs and pairs are kept once each, ordered by their nodes. `unit` is the unit of time, or ""
    if unknown. `omissions` tell what the graph's file stated and the graph does not hold.
    """

    nodes: tuple[Node, ...] = ()
    arcs: tuple[Arc, ...] = ()
    subassemblies: tuple[Subassembly, ...] = ()
    unit: str = ""
    together: tuple[Pair, ...] = ()
    apart: tuple[Pair, ...] = ()
    measures: tuple[str, ...] = ()
    models: tuple[str, ...] = ()
    station_names: Mapping[int, str] = _NO_NAMES  # of the current stations
    omissions: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        put = partial(object.__setattr__, self)
        put("nodes", nodes := tuple(self.nodes))
        put("subassemblies", self._all_subassemblies())
        put("measures", tuple(dict.fromkeys([*self.measures, *(name for node in nodes for name in node.measures)])))
        put("models", tuple(dict.fromkeys([*self.models, *(name for node in nodes for name in node.model_times)])))
        put("omissions", tuple(self.omissions))
        tasks, pairs = len({node.task for node in nodes}), len(self.together) + len(self.apart)
        check_size(tasks, len(nodes), len(self.arcs), pairs, len(self.measures), len(self.models))
        today = {node.task: node.current_station for node in nodes if node.current_station}
        if today or self.models:
            put("nodes", tuple(self._completed(node, today) for node in nodes))
        if faults := list(graph_faults(self)):
            raise InputError(*faults)
        used = set(today.values())
        put("station_names", immutabledict(sorted(named for named in self.station_names.items() if named[0] in used)))
        keys = list(self.node)
        row = {key: position for position, key in enumerate(keys)}
        for name in PAIR_FIELDS:
            rows = ((row[second], row[first]) for first, second in getattr(self, name))
            ordered = sorted(set(rows) if name == "arcs" else {(max(pair), min(pair)) for pair in rows})
            put(name, tuple((keys[first], keys[second]) for second, first in ordered))
        if not nx.is_directed_acyclic_graph(self.digraph):
            raise InputError(*(f"these tasks form a cycle: {spell_cycle(cycle)}" for cycle in cycles(self.digraph)))

    def __getstate__(self) -> dict[str, Any]:
        # The cached views are far larger than the data, and quick to rebuild.
        return {field.name: getattr(self, field.name) for field in fields(self)}

    def to_dataframe(self) -> "pd.DataFrame":
        """The rows of its instance CSV, which `asalbp.read` takes back."""
        from asalbp.views.notebook import graph_frame

        return graph_frame(self)

    def to_networkx(self) -> nx.DiGraph:
        """A new graph of its nodes and arcs. A node is called by its task, or in a route `task@route`."""
        from asalbp.views.notebook import graph_network

        return graph_network(self)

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
        """Equal for graphs that have the same lines, whatever the order of their parts and the names of their tasks."""
        parts = {field.name: getattr(self, field.name) for field in fields(self) if field.name not in _DESCRIPTIVE}
        of_node = attrgetter(*(field.name for field in fields(Node) if field.name not in _DESCRIPTIVE))
        parts["nodes"] = [
            [sorted(value.items()) if type(value) is immutabledict else value for value in of_node(node)]
            for node in self.nodes
        ]
        parts["subassemblies"] = [(name, sorted(routes)) for name, routes in self.subassemblies]
        parts |= {name: [sorted(pair) for pair in parts[name]] for name in PAIR_FIELDS if name != "arcs"}
        spelled = [sorted(map(ascii, part)) if isinstance(part, list | tuple) else part for part in parts.values()]
        return hashlib.sha256(ascii(spelled).encode()).hexdigest()[:24]

    @cached_property
    def current_stations(self) -> Mapping[str, int]:
        """Where each task is done today; empty if the graph does not say."""
        return {node.task: node.current_station for node in self.nodes if node.current_station}

    @cached_property
    def most_copies(self) -> int:
        return max((node.max_copies for node in self.nodes), default=1)

    @cached_property
    def task_names(self) -> Mapping[str, str]:
        """What a message calls each task: its name, with its id where the name is missing or shared."""
        names = {node.task: node.name for node in reversed(self.nodes) if node.name}
        uses = Counter(names.values())
        named = {task: name if uses[name] == 1 else f"{name} (task {task})" for task, name in names.items()}
        return {task: named.get(task, f"task {task}") for task in self.tasks}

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

    def bottleneck(
        self, fixed_routes: Mapping[str, str] | None = None, length: Callable[[Node], Decimal | Fraction] = _time
    ) -> Node | None:
        """The longest node that no choice of routes avoids; None if no task need be performed."""
        fixed = fixed_routes or {}
        unavoidable = [node for node in self.nodes if not node.route]
        for name, routes in self.routes.items():
            allowed = [routes[fixed[name]]] if name in fixed else list(routes.values())
            if all(allowed):
                unavoidable.append(min((max(nodes, key=length) for nodes in allowed), key=length))
        return max(unavoidable, key=length, default=None)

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

    def _completed(self, node: Node, today: Mapping[str, int]) -> Node:
        """With a time for each model, which is its one time if it had only that, and with its task's station."""
        station = node.current_station or today.get(node.task)
        if tuple(node.model_times) == self.models and station == node.current_station:
            return node
        missing = Decimal(0) if node.model_times else node.time
        times = {model: node.model_times.get(model, missing) for model in self.models}
        return replace(node, model_times=times, current_station=station)


def check_size(
    tasks: int = 0, nodes: int = 0, arcs: int = 0, pairs: int = 0, measures: int = 0, models: int = 0
) -> None:
    """Refuse a graph past the limits. Readers call it early, before they build anything large."""
    for count, limit, what in (
        (tasks, MAX_TASKS, "tasks"),
        (nodes, MAX_NODES, "nodes"),
        (arcs, MAX_ARCS, "arcs"),
        (pairs, MAX_PAIRS, "pairs of tasks kept together or apart"),
        (measures, MAX_MEASURES, "measures"),
        (models, MAX_MODELS, "product models"),
    ):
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
