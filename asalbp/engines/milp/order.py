"""What the arcs imply while routes are still open. Sets of nodes are the bits of an integer."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from asalbp.engines.problem import COMMON, Problem


class Link(NamedTuple):
    """Arcs from one task to another: each of the nodes `before` precedes each of the nodes `after`."""

    before: tuple[int, ...]
    after: tuple[int, ...]


def links(problem: Problem) -> list[Link]:
    """The arcs, gathered by task as far as they hold in the same routes."""
    followers: dict[tuple[int, tuple[int, ...]], list[int]] = defaultdict(list)
    for node, predecessors in enumerate(problem.predecessors):
        for before in by_task(problem, predecessors):
            followers[problem.task_of[node], before].append(node)
    return [Link(before, tuple(after)) for (_, before), after in followers.items()]


def by_task(problem: Problem, nodes: Iterable[int]) -> list[tuple[int, ...]]:
    groups: dict[int, list[int]] = defaultdict(list)
    for node in sorted(nodes):
        groups[problem.task_of[node]].append(node)
    return [tuple(group) for group in groups.values()]


def reversed_problem(problem: Problem) -> Problem:
    """Every arc turned round; node k becomes node n - 1 - k."""
    last = len(problem.times) - 1
    return replace(
        problem,
        times=problem.times[::-1],
        task_of=problem.task_of[::-1],
        route_of=problem.route_of[::-1],
        predecessors=tuple(tuple(last - node for node in nodes) for nodes in reversed(problem.successors)),
    )


def bits(nodes: Iterable[int]) -> int:
    return sum(1 << node for node in nodes)


def nodes_in(mask: int) -> Iterator[int]:
    return (node for node, digit in enumerate(reversed(f"{mask:b}")) if digit == "1")


def split_by_certainty(problem: Problem, node: int, others: Iterable[int]) -> tuple[list[int], list[list[list[int]]]]:
    """Those of `others` performed whenever `node` is, and the rest by subassembly and then by route."""
    by_route: dict[int, list[int]] = defaultdict(list)
    for other in others:
        by_route[problem.route_of[other]].append(other)
    own = problem.route_of[node]
    certain = by_route.pop(COMMON, []) + by_route.pop(own, [])
    subassemblies = {problem.subassembly_of[route] for route in by_route} - {problem.subassembly_of.get(own)}
    return certain, [[by_route[route] for route in problem.alternatives[each]] for each in sorted(subassemblies)]


class Ancestry:
    """For each node, the nodes that come before it in every line that performs both."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._members = {route: bits(nodes) for route, nodes in problem.members.items()}
        self.ancestors: list[int] = []
        self._indirect: list[int] = []
        for node, predecessors in enumerate(problem.predecessors):
            self._indirect.append(self._beyond(node, predecessors))
            self.ancestors.append(self._indirect[node] | bits(predecessors))

    def is_implied(self, link: Link) -> bool:
        """Whether longer paths already order the link's nodes."""
        return all(self._indirect[after] >> before & 1 for before in link.before for after in link.after)

    def _beyond(self, node: int, predecessors: Sequence[int]) -> int:
        problem = self._problem
        certain, subassemblies = split_by_certainty(problem, node, predecessors)
        found = self._union(certain)
        for by_route in subassemblies:
            # Order carries through a subassembly only if it does in each route that could be chosen.
            routes = problem.alternatives[problem.subassembly_of[problem.route_of[max(by_route)[0]]]]
            inside = sum(self._members[route] for route in routes)
            in_every_route = -1
            for route, nodes in zip(routes, by_route, strict=True):
                in_every_route &= self._union(nodes) | (inside ^ self._members[route])
            found |= in_every_route
        return found

    def _union(self, nodes: Iterable[int]) -> int:
        found = 0
        for node in nodes:
            found |= self.ancestors[node]
        return found
