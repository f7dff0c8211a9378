"""ASALBP-2 for a run of station counts, each step starting from what its neighbours have found."""

from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import accumulate, pairwise
from operator import attrgetter, itemgetter

from asalbp.engines.bounds import ceil_div, least_total, longest_unavoidable_time, restriction_bound
from asalbp.engines.problem import Plan, Problem
from asalbp.engines.progress import NO_LINE, Engine, Limits, Outcome, Progress
from asalbp.engines.rules import offer_first_line

_FIRST_TURN_SECONDS = 0.05
_TURN_GROWTH = 4
# Steps times nodes of the first staircase's own lines; beyond it, neighbouring steps start with the same line.
_FIRST_EFFORT = 60_000
_FIRST_EFFORT_RESTRICTED = 2_000
_SHARE_OF_MEMORY = 0.15  # for the work of the steps that wait for their turn

_Line = tuple[int, Plan | None]  # with its cycle time
_NO_LINE: _Line = NO_LINE, None


class Staircase:
    """A line for m stations serves every count above m, and a bound for m holds for every count below.

    With no last count given, it ends at the first count whose line is as fast as any that is known. The step
    with the most stations that any line could use is solved too, and its bound tells whether a faster one exists.
    """

    def __init__(self, problem: Problem, first: int, last: int | None) -> None:
        self._problem, self._first, self._last = problem, first, last
        self._floor = longest_unavoidable_time(problem)
        self._lines: dict[int, _Line] = {}  # by the stations that each uses
        self._bounds: dict[int, int] = {}  # as proven for each count
        self._paused: dict[int, Progress] = {}
        self._work, self._fewest = least_total(problem), restriction_bound(problem)
        self._ample = max(first, problem.most_stations)
        if problem.is_plain:
            self._add_plain_lines()
        else:
            self._add_restricted_lines()

    def steps(self) -> dict[int, Outcome]:
        """The best line and bound of each count. A count with no line has the bound NO_LINE once that is proven."""
        return {count: Outcome(plan, bound) for count, (_, plan), bound in self._table()}

    def sharpen(self, run: Engine, limits: Limits, should_stop: Callable[[], bool]) -> Iterator[None]:
        """Give the open steps ever longer turns, so that hard ones never hold up easy ones. Yields after each."""
        yield
        seconds = _FIRST_TURN_SECONDS
        given_up: set[int] = set()
        while waiting := [count for count in self._open_counts() if count not in given_up]:
            for place, count in enumerate(waiting):
                if not limits.seconds_left or should_stop():
                    return
                if self._is_open(count):
                    fair_share = limits.seconds_left / (len(waiting) - place)
                    length = fair_share if len(waiting) == 1 else min(seconds, max(fair_share, _FIRST_TURN_SECONDS))
                    turn = Limits(min(length, limits.seconds_left), limits.memory_mb)
                    self._solve_step(count, run, turn, should_stop)
                    if turn.seconds_left:  # an engine that gave up by itself would only repeat itself
                        given_up.add(count)
                    yield
            seconds *= _TURN_GROWTH

    @property
    def _counts(self) -> range:
        fastest = min(self._lines, key=lambda count: (self._lines[count][0], count), default=self._first)
        return range(self._first, (self._last or max(self._first, fastest)) + 1)

    def _table(self) -> Iterator[tuple[int, _Line, int]]:
        """Each count, with its `_line` and its `_bound`."""
        counts = self._counts
        own_lines = (self._lines.get(count, _NO_LINE) for count in counts[1:])
        lines = accumulate(own_lines, partial(min, key=itemgetter(0)), initial=self._line(counts[0]))
        bounds = accumulate(map(self._own_bound, counts[-2::-1]), max, initial=self._bound(counts[-1]))
        return zip(counts, lines, reversed(list(bounds)), strict=True)

    def _line(self, count: int) -> _Line:
        known = [(time, stations) for stations, (time, _) in self._lines.items() if stations <= count]
        return self._lines[min(known)[1]] if known else _NO_LINE

    def _bound(self, count: int) -> int:
        return max([self._own_bound(count), *(bound for stations, bound in self._bounds.items() if stations > count)])

    def _own_bound(self, count: int) -> int:
        if count < self._fewest:
            return NO_LINE
        return max(self._floor, ceil_div(self._work, count), self._bounds.get(count, 0))

    def _is_open(self, count: int) -> bool:
        return self._line(count)[0] > self._bound(count)

    def _open_counts(self) -> list[int]:
        """Coarse to fine, so that a short run still sharpens the whole picture."""
        counts = [count for count, (time, _), bound in self._table() if bound < time and count <= self._ample]
        counts.sort(key=lambda count: -((count - self._first + 1) & (self._first - count - 1)))
        if self._last is None and self._ample not in counts and self._is_open(self._ample):
            counts.insert(0, self._ample)
        return counts

    def _solve_step(self, count: int, run: Engine, limits: Limits, should_stop: Callable[[], bool]) -> None:
        """The step's Progress lives on between its turns, and with it the engine's work."""
        step = replace(self._problem, stations=min(count, self._problem.most_stations))
        progress = self._paused.pop(count, None) or Progress(step, should_stop=should_stop)
        if plan := self._line(count)[1]:
            progress.offer(plan)
        progress.prove(self._bound(count))
        plan, bound = run(step, limits, progress)
        self._add_line(plan)
        self._bounds[count] = bound
        if count == self._ample:
            self._floor = bound
        if progress.checkpoint:
            self._paused[count] = progress
            self._trim_paused(int(limits.memory_mb * 2**20 * _SHARE_OF_MEMORY))

    def _trim_paused(self, memory: int) -> None:
        checkpoints = [progress.checkpoint for progress in self._paused.values() if progress.checkpoint]
        for checkpoint in sorted(checkpoints, key=attrgetter("nbytes")):
            memory -= checkpoint.nbytes
            if memory < 0:
                checkpoint.shed()

    def _add_line(self, plan: Plan | None) -> None:
        if plan:
            count, cycle_time = plan.station_count, self._problem.largest_load(plan)
            if count not in self._lines or cycle_time < self._lines[count][0]:
                self._lines[count] = cycle_time, plan

    def _add_restricted_lines(self) -> None:
        """A restricted line cannot be cut anew, so the priority rule fills one at each of a few cycle times."""
        problem = self._problem
        self._add_line(_first_line(replace(problem, cycle_time=max(1, self._floor), stations=None)))
        counts = range(self._first, (self._last or ceil_div(self._work, max(1, self._floor))) + 1)
        for count in counts[:: ceil_div(len(counts) * len(problem.times), _FIRST_EFFORT_RESTRICTED) or 1]:
            cycle_time = max(1, self._floor, ceil_div(self._work, count))
            self._add_line(_first_line(replace(problem, cycle_time=cycle_time, stations=None)))
        self._add_line(_first_line(replace(problem, stations=min(self._first, problem.most_stations))))

    def _add_plain_lines(self) -> None:
        """A line at the shortest cycle time that works, and its working order cut anew for other counts."""
        problem = self._problem
        alternatives = tuple(
            tuple(
                route for route in routes if all(problem.times[node] <= self._floor for node in problem.members[route])
            )
            for routes in problem.alternatives
        )
        # The other routes' nodes stay numbered, but nothing will perform them.
        fastest = _first_line(replace(problem, alternatives=alternatives, cycle_time=self._floor, stations=None))
        assert fastest is not None
        self._add_line(fastest)
        counts = self._counts
        for count in counts[:: ceil_div(len(counts) * len(problem.times), _FIRST_EFFORT)]:
            if count < len(fastest.stations):
                self._add_line(self._cut(fastest, count))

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


def _first_line(problem: Problem) -> Plan | None:
    progress = Progress(problem)
    offer_first_line(problem, progress)
    return progress.plan
