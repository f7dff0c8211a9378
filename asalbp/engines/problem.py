"""The question as engines see it: numbered nodes and routes, and whole-number times."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

COMMON = -1


class Plan(NamedTuple):
    """A line in the engines' numbering: a route for each subassembly, and each station's nodes."""

    routes: tuple[int, ...]
    stations: tuple[tuple[int, ...], ...]
    copies: tuple[int, ...] = ()  # of each station; empty if each is built once

    @classmethod
    def of(cls, routes: Iterable[int], stations: Iterable[Iterable[int]]) -> "Plan":
        """Drop empty stations and put each of the others in working order. See `Problem.plan` for restricted lines."""
        ordered = (tuple(sorted(station)) for station in stations)
        return cls(tuple(routes), tuple(station for station in ordered if station))

    @property
    def station_count(self) -> int:
        """Its stations, with every copy."""
        return sum(self.copies) or len(self.stations)


class Measure(NamedTuple):
    amounts: tuple[int, ...]  # of each node
    limit: int


@dataclass(frozen=True)
class Problem:
    """Every arc runs from a lower node number to a higher one. Positions along the line count from 0.

    Exactly one of `cycle_time` (ASALBP-1) and `stations` (ASALBP-2) is set. Routes are numbered across all
    subassemblies; those that the user ruled out, or that hold a task that can never fit, are already gone.
    A plain problem always has a line, and every line has some work. Any other may have neither.

    A station built k times holds at most k cycle times of `times`, and of each of `model_times`. All those are
    multiples of every k that is allowed, so a load divided by its copies is whole.
    """

    times: tuple[int, ...]  # with product models, the mean over the demand
    task_of: tuple[int, ...]
    route_of: tuple[int, ...]  # COMMON for a common task
    predecessors: tuple[tuple[int, ...], ...]
    alternatives: tuple[tuple[int, ...], ...]  # the routes of each subassembly
    cycle_time: int | None = None
    stations: int | None = None
    allowed: Mapping[int, tuple[int, ...]] = field(default_factory=dict)  # the positions of a node; may be none
    together: tuple[tuple[int, int], ...] = ()
    apart: tuple[tuple[int, int], ...] = ()
    station_type: Mapping[int, int] = field(default_factory=dict)  # of the nodes that have one
    measures: tuple[Measure, ...] = ()
    model_times: tuple[tuple[int, ...], ...] = ()  # under an overload limit: each model's times, divided by 1 + limit
    max_copies: Mapping[int, int] = field(default_factory=dict)  # of the nodes that allow more than one
    current_station: Mapping[int, int] = field(default_factory=dict)  # restricts nothing
    current_tasks: int = 0  # the tasks of today's line, also those with no node here

    @cached_property
    def extensions(self) -> list[str]:
        """What it has beyond the paper's problem, in the user's words."""
        # A task is over the cycle time, with no copies, when the nodes that allowed them went with their routes.
        nodes = self.performed(self.subassembly_of) if self.cycle_time else ()
        is_over = any(self.times[node] > (self.cycle_time or 0) for node in nodes)
        present = {
            "allowed stations": self.allowed,
            "tasks kept together": self.together,
            "tasks kept apart": self.apart,
            "station types": self.station_type,
            "limits at a station": self.measures,
            "a limit on overload": self.model_times,
            "copies of stations": self.max_copies or is_over,
        }
        return [name for name, used in present.items() if used]

    @property
    def is_plain(self) -> bool:
        return not self.extensions

    @cached_property
    def most_copies(self) -> int:
        return max(self.max_copies.values(), default=1)

    @property
    def most_stations(self) -> int:
        """No line needs more: after the last allowed position, each task has a station of its own."""
        last = max((max(positions, default=0) for positions in self.allowed.values()), default=0)
        return last + len(set(self.task_of)) * self.most_copies

    @property
    def longest_cycle_time(self) -> int:
        """No line needs a longer one: it holds all the work."""
        return self.time_needed(range(len(self.times)))

    @property
    def worst_objective(self) -> int:
        """If no line is this good, none exists."""
        return self.most_stations if self.stations is None else self.longest_cycle_time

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

    def time_needed(self, nodes: Sequence[int]) -> int:
        """The shortest cycle time at which one copy of a station can do these nodes."""
        return max([self.work(nodes), *(sum(map(times.__getitem__, nodes)) for times in self.model_times)])

    def copies_allowed(self, nodes: Iterable[int]) -> int:
        return max((self.max_copies.get(node, 1) for node in nodes), default=1)

    def plan(self, routes: Iterable[int], stations: Iterable[Iterable[int]], cycle_time: int) -> Plan:
        """A line with the fewest copies that keep `cycle_time`, and only the empty stations that positions need."""
        loads: list[tuple[int, ...]] = []
        for load in filter(None, (tuple(sorted(station)) for station in stations)):
            if self.allowed and (windows := [set(self.allowed[node]) for node in load if node in self.allowed]):
                earliest = min((at for at in set.intersection(*windows) if at >= len(loads)), default=0)
                loads += [()] * (earliest - len(loads))
            loads.append(load)
        copies = (max(1, -(-self.time_needed(load) // max(1, cycle_time))) for load in loads)
        return Plan(tuple(routes), tuple(loads), tuple(copies) if self.max_copies else ())

    def largest_load(self, plan: Plan) -> int:
        """The shortest cycle time that the line can keep."""
        if self.is_plain:
            return max(map(self.work, plan.stations), default=0)
        copies = plan.copies or (1,) * len(plan.stations)
        return max((self.time_needed(load) // k for load, k in zip(plan.stations, copies, strict=True)), default=0)

    def objective(self, plan: Plan) -> int:
        return plan.station_count if self.stations is None else self.largest_load(plan)

    def is_line(self, plan: Plan) -> bool:
        """The engines' own quick check, in whole numbers. `evaluate` still has the last word."""
        at = {node: position for position, nodes in enumerate(plan.stations) for node in nodes}
        return (
            [self.subassembly_of[route] for route in plan.routes] == list(range(len(self.alternatives)))
            and sorted(node for nodes in plan.stations for node in nodes) == self.performed(plan.routes)
            and all(at.get(before, 0) <= at[node] for node in at for before in self.predecessors[node])
            and all(at[node] in positions for node, positions in self.allowed.items() if node in at)
            and all(at[first] == at[second] for first, second in self.together if first in at and second in at)
            and all(at[first] != at[second] for first, second in self.apart if first in at and second in at)
            and all(map(self._can_share, plan.stations))
            and all(k <= self.copies_allowed(nodes) for nodes, k in zip(plan.stations, plan.copies, strict=False))
            and (self.cycle_time is None or self.largest_load(plan) <= self.cycle_time)
            and (self.stations is None or plan.station_count <= self.stations)
        )

    def _can_share(self, nodes: Sequence[int]) -> bool:
        return len({self.station_type[node] for node in nodes if node in self.station_type}) <= 1 and all(
            sum(amounts[node] for node in nodes) <= limit for amounts, limit in self.measures
        )
