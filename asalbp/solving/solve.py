"""Balance one line."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

from asalbp.domain.question import Question, whole_number
from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import Number, to_decimal
from asalbp.engines import check_engine, load_engine, resolve_engine
from asalbp.engines.encoding import Encoding
from asalbp.engines.preferences import load_preferences
from asalbp.engines.problem import Plan
from asalbp.engines.progress import DEFAULT_MEMORY_MB, Limits, Outcome, Progress
from asalbp.errors import InputError
from asalbp.solving.conflicts import explained
from asalbp.solving.preference import preferred_result
from asalbp.solving.results import outcome_result, result_without_engine

DEFAULT_TIME_LIMIT = 30
_SHARE_FOR_THE_OBJECTIVE = 0.7  # of the time, when a preference needs the rest


def solve(
    graph: SGraph,
    *,
    cycle_time: Number | None = None,
    stations: Number | None = None,
    engine: str = "auto",
    time_limit: Number = DEFAULT_TIME_LIMIT,
    routes: Mapping[str, str] | None = None,
    station_limits: Mapping[str, Number] | None = None,
    demand: Mapping[str, Number] | None = None,
    max_overload: Number | None = None,
    prefer: str | None = None,
    solver: str | None = None,
    memory_limit_mb: Number = DEFAULT_MEMORY_MB,
    on_progress: Callable[[Result], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> Result:
    """The fewest stations for `cycle_time` (ASALBP-1), or the shortest cycle time for `stations` (ASALBP-2).

    `routes` fixes the route of some subassemblies. `station_limits` caps measures at each station, `demand` gives the
    units of each product model, and `max_overload` how far one may pass the cycle time (0.2 is 20%). `prefer` chooses
    among equally good lines: "even-loads" or "fewest-moves". `solver` names the PuLP solver of the MILP engines.
    `on_progress` receives each better line or bound, and `should_stop` is asked many times a second. At the
    time limit (in seconds) or a stop, the best line so far is returned. Bad input raises InputError.
    """
    plant = {"station_limits": station_limits, "demand": demand, "max_overload": max_overload, "prefer": prefer}
    question = Question.ask(graph, cycle_time, stations, routes, **plant)
    result = solve_question(
        question,
        engine=engine,
        time_limit=time_limit,
        solver=solver,
        memory_limit_mb=memory_limit_mb,
        on_progress=on_progress,
        should_stop=should_stop,
    )
    return replace(result, question=question)


def solve_question(
    question: Question,
    *,
    engine: str = "auto",
    time_limit: Number = DEFAULT_TIME_LIMIT,
    solver: str | None = None,
    memory_limit_mb: Number = DEFAULT_MEMORY_MB,
    on_progress: Callable[[Result], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> Result:
    engine = resolve_engine(engine)
    seconds, memory_mb = checked_limits(time_limit, memory_limit_mb)
    is_stopped = should_stop or (lambda: False)
    if known := result_without_engine(question, engine):
        if not known.has_line:
            return explained(question, known, Limits(seconds, memory_mb, solver), should_stop)
        if question.prefer != "fewest-moves":
            return known
    load_engine(engine)
    can_choose = load_preferences()
    limits = Limits(seconds, memory_mb, solver)  # after loading, which may have to compile
    encoding = Encoding(question)

    def result_of(plan: Plan | None, bound: int) -> Result:
        return outcome_result(question, encoding, Outcome(plan, bound), engine, limits.seconds_used)

    def report(outcome: Outcome) -> None:
        result = result_of(*outcome)
        is_told_once_evened = result.status == "optimal" and can_choose and not question.prefer
        if on_progress and not is_told_once_evened:
            on_progress(result)

    share = _SHARE_FOR_THE_OBJECTIVE if question.prefer else 1
    plan, bound = run_engine(engine, encoding, known, limits, share, report if on_progress else None, is_stopped)
    if plan is not None and can_choose:
        with_bound = partial(result_of, bound=bound)
        return preferred_result(question, encoding, plan, with_bound, engine, limits, on_progress, is_stopped)
    result = result_of(plan, bound)
    return explained(question, result, limits, should_stop) if result.status == "infeasible" else result


def run_engine(
    engine: str,
    encoding: Encoding,
    known: Result | None,
    limits: Limits,
    share: float,
    on_improvement: Callable[[Outcome], None] | None,
    should_stop: Callable[[], bool],
) -> Outcome:
    """Once it has a line, the engine gets only `share` of the time. A `known` line with no work needs no engine."""
    problem = encoding.problem
    if known:
        plan = encoding.plan(known.line)
        return Outcome(plan, problem.objective(plan))
    check_engine(engine, problem)

    def has_had_its_share() -> bool:
        return share < 1 and progress.plan is not None and limits.seconds_used > share * limits.seconds

    progress: Progress = Progress(problem, on_improvement, lambda: should_stop() or has_had_its_share())
    return load_engine(engine)(problem, limits, progress)


def checked_limits(time_limit: Number, memory_limit_mb: Number) -> tuple[float, int]:
    seconds = to_decimal(time_limit, "the time limit")
    if seconds < 0:
        raise InputError(f"the time limit must be 0 or more seconds, not {time_limit}")
    return float(seconds), whole_number(memory_limit_mb, "the memory limit in MB")
