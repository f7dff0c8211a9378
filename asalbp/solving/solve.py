"""Balance one line."""

from collections.abc import Callable, Mapping

from asalbp.domain.question import Question, whole_number
from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import Number, to_decimal
from asalbp.engines import load_engine, resolve_engine
from asalbp.engines.encoding import Encoding
from asalbp.engines.progress import DEFAULT_MEMORY_MB, Limits, Outcome, Progress
from asalbp.errors import InputError
from asalbp.solving.results import answer_without_engine, checked_result

DEFAULT_TIME_LIMIT = 30


def solve(
    graph: SGraph,
    *,
    cycle_time: Number | None = None,
    stations: Number | None = None,
    engine: str = "auto",
    time_limit: Number = DEFAULT_TIME_LIMIT,
    routes: Mapping[str, str] | None = None,
    solver: str | None = None,
    memory_limit_mb: Number = DEFAULT_MEMORY_MB,
    on_progress: Callable[[Result], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> Result:
    """The fewest stations for `cycle_time` (ASALBP-1), or the shortest cycle time for `stations` (ASALBP-2).

    `routes` fixes the route of some subassemblies. `solver` names the PuLP solver of the MILP engines.
    `on_progress` receives each better line or bound, and `should_stop` is asked many times a second. At the
    time limit (in seconds) or a stop, the best line so far is returned. Bad input raises InputError.
    """
    question = Question.ask(graph, cycle_time, stations, routes)
    engine = resolve_engine(engine)
    seconds, memory_mb = checked_limits(time_limit, memory_limit_mb)
    if result := answer_without_engine(question, engine):
        return result
    run = load_engine(engine)
    limits = Limits(seconds, memory_mb, solver)  # after loading, which may have to compile
    encoding = Encoding(question)

    def result_of(outcome: Outcome) -> Result:
        line, bound = encoding.line(outcome.plan), encoding.bound(outcome.bound)
        return checked_result(question, line, bound, engine, limits.seconds_used)

    report = (lambda outcome: on_progress(result_of(outcome))) if on_progress else None
    return result_of(run(encoding.problem, limits, Progress(encoding.problem, report, should_stop)))


def checked_limits(time_limit: Number, memory_limit_mb: Number) -> tuple[float, int]:
    seconds = to_decimal(time_limit, "the time limit")
    if seconds < 0:
        raise InputError(f"the time limit must be 0 or more seconds, not {time_limit}")
    return float(seconds), whole_number(memory_limit_mb, "the memory limit in MB")
