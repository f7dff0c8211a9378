"""A good line to start from: Hoffmann's rule, restarted with random routes, directions and priorities.

Solvers are slow to find a tightly packed line, and every station or unit of time gained here narrows the windows.
"""

import random
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import chain

from asalbp.engines.milp.scope import Scope
from asalbp.engines.problem import Plan, Problem
from asalbp.engines.progress import Limits, Progress

# Effort is counted in steps of the enumeration, not in seconds, so that a run can be repeated.
MOST_EFFORT = 1_500_000
PATIENCE_PER_PAIR_OF_NODES = 40
EFFORT_PER_STATION = 700
LONG_TASK_BONUSES = (0.001, 0.02, 0.05, 0.1)


def improve(problem: Problem, limits: Limits, progress: Progress) -> None:
    rng = random.Random(0)
    patience = PATIENCE_PER_PAIR_OF_NODES * len(problem.times) ** 2  # effort allowed since the last better line
    effort, enough = 0, min(patience, MOST_EFFORT)
    while effort < enough and not progress.is_over(limits):
        target = rng.choice([progress.objective - 1, rng.randrange(progress.bound, progress.objective)])
        routes = _change_routes(problem, progress.best_plan.routes, rng)
        construction = _Construction(problem, routes, Scope.between(problem, progress.bound, target), rng)
        plan = construction.plan(enough - effort, lambda: progress.is_over(limits))
        effort += construction.effort
        if plan:
            progress.offer(plan)
            enough = min(effort + patience, MOST_EFFORT)


def _change_routes(problem: Problem, routes: Sequence[int], rng: random.Random) -> list[int]:
    """Draw about two subassemblies' routes anew."""
    return [
        rng.choice(alternatives) if rng.random() * len(routes) < 2 else route
        for route, alternatives in zip(routes, problem.alternatives, strict=True)
    ]


class _Construction:
    """Gives one station after another, at either end of the line, the best load that a short enumeration finds."""

    def __init__(self, problem: Problem, routes: Sequence[int], scope: Scope, rng: random.Random) -> None:
        self._problem, self._routes, self._scope, self._rng = problem, routes, scope, rng
        nodes = problem.performed(routes)
        self._left = set(nodes)
        self._front, self._back = _End(self._left, problem.successors), _End(self._left, problem.predecessors)
        # Long tasks first, roughly: the short ones are needed to fill the last stations.
        self._priority = {node: problem.times[node] * rng.uniform(0.3, 1) for node in nodes}
        bonus = rng.choice(LONG_TASK_BONUSES) / scope.ct_max
        self._worth = {node: problem.times[node] * (1 + bonus * problem.times[node]) for node in nodes}
        self.effort = 1 + 2 * len(nodes)

    def plan(self, most_effort: int, is_over: Callable[[], bool]) -> Plan | None:
        """A line in scope, or None as soon as too much time is idle."""
        problem, scope = self._problem, self._scope
        slack = scope.m_max * scope.ct_max - problem.work(list(self._left))
        share_of_front = self._rng.random()
        while self._left:
            if self.effort > most_effort or is_over():
                return None
            end = self._front if self._rng.random() < share_of_front else self._back
            load = self._best_load(end)
            slack -= scope.ct_max - problem.work(load)
            if slack < 0 or len(self._front.stations + self._back.stations) == scope.m_max:
                return None
            end.close_station(load)
        return Plan.of(self._routes, [*self._front.stations, *reversed(self._back.stations)])

    def _best_load(self, end: "_End") -> list[int]:
        """Depth first: take each candidate that fits, in order, then try leaving it out."""
        times, room = self._problem.times, self._scope.ct_max
        candidates = sorted(sorted(end.ready & self._left), key=self._priority.__getitem__, reverse=True)
        best: list[int] = []
        most_worth = -1.0
        load: list[int] = []
        trail: list[tuple[int, int]] = []  # the place of each node among the candidates, and their number then
        place, enough = 0, self.effort + EFFORT_PER_STATION
        while place < len(candidates) or load:
            if place >= len(candidates):
                if (worth := sum(map(self._worth.__getitem__, load))) > most_worth:
                    best, most_worth = load[:], worth
                if not room or self.effort > enough:
                    break
                room += times[load[-1]]
                end.undo(load.pop())
                place, known = trail.pop()
                del candidates[known:]
            elif times[node := candidates[place]] <= room:
                room -= times[node]
                load.append(node)
                trail.append((place, len(candidates)))
                candidates += end.do(node)
            place += 1
            self.effort += 1
        for node in load:
            end.undo(node)
        return best


class _End:
    """The front of the line, or the back with the arcs reversed. Both take from the same set of nodes `left`."""

    def __init__(self, left: set[int], following: Sequence[Sequence[int]]) -> None:
        self._left = left
        self._following = {node: [each for each in following[node] if each in left] for node in left}
        self._waiting = Counter(chain.from_iterable(self._following.values()))
        self.ready = left - self._waiting.keys()
        self.stations: list[list[int]] = []

    def do(self, node: int) -> list[int]:
        """Count the node as done, and return the nodes that this frees."""
        freed = []
        for each in self._following[node]:
            self._waiting[each] -= 1
            if not self._waiting[each] and each in self._left:
                freed.append(each)
        return freed

    def undo(self, node: int) -> None:
        for each in self._following[node]:
            self._waiting[each] += 1

    def close_station(self, load: list[int]) -> None:
        for node in load:
            self.ready.update(self.do(node))
        self._left.difference_update(load)
        self.stations.append(load)
