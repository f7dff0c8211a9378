"""Test instances, as in section 3 of the paper: a plain precedence graph, with alternatives added at random."""

import random
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import count, cycle, pairwise, product
from typing import NamedTuple

from asalbp.domain.question import whole_number
from asalbp.domain.sgraph import Arc, Node, NodeKey, SGraph, check_size
from asalbp.errors import InputError

# A changed time is within this share of the original.
_SPREAD = 0.3


class _Route(NamedTuple):
    """The tasks that stand in for a group. `entry` and `exit` say where each original task's outer arcs now go."""

    nodes: list[Node]
    arcs: list[Arc]
    entry: dict[NodeKey, NodeKey]
    exit: dict[NodeKey, NodeKey]


def add_alternatives(graph: SGraph, routes: Sequence[int] = (2, 3), *, tasks: int = 4, seed: int = 0) -> SGraph:
    """A copy of a plain graph with a subassembly for each number in `routes`, which has that many routes.

    Each subassembly takes `tasks` neighbouring tasks, or fewer if the graph is small. Its route S1 is the
    original. The other routes take turns at reordering the tasks, changing their times, and bringing tasks of
    their own. No new time exceeds the graph's longest. The same seed gives the same graph.
    """
    routes = [whole_number(number, "the number of routes") for number in routes]
    tasks = whole_number(tasks, "the number of tasks in a subassembly")
    if graph.subassemblies:
        raise InputError("the graph has alternatives already; start from a plain precedence graph")
    if len(routes) > len(graph.nodes):
        raise InputError(f"{len(routes)} subassemblies need as many tasks, and the graph has {len(graph.nodes)}")
    if not routes:
        return graph
    tasks = min(tasks, len(graph.nodes) // len(routes))
    check_size(nodes=tasks * sum(routes))

    rng = random.Random(seed)
    maker = _RouteMaker(graph, rng)
    kinds = cycle((maker.reordered, maker.retimed, maker.with_own_tasks))
    nodes = dict(graph.node)
    arcs: list[Arc] = []
    entries, exits = {key: [key] for key in nodes}, {key: [key] for key in nodes}
    home: dict[NodeKey, int] = {}
    for number, group in enumerate(_groups(graph, len(routes), tasks, rng)):
        makers = [maker.original, *(next(kinds) for _ in range(routes[number] - 1))]
        made = [make(group, f"A{number + 1}", f"S{place}") for place, make in enumerate(makers, 1)]
        for key in group:
            del nodes[key]
            home[key] = number
            entries[key], exits[key] = [route.entry[key] for route in made], [route.exit[key] for route in made]
        for route in made:
            nodes |= {node.key: node for node in route.nodes}
            arcs += route.arcs
    outer = [(before, after) for before, after in graph.arcs if before not in home or home[before] != home.get(after)]
    check_size(arcs=sum(len(exits[before]) * len(entries[after]) for before, after in outer))
    arcs += [arc for before, after in outer for arc in product(exits[before], entries[after])]
    return SGraph(tuple(nodes.values()), tuple(arcs), unit=graph.unit)


def _groups(graph: SGraph, groups: int, size: int, rng: random.Random) -> Iterator[list[NodeKey]]:
    """Stretches of one working order, so that no path leaves a group and comes back into it."""
    waiting = Counter(after for _, after in graph.arcs)
    ready = [key for key in graph.node if not waiting[key]]
    rng.shuffle(ready)
    order = []
    while ready:  # depth first, which keeps linked tasks together
        order.append(ready.pop())
        successors = list(graph.digraph.successors(order[-1]))
        rng.shuffle(successors)
        waiting.subtract(successors)
        ready += [key for key in successors if not waiting[key]]
    for number, skipped in enumerate(sorted(rng.randint(0, len(order) - groups * size) for _ in range(groups))):
        yield order[skipped + number * size :][:size]


class _RouteMaker:
    def __init__(self, graph: SGraph, rng: random.Random) -> None:
        self._graph, self._rng = graph, rng
        times = [node.time for node in graph.nodes]
        self._longest = max(times)
        self._step = Decimal(1).scaleb(min(int(time.as_tuple().exponent) for time in times))
        taken = set(graph.tasks)
        self._new_ids = (task for task in map(str, count(len(taken) + 1)) if task not in taken)

    def original(self, group: list[NodeKey], subassembly: str, route: str) -> _Route:
        return self._same_shape(group, group, subassembly, route, lambda time: time)

    def retimed(self, group: list[NodeKey], subassembly: str, route: str) -> _Route:
        return self._same_shape(group, group, subassembly, route, self._varied)

    def reordered(self, group: list[NodeKey], subassembly: str, route: str) -> _Route:
        """The tasks swap places in the graph, and their times change with the process."""
        shuffled = group[:]
        while len(group) > 1 and shuffled == group:
            self._rng.shuffle(shuffled)
        return self._same_shape(group, shuffled, subassembly, route, self._varied)

    def with_own_tasks(self, group: list[NodeKey], subassembly: str, route: str) -> _Route:
        """A chain of new tasks that does about the same work."""
        length = max(1, len(group) + self._rng.randint(-1, 1))
        share = sum(self._graph.node[key].time for key in group) / Decimal(length)
        nodes = [Node(next(self._new_ids), self._varied(share), subassembly, route) for _ in range(length)]
        keys = [node.key for node in nodes]
        return _Route(nodes, list(pairwise(keys)), dict.fromkeys(group, keys[0]), dict.fromkeys(group, keys[-1]))

    def _same_shape(
        self,
        places: list[NodeKey],
        tasks: list[NodeKey],
        subassembly: str,
        route: str,
        time_for: Callable[[Decimal], Decimal],
    ) -> _Route:
        originals = [self._graph.node[key] for key in tasks]
        nodes = [replace(node, time=time_for(node.time), subassembly=subassembly, route=route) for node in originals]
        at = {place: node.key for place, node in zip(places, nodes, strict=True)}
        arcs = [(at[before], at[after]) for before, after in self._graph.digraph.out_edges(places) if after in at]
        return _Route(nodes, arcs, at, at)

    def _varied(self, time: Decimal) -> Decimal:
        factor = Decimal(self._rng.uniform(1 - _SPREAD, 1 + _SPREAD))
        return min(self._longest, (time * factor).quantize(self._step))
