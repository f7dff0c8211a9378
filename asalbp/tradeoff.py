"""The staircase: the shortest cycle time for each number of stations."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace

from asalbp.answers import answer_without_engine, checked_result
from asalbp.engines import load_engine, resolve_engine
from asalbp.engines.encoding import Encoding
from asalbp.engines.progress import DEFAULT_MEMORY_MB, Limits, Outcome
from asalbp.engines.staircase import Staircase
from asalbp.errors import InputError
from asalbp.question import Question, whole_number
from asalbp.result import Result
from asalbp.sgraph import MAX_TASKS, SGraph
from asalbp.solve import DEFAULT_TIME_LIMIT, checked_limits
from asalbp.times import Number

_SECONDS_BETWEEN_REPORTS = 0.25


def tradeoff(
    graph: SGraph,
    *,
    min_stations: Number = 1,
    max_stations: Number | None = None,
    engine: str = "auto",
    time_limit: Number = DEFAULT_TIME_LIMIT,
    routes: Mapping[str, str] | None = None,
    memory_limit_mb: Number = DEFAULT_MEMORY_MB,
    on_progress: Callable[[list[Result]], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> list[Result]:
    """One ASALBP-2 result for each station count from `min_stations` to `max_stations`, in order.

    Without `max_stations` the list ends where more stations stop helping. The time limit is for the whole list.
    `on_progress` receives the whole list: a first one at once, then sharper ones. The rest is as in `solve`.
    """
    first = whole_number(min_stations, "the least number of stations")
    last = None if max_stations is None else whole_number(max_stations, "the greatest number of stations")
    if last is not None and not first <= last < first + MAX_TASKS:
        raise InputError(f"the greatest number of stations must lie between {first} and {first + MAX_TASKS - 1}")
    question = Question.ask(graph, stations=first, routes=routes)
    engine = resolve_engine(engine)
    seconds, memory_mb = checked_limits(time_limit, memory_limit_mb)
    if result := answer_without_engine(question, engine):
        return [replace(result, max_stations=count) for count in range(first, (last or first) + 1)]
    run = load_engine(engine)
    limits = Limits(seconds, memory_mb)
    encoding = Encoding(question)
    staircase = Staircase(encoding.problem, first, last)
    checked: dict[int, tuple[Outcome, Result]] = {}

    def results() -> list[Result]:
        steps = staircase.steps()
        for count, outcome in steps.items():
            if count not in checked or checked[count][0] != outcome:
                line, bound = encoding.line(outcome.plan), encoding.bound(outcome.bound)
                asked = replace(question, stations=count)
                checked[count] = outcome, checked_result(asked, line, bound, engine, limits.seconds_used)
        return [checked[count][1] for count in steps]

    reported = -math.inf
    for _ in staircase.sharpen(run, limits, should_stop or (lambda: False)):
        if on_progress and limits.seconds_used > reported + _SECONDS_BETWEEN_REPORTS:
            on_progress(results())
            reported = limits.seconds_used
    return results()
