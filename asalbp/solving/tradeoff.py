"""The staircase: the shortest cycle time for each number of stations."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace

from asalbp.domain.question import Question, whole_number
from asalbp.domain.result import Result
from asalbp.domain.sgraph import MAX_TASKS, SGraph
from asalbp.domain.times import Number
from asalbp.engines import check_engine, load_engine, resolve_engine
from asalbp.engines.encoding import Encoding
from asalbp.engines.preferences import load_preferences
from asalbp.engines.problem import Plan
from asalbp.engines.progress import DEFAULT_MEMORY_MB, Limits, Outcome
from asalbp.engines.staircase import Staircase
from asalbp.errors import InputError
from asalbp.solving.preference import evened_step
from asalbp.solving.results import checked_result, outcome_result, result_without_engine, with_bound
from asalbp.solving.solve import DEFAULT_TIME_LIMIT, checked_limits

_SECONDS_BETWEEN_REPORTS = 0.25
_SECONDS_TO_EVEN = 0.5  # enough for all the steps of a few hundred tasks


def tradeoff(
    graph: SGraph,
    *,
    min_stations: Number = 1,
    max_stations: Number | None = None,
    engine: str = "auto",
    time_limit: Number = DEFAULT_TIME_LIMIT,
    routes: Mapping[str, str] | None = None,
    station_limits: Mapping[str, Number] | None = None,
    demand: Mapping[str, Number] | None = None,
    max_overload: Number | None = None,
    memory_limit_mb: Number = DEFAULT_MEMORY_MB,
    on_progress: Callable[[list[Result]], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> list[Result]:
    """One ASALBP-2 result for each station count from `min_stations` to `max_stations`, in order.

    Without `max_stations` the list ends where more stations stop helping. The time limit is for the whole list.
    Under restrictions a count may have no line: its status is then "infeasible", or "unknown" if time ran out.
    `on_progress` receives the whole list: a first one at once, then sharper ones. The rest is as in `solve`.
    """
    plant = {"station_limits": station_limits, "demand": demand, "max_overload": max_overload}
    question = Question.ask(graph, None, 1, routes, **plant)
    steps = solve_staircase(
        question,
        min_stations=min_stations,
        max_stations=max_stations,
        engine=engine,
        time_limit=time_limit,
        memory_limit_mb=memory_limit_mb,
        on_progress=on_progress,
        should_stop=should_stop,
    )
    return [replace(step, question=replace(question, stations=step.max_stations)) for step in steps]


def solve_staircase(
    question: Question,
    *,
    min_stations: Number = 1,
    max_stations: Number | None = None,
    engine: str = "auto",
    time_limit: Number = DEFAULT_TIME_LIMIT,
    memory_limit_mb: Number = DEFAULT_MEMORY_MB,
    on_progress: Callable[[list[Result]], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> list[Result]:
    """`tradeoff` for a question, whose own cycle time or stations, and preference, play no part."""
    first = whole_number(min_stations, "the least number of stations")
    last = None if max_stations is None else whole_number(max_stations, "the greatest number of stations")
    if last is not None and not first <= last < first + MAX_TASKS:
        raise InputError(f"the greatest number of stations must lie between {first} and {first + MAX_TASKS - 1}")
    question = replace(question.with_stations(first), prefer=None)
    engine = resolve_engine(engine)
    seconds, memory_mb = checked_limits(time_limit, memory_limit_mb)
    if result := result_without_engine(question, engine):
        return [replace(result, max_stations=count) for count in range(first, (last or first) + 1)]
    run, can_even = load_engine(engine), load_preferences()
    limits = Limits(seconds, memory_mb)
    encoding = Encoding(question)
    check_engine(engine, encoding.problem)
    staircase = Staircase(encoding.problem, first, last)
    checked: dict[int, tuple[Plan, Result]] = {}

    def results(evening_ends: float = 0) -> list[Result]:
        """Many steps share a line, so each line is checked once, at the least count that uses it."""
        nonlocal checked
        earlier, checked, steps = checked, {}, []
        for count, (plan, bound) in staircase.steps().items():
            if plan is None:
                asked = replace(question, stations=count)
                steps.append(outcome_result(asked, encoding, Outcome(None, bound), engine, limits.seconds_used))
                continue
            if id(plan) not in checked:
                asked, seconds = replace(question, stations=count), limits.seconds_used
                line = evened_step(encoding.problem, plan) if seconds < evening_ends else plan
                known = earlier.get(id(plan)) if line == plan else None
                checked[id(plan)] = known or (plan, checked_result(asked, encoding.line(line), 0, engine, seconds))
            steps.append(with_bound(replace(checked[id(plan)][1], max_stations=count), encoding.bound(bound, plan)))
        return steps

    reported = -math.inf
    for _ in staircase.sharpen(run, limits, should_stop or (lambda: False)):
        if on_progress and limits.seconds_used > reported + _SECONDS_BETWEEN_REPORTS:
            on_progress(results())
            reported = limits.seconds_used
    return results(evening_ends=limits.seconds_used + _SECONDS_TO_EVEN if can_even else 0)
