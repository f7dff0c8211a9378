"""ASALBP-2 for a run of station counts, each step starting from what its neighbours have found."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import accumulate, pairwise

from asalbp.engines.bounds import ceil_div, least_total, longest_unavoidable_time
from asalbp.engines.problem import Plan, Problem
from asalbp.engines.progress import Engine, Limits, Outcome, Progress
from asalbp.engines.rules import offer_first_line

_FIRST_SLICE_SECONDS = 0.05
_SLICE_GROWTH = 4
# Steps times nodes of the first staircase's own lines; beyond it, neighbouring steps start with the same line.
_FIRST_EFFORT = 60_000


class Staircase:
    """A line for m stations serves every count above m, and a bound for m holds for every count below."""

    def __init__(self, problem: Problem, first: int, last: int | None) -> None:
        self._problem, self._open_ended = problem, last is None
        self._floor = longest_unavoidable_time(problem)
        fastest = self._fastest_line()
        self._counts = range(first, (last or max(first, len(fastest.stations))) + 1)
        work = least_total(problem)
        self._bounds = {count: max(self._floor, ceil_div(work, count)) for count in self._counts}
        self._lines: dict[int, tuple[int, Plan]] = {}
        self._share_line(fastest)
        stride = ceil_div(len(self._counts) * len(problem.times), _FIRST_EFFORT)
        for count in self._counts[::stride]:
            if count < len(fastest.stations):
                self._share_line(self._cut(fastest, count))

    def steps(self) -> dict[int, Outcome]:
        """The best line and bound of each count; with no last count given, up to the first at the floor."""
        steps = {}
        for count in self._counts:
            cycle_time, plan = self._lines[count]
            steps[count] = Outcome(plan, self._bounds[count])
            if self._open_ended and cycle_time == self._floor:
                break
        return steps

    def sharpen(self, run: Engine, limits: Limits, should_stop: Callable[[], bool]) -> Iterator[None]:
        """Give the open steps ever longer turns, so that hard ones never hold up easy ones. Yields after each."""
        yield
        seconds = _FIRST_SLICE_SECONDS
        waiting = self._open_counts()
        while waiting:
            cut_short = []
            for place, count in enumerate(waiting):
                if not limits.seconds_left or should_stop():
                    return
                if self._is_open(count):
                    fair_share = limits.seconds_left / (len(waiting) - place)
                    turn_seconds = (
                        fair_share if len(waiting) == 1 else min(seconds, max(fair_share, _FIRST_SLICE_SECONDS))
                    )
                    turn = Limits(min(turn_seconds, limits.seconds_left), limits.memory_mb)
                    self._solve_step(count, run, turn, should_stop)
                    if not turn.seconds_left:  # an engine that gave up by itself would only repeat itself
                        cut_short.append(count)
                    yield
            waiting = list(filter(self._is_open, cut_short))
            seconds *= _SLICE_GROWTH

    def _is_open(self, count: int) -> bool:
        return self._lines[count][0] > self._bounds[count]

    def _open_counts(self) -> list[int]:
        """Coarse to fine, so that a short run still sharpens the whole picture."""
        first = self._counts[0]
        return sorted(
            filter(self._is_open, self._counts), key=lambda count: -((count - first + 1) & (first - count - 1))
        )

    def _solve_step(self, count: int, run: Engine, limits: Limits, should_stop: Callable[[], bool]) -> None:
        step = replace(self._problem, stations=count)
        progress = Progress(step, should_stop=should_stop)
        progress.offer(self._lines[count][1])
        progress.prove(self._bounds[count])
        bound = run(step, limits, progress).bound
        self._share_line(progress.best_plan)
        for fewer in range(self._counts[0], count + 1):
            self._bounds[fewer] = max(self._bounds[fewer], bound)

    def _share_line(self, plan: Plan) -> None:
        cycle_time = self._problem.largest_load(plan)
        for count in range(max(len(plan.stations), self._counts[0]), self._counts.stop):
            if count in self._lines and self._lines[count][0] <= cycle_time:
                break
            self._lines[count] = cycle_time, plan

    def _fastest_line(self) -> Plan:
        """A line at the shortest cycle time that works."""
        problem = self._problem
        alternatives = tuple(
            tuple(
                route for route in routes if all(problem.times[node] <= self._floor for node in problem.members[route])
            )
            for routes in problem.alternatives
        )
        # The other routes' nodes stay numbered, but nothing will perform them.
        fastest = replace(problem, alternatives=alternatives, cycle_time=self._floor, stations=None)
        progress = Progress(fastest)
        offer_first_line(fastest, progress)
        return progress.best_plan

    def _cut(self, plan: Plan, count: int) -> Plan:
        """The plan's working order, cut into at most `count` stations with the shortest cycle time."""
        order = [node for station in plan.stations for node in station]
        work_before = [0, *accumulate(self._problem.times[node] for node in order)]

        def cuts(cycle_time: int) -> list[int]:
            ends = [0]
            while ends[-1] < len(order) and len(ends) <= count:
                ends.append(bisect_left(work_before, work_before[ends[-1]] + cycle_time + 1) - 1)
            return ends

        mean_load = ceil_div(work_before[-1], count)
        cycle_times = range(mean_load, mean_load + self._floor + 1)
        shortest = cycle_times[bisect_left(cycle_times, True, key=lambda time: cuts(time)[-1] == len(order))]
        return Plan.of(plan.routes, (order[start:end] for start, end in pairwise(cuts(shortest))))
