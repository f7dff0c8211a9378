"""Among the best lines for a question, one that is close to a given line."""

from collections.abc import Callable
from dataclasses import replace

from asalbp.domain.line import Line
from asalbp.domain.moves import with_current_stations
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.engines.encoding import Encoding
from asalbp.engines.preferences import load_preferences
from asalbp.engines.problem import Plan
from asalbp.engines.progress import DEFAULT_MEMORY_MB, Limits
from asalbp.solving.preference import preferred_result
from asalbp.solving.results import checked_result
from asalbp.solving.solve import DEFAULT_TIME_LIMIT, solve_question

_SECONDS_TO_COME_CLOSE = 1.5  # nobody asked for a proof of it, so nobody should wait for one


def solve_nearest(
    question: Question,
    *,
    line: Line,
    engine: str = "auto",
    time_limit: float = DEFAULT_TIME_LIMIT,
    memory_limit_mb: int = DEFAULT_MEMORY_MB,
    on_progress: Callable[[Result], None] | None = None,
    should_stop: Callable[[], bool] = lambda: False,
) -> Result:
    """It takes the place of the question's own preference."""
    question = replace(question, prefer=None)
    best = solve_question(
        question,
        engine=engine,
        time_limit=time_limit,
        memory_limit_mb=memory_limit_mb,
        on_progress=on_progress,
        should_stop=should_stop,
    )
    if not (best.stations and line.stations and load_preferences()):
        return best
    from_line = replace(question, graph=with_current_stations(question.graph, line.station_of), prefer="fewest-moves")
    encoding = Encoding(from_line)

    def result_of(plan: Plan) -> Result:
        return checked_result(from_line, encoding.line(plan), 0, best.engine, 0)

    limits = Limits(_SECONDS_TO_COME_CLOSE, memory_limit_mb)
    nearest = preferred_result(
        from_line, encoding, encoding.plan(best.line), result_of, engine, limits, None, should_stop
    )
    return checked_result(question, nearest.line, best.lower_bound, best.engine, best.seconds)
