"""What the alternatives are worth: the joint optimum, the lightest routes, and each route when it is forced."""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.times import Number
from asalbp.engines.progress import DEFAULT_MEMORY_MB
from asalbp.solving.solve import DEFAULT_TIME_LIMIT, solve_question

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
    question: Question,
    *,
    engine: str = "auto",
    time_limit: float = DEFAULT_TIME_LIMIT,
    memory_limit_mb: Number = DEFAULT_MEMORY_MB,
    on_progress: Callable[[RouteWorth], None] | None = None,
    should_stop: Callable[[], bool] = lambda: False,
) -> RouteWorth:
    """Routes that the question fixes are left free. The time limit is for all: a short turn each, then fair shares."""
    cases = _Cases(question)
    deadline = time.monotonic() + time_limit
    next_report = 0.0
    for longest_turn in (_FIRST_TURN_SECONDS, time_limit):
        waiting = list(filter(cases.is_open, cases.all))
        for place, fixed in enumerate(waiting):
            seconds_left = max(0.0, deadline - time.monotonic())
            if cases.has_begun and (not seconds_left or should_stop()):
                return cases.worth()
            if not cases.is_open(fixed):
                continue
            result = solve_question(
                replace(question, fixed_routes=dict(fixed), prefer=None),
                engine=engine,
                time_limit=min(longest_turn, seconds_left / (len(waiting) - place)),
                memory_limit_mb=memory_limit_mb,
                should_stop=should_stop,
            )
            cases.add(fixed, result)
            if on_progress and time.monotonic() >= next_report:
                on_progress(cases.worth())
                next_report = time.monotonic() + _SECONDS_BETWEEN_REPORTS
    return cases.worth()


def _lightest_routes(question: Question) -> dict[str, str]:
    """The route with the least work, at the question's mix, in each subassembly; the first of equals."""
    return {
        name: min((sum(map(question.mean_time, nodes)), at, route) for at, (route, nodes) in enumerate(routes.items()))[
            2
        ]
        for name, routes in question.graph.routes.items()
    }


class _Cases:
    """A line serves every case whose routes it uses, and a bound holds for every case that fixes more."""

    def __init__(self, question: Question) -> None:
        graph = question.graph
        self._lightest = frozenset(_lightest_routes(question).items())
        self._routes = [(name, route) for name, routes in graph.subassemblies for route in routes]
        self.all = list(dict.fromkeys([_FREE, self._lightest, *(frozenset([route]) for route in self._routes)]))
        self._runs: list[tuple[Fixed, Result]] = []

    @property
    def has_begun(self) -> bool:
        return bool(self._runs)

    def add(self, fixed: Fixed, result: Result) -> None:
        self._runs.append((fixed, result))

    def is_open(self, fixed: Fixed) -> bool:
        best = self._best(fixed)
        return best is None or best.status in ("feasible", "unknown")

    def worth(self) -> RouteWorth:
        joint = self._best(_FREE)
        assert joint is not None
        forced = {route: best for route in self._routes if (best := self._best(frozenset([route])))}
        return RouteWorth(joint, self._best(self._lightest), forced)

    def _best(self, fixed: Fixed) -> Result | None:
        wider = [result for case, result in self._runs if case <= fixed]
        if impossible := [result for result in wider if result.status == "infeasible"]:
            return impossible[0]
        lines = [result for _, result in self._runs if result.has_line and fixed <= result.routes.items()]
        if not lines:
            return next((result for case, result in reversed(self._runs) if case == fixed), None)
        best = min(lines, key=lambda line: line.objective)
        return replace(best, lower_bound=max(result.lower_bound for result in wider))
