"""Engine `rules`: fill one station after another by a priority rule, for a few choices of routes."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

import numpy as np

from asalbp.engines.bounds import ceil_div, lower_bound
from asalbp.engines.problem import Plan, Problem
from asalbp.engines.progress import Limits, Outcome, Progress

# Placements of a node that a run may spend. It makes the result repeatable and the run short.
_EFFORT = 60_000
_NOT_READY = np.iinfo(np.int64).max


class _Choice:
    """The plain precedence graph that a choice of routes leaves, read from the front or from the back."""

    def __init__(self, problem: Problem, routes: Sequence[int], backward: bool) -> None:
        self.routes, self.backward = routes, backward
        self.nodes = problem.performed(routes)[:: -1 if backward else 1]
        place = {node: place for place, node in enumerate(self.nodes)}
        following = problem.predecessors if backward else problem.successors
        self.successors = [[place[after] for after in following[node] if after in place] for node in self.nodes]
        self.times = [problem.times[node] for node in self.nodes]
        self.placements = 0

    @cached_property
    def followers(self) -> list[int]:
        """All that comes after each node, as a set of bits."""
        followers = [0] * len(self.nodes)
        for node in reversed(range(len(self.nodes))):
            for after in self.successors[node]:
                followers[node] |= followers[after] | 1 << after
        return followers

    def positional_weights(self) -> list[int]:
        """Each node's time with that of its followers, summed one binary digit of the times at a time."""
        digits = [
            sum((time >> digit & 1) << node for node, time in enumerate(self.times))
            for digit in range(max(self.times).bit_length())
        ]
        return [
            time + sum((followers & nodes).bit_count() << digit for digit, nodes in enumerate(digits))
            for time, followers in zip(self.times, self.followers, strict=True)
        ]

    def largest_candidates(self) -> list[int]:
        return self.times

    def most_followers(self) -> list[int]:
        return [followers.bit_count() for followers in self.followers]

    def fill(self, priorities: Sequence[int], cycle_time: int) -> Plan:
        """Give the open station the ready node of highest priority that fits, until none does."""
        self.placements += len(self.nodes)
        ranked = sorted(range(len(self.nodes)), key=priorities.__getitem__, reverse=True)
        rank = {node: rank for rank, node in enumerate(ranked)}
        waiting = [0] * len(self.nodes)
        for successors in self.successors:
            for after in successors:
                waiting[after] += 1
        ready_times = np.array([_NOT_READY if waiting[node] else self.times[node] for node in ranked], np.int64)
        stations: list[list[int]] = [[]]
        room = cycle_time
        for _ in ranked:
            best = (ready_times <= room).argmax()
            if ready_times[best] > room:
                stations.append([])
                room = cycle_time
                best = (ready_times <= room).argmax()
            node = ranked[best]
            stations[-1].append(self.nodes[node])
            room -= self.times[node]
            ready_times[best] = _NOT_READY
            for after in self.successors[node]:
                waiting[after] -= 1
                if not waiting[after]:
                    ready_times[rank[after]] = self.times[after]
        return Plan.of(self.routes, reversed(stations) if self.backward else stations)


_Rule = Callable[[_Choice], list[int]]
_RULES: tuple[_Rule, ...] = (_Choice.positional_weights, _Choice.largest_candidates, _Choice.most_followers)


def run(problem: Problem, limits: Limits, progress: Progress) -> Outcome:
    """Always gives a line, even with no time left."""
    progress.prove(lower_bound(problem))
    effort = 0
    for routes in _route_choices(problem, progress):
        for backward in (False, True):
            choice = _Choice(problem, routes, backward)
            for rule in _RULES:
                if progress.plan and (effort + choice.placements > _EFFORT or progress.is_over(limits)):
                    return progress.outcome
                _apply(rule, choice, problem, progress, lambda: progress.is_over(limits))
            effort += choice.placements
    return progress.outcome


def offer_first_line(problem: Problem, progress: Progress) -> None:
    """The quickest valid line: the lightest routes, the largest candidate first, in one pass."""
    choice = _Choice(problem, _lightest_routes(problem), backward=False)
    _apply(_Choice.largest_candidates, choice, problem, progress, lambda: True)


def _apply(rule: _Rule, choice: _Choice, problem: Problem, progress: Progress, is_over: Callable[[], bool]) -> None:
    priorities = rule(choice)
    if problem.cycle_time is not None:
        progress.offer(choice.fill(priorities, problem.cycle_time))
        return
    assert problem.stations is not None
    longest, mean_load = max(choice.times), ceil_div(sum(choice.times), problem.stations)
    if progress.plan is None:
        # A station closes only once it holds more than the mean load, so the stations suffice.
        progress.offer(choice.fill(priorities, mean_load + longest))
    low = max(longest, mean_load, progress.bound)
    cycle_time = progress.objective - 1  # most tries fail here at once
    while low <= cycle_time and not is_over():
        plan = choice.fill(priorities, cycle_time)
        if len(plan.stations) <= problem.stations:
            progress.offer(plan)
        else:
            low = cycle_time + 1
        cycle_time = (low + progress.objective - 1) // 2


def _route_choices(problem: Problem, progress: Progress) -> Iterator[tuple[int, ...]]:
    """The lightest routes, then the best line's routes with one of them changed."""
    yield _lightest_routes(problem)
    for subassembly, alternatives in enumerate(problem.alternatives):
        current = progress.best_plan.routes
        for route in alternatives:
            if route != current[subassembly]:
                yield (*current[:subassembly], route, *current[subassembly + 1 :])


def _lightest_routes(problem: Problem) -> tuple[int, ...]:
    return tuple(min(routes, key=lambda route: problem.work(problem.members[route])) for routes in problem.alternatives)
