"""The engines one after another on one question, each with the same time."""

from collections.abc import Callable
from dataclasses import dataclass

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.engines.milp.process import SolverError, warm_up
from asalbp.engines.milp.solvers import find_solver, seconds_for
from asalbp.engines.progress import DEFAULT_MEMORY_MB
from asalbp.engines.warmup import search_is_ready
from asalbp.errors import InputError
from asalbp.solving.solve import solve_question

RUNNERS = ("search", "mm", "mm-printed", "mp")


@dataclass(frozen=True)
class EngineRun:
    """One engine's run. `trouble` says why it refused or failed; a failed run may still have a result."""

    engine: str
    result: Result | None = None
    trouble: str = ""
    is_over: bool = False
    cut_short: bool = False  # its result may be optimal all the same, if the rules' line met the first bound


def race(
    question: Question,
    *,
    time_limit: float,
    solver: str | None = None,
    memory_limit_mb: int = DEFAULT_MEMORY_MB,
    on_progress: Callable[[list[EngineRun]], None] = lambda runs: None,
    should_stop: Callable[[], bool] = lambda: False,
) -> list[EngineRun]:
    """`time_limit` is shared out equally. A stop leaves out the engines that have not started."""
    runs: list[EngineRun] = []
    seconds = time_limit / len(RUNNERS)

    def record(run: EngineRun) -> None:
        runs[RUNNERS.index(run.engine) :] = [run]
        on_progress(runs[:])

    for engine in RUNNERS:
        if should_stop():
            break
        record(EngineRun(engine))
        if engine == "search" and not search_is_ready():
            record(EngineRun(engine, trouble="it is still being compiled", is_over=True))
            continue
        try:
            if engine != "search":
                warm_up(should_stop)
            result = solve_question(
                question,
                engine=engine,
                time_limit=seconds,
                solver=solver,
                memory_limit_mb=memory_limit_mb,
                on_progress=lambda found: record(EngineRun(found.engine, found)),
                should_stop=should_stop,
            )
            out_of_time = engine != "search" and result.seconds >= seconds_for(find_solver(solver), seconds)
            record(EngineRun(engine, result, is_over=True, cut_short=out_of_time or should_stop()))
        except InputError as refusal:
            record(EngineRun(engine, trouble=str(refusal), is_over=True))
        except SolverError as error:
            record(EngineRun(engine, runs[-1].result, str(error), is_over=True))
    return runs
