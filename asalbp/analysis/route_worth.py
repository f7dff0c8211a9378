"""What the alternatives are worth: the joint optimum, the lightest routes, and each route when it is forced."""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import Number
from asalbp.engines.progress import DEFAULT_MEMORY_MB
from asalbp.solving.solve import DEFAULT_TIME_LIMIT, solve

Fixed = frozenset[tuple[str, str]]

_FREE: Fixed = frozenset()
_FIRST_TURN_SECONDS = 0.25
_SECONDS_BETWEEN_REPORTS = 0.5


@dataclass(frozen=True)
class RouteWorth:
    """`forced` is by (subassembly, route). What the time limit did not reach is None, or missing from `forced`."""

    joint: Result
    lightest: Result | None
    forced: Mapping[tuple[str, str], Result]


def route_worth(
    graph: SGraph,
    *,
    cycle_time: Number | None = None,
    stations: Number | None = None,
    engine: str = "auto",
    time_limit: float = DEFAULT_TIME_LIMIT,
    memory_limit_mb: Number = DEFAULT_MEMORY_MB,
    on_progress: Callable[[RouteWorth], None] | None = None,
    should_stop: Callable[[], bool] = lambda: False,
) -> RouteWorth:
    """The arguments are those of `solve`. The time limit is for everything: a short turn each, then fair shares."""
    answers = _Answers(graph)
    deadline = time.monotonic() + time_limit
    next_report = 0.0
    for longest_turn in (_FIRST_TURN_SECONDS, time_limit):
        waiting = list(filter(answers.is_open, answers.cases))
        for place, fixed in enumerate(waiting):
            seconds_left = max(0.0, deadline - time.monotonic())
            if answers.has_begun and (not seconds_left or should_stop()):
                return answers.worth()
            if not answers.is_open(fixed):
                continue
            result = solve(
                graph,
                cycle_time=cycle_time,
                stations=stations,
                routes=dict(fixed),
                engine=engine,
                time_limit=min(longest_turn, seconds_left / (len(waiting) - place)),
                memory_limit_mb=memory_limit_mb,
                should_stop=should_stop,
            )
            answers.add(fixed, result)
            if on_progress and time.monotonic() >= next_report:
                on_progress(answers.worth())
                next_report = time.monotonic() + _SECONDS_BETWEEN_REPORTS
    return answers.worth()


class _Answers:
    """A line serves every case whose routes it uses, and a bound holds for every case that fixes more."""

    def __init__(self, graph: SGraph) -> None:
        self._lightest = frozenset(graph.lightest_routes().items())
        self._routes = [(name, route) for name, routes in graph.subassemblies for route in routes]
        self.cases = list(dict.fromkeys([_FREE, self._lightest, *(frozenset([route]) for route in self._routes)]))
        self._runs: list[tuple[Fixed, Result]] = []

    @property
    def has_begun(self) -> bool:
        return bool(self._runs)

    def add(self, fixed: Fixed, result: Result) -> None:
        self._runs.append((fixed, result))

    def is_open(self, fixed: Fixed) -> bool:
        best = self._best(fixed)
        return best is None or best.status == "feasible"

    def worth(self) -> RouteWorth:
        joint = self._best(_FREE)
        assert joint is not None
        forced = {route: best for route in self._routes if (best := self._best(frozenset([route])))}
        return RouteWorth(joint, self._best(self._lightest), forced)

    def _best(self, fixed: Fixed) -> Result | None:
        wider = [result for case, result in self._runs if case <= fixed]
        if impossible := [result for result in wider if result.status == "infeasible"]:
            return impossible[0]
        lines = [result for _, result in self._runs if not result.reason and fixed <= result.routes.items()]
        if not lines:
            return None
        best = min(lines, key=lambda line: line.objective)
        return replace(best, lower_bound=max(result.lower_bound for result in wider))
