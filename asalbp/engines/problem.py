"""The question as engines see it: numbered nodes and routes, and whole-number times."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

COMMON = -1


class Plan(NamedTuple):
    """A line in the engines' numbering: a route for each subassembly, and each station's nodes."""

    routes: tuple[int, ...]
    stations: tuple[tuple[int, ...], ...]

    @classmethod
    def of(cls, routes: Iterable[int], stations: Iterable[Iterable[int]]) -> "Plan":
        """Drop empty stations and put each of the others in working order."""
        ordered = (tuple(sorted(station)) for station in stations)
        return cls(tuple(routes), tuple(station for station in ordered if station))


@dataclass(frozen=True)
class Problem:
    """Every arc runs from a lower node number to a higher one. A line always exists, and every line has some work.

    Exactly one of `cycle_time` (ASALBP-1) and `stations` (ASALBP-2) is set. Routes are numbered across all
    subassemblies; those that the user ruled out, or that hold a task over the cycle time, are already gone.
    """

    times: tuple[int, ...]
    task_of: tuple[int, ...]
    route_of: tuple[int, ...]  # COMMON for a common task
    predecessors: tuple[tuple[int, ...], ...]
    alternatives: tuple[tuple[int, ...], ...]  # the routes of each subassembly
    cycle_time: int | None = None
    stations: int | None = None

    @cached_property
    def successors(self) -> tuple[tuple[int, ...], ...]:
        following: list[list[int]] = [[] for _ in self.times]
        for node, predecessors in enumerate(self.predecessors):
            for predecessor in predecessors:
                following[predecessor].append(node)
        return tuple(map(tuple, following))

    @cached_property
    def subassembly_of(self) -> dict[int, int]:
        """The subassembly of each route."""
        return {route: subassembly for subassembly, routes in enumerate(self.alternatives) for route in routes}

    @cached_property
    def members(self) -> dict[int, tuple[int, ...]]:
        """The nodes of each route, and of COMMON."""
        nodes: dict[int, list[int]] = {route: [] for route in (COMMON, *self.subassembly_of)}
        for node, route in enumerate(self.route_of):
            nodes.setdefault(route, []).append(node)
        return {route: tuple(members) for route, members in nodes.items()}

    def performed(self, routes: Iterable[int]) -> list[int]:
        """The nodes performed when these routes are chosen, in working order."""
        return sorted(node for route in (COMMON, *routes) for node in self.members[route])

    def work(self, nodes: Sequence[int]) -> int:
        return sum(map(self.times.__getitem__, nodes))

    def largest_load(self, plan: Plan) -> int:
        return max(map(self.work, plan.stations), default=0)

    def objective(self, plan: Plan) -> int:
        return len(plan.stations) if self.stations is None else self.largest_load(plan)
