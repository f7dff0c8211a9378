"""Why no line exists: a smallest set of restrictions that cannot all hold, and what would help."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from functools import partial

from asalbp.domain.bottleneck import least_cycle_time, overlong_cause, overlong_node, own_cycle_time
from asalbp.domain.conflict import Conflict, conflict_text, smallest_conflict
from asalbp.domain.contradictions import contradictions
from asalbp.domain.question import LARGEST_NUMBER, Question
from asalbp.domain.restrictions import restriction_text, restrictions, without
from asalbp.domain.result import Result
from asalbp.domain.times import time_text
from asalbp.engines import load_engine
from asalbp.engines.encoding import Encoding
from asalbp.engines.progress import Limits, Progress
from asalbp.solving.results import outcome_result, result_without_engine

_LEAST_SECONDS = 1.0  # an answer that comes a little late is worth more than one with no reason
_SHARE_OF_ONE_TRIAL = 0.25
_SECONDS_FOR_A_REMEDY = 1.0
_MANY_RESTRICTIONS = 50


def explained(question: Question, result: Result, limits: Limits, should_stop: Callable[[], bool] | None) -> Result:
    """An infeasible result, with its `conflict` and a `reason` in the user's words.

    The conflict is always proven. It is minimal unless time runs out, or the engine cannot decide a smaller one.
    """
    every = tuple(restrictions(question))
    if question.graph.most_copies == 1 and all(restriction.kind == "fixed_route" for restriction in every):
        return result  # a task is too long, and the reason says so
    trials = _Trials(result.engine, limits, should_stop or (lambda: False))

    def is_conflict(kept: Conflict) -> bool:
        return not trials.is_over and trials.has_no_line(without(question, set(every) - set(kept)))

    # Among very many restrictions, halving takes too long where a quick look finds a few that conflict.
    quick = contradictions(question.graph) if len(every) > _MANY_RESTRICTIONS else []
    suspects = next((each.restrictions for each in quick if is_conflict(each.restrictions)), every)
    remedy = _remedy(question, trials)
    conflict = smallest_conflict(suspects, is_conflict)
    reason = "; ".join(filter(None, (_cause(question, conflict), remedy)))
    return replace(result, reason=reason, conflict=conflict, seconds=limits.seconds_used)


class _Trials:
    """Solves variants of the question, each with a share of the time that is left."""

    def __init__(self, engine: str, limits: Limits, should_stop: Callable[[], bool]) -> None:
        self._engine, self._run, self._should_stop = engine, load_engine(engine), should_stop
        self._limits = Limits(max(_LEAST_SECONDS, limits.seconds_left), limits.memory_mb, limits.solver)

    @property
    def is_over(self) -> bool:
        return not self._limits.seconds_left or self._should_stop()

    def has_no_line(self, question: Question) -> bool:
        return self.solve(question, seconds_with_a_line=0).status == "infeasible"

    def solve(self, question: Question, seconds_with_a_line: float) -> Result:
        question = replace(question, prefer=None)
        if result := result_without_engine(question, self._engine):
            return result
        encoding, whole = Encoding(question), self._limits
        limits = Limits(whole.seconds_left * _SHARE_OF_ONE_TRIAL, whole.memory_mb, whole.solver)

        def is_enough() -> bool:
            return self._should_stop() or (progress.plan is not None and limits.seconds_used >= seconds_with_a_line)

        progress = Progress(encoding.problem, None, is_enough)
        return outcome_result(question, encoding, self._run(encoding.problem, limits, progress), self._engine, 0)


def _cause(question: Question, conflict: Conflict) -> str:
    narrowed = without(question, set(restrictions(question)) - set(conflict))
    if overlong_node(narrowed, least_cycle_time(narrowed) if conflict else own_cycle_time(narrowed)):
        return overlong_cause(narrowed)
    text = conflict_text(question.graph, conflict, partial(restriction_text, question))
    if len(conflict) == 1:
        return f"this cannot hold: {text}"
    return f"these cannot {'both' if len(conflict) == 2 else 'all'} hold: {text}"


def _remedy(question: Question, trials: _Trials) -> str:
    """Whether a longer cycle time or more stations would do, with all the restrictions. Silent where not known."""
    if question.cycle_time is not None:
        best = trials.solve(question.with_stations(LARGEST_NUMBER), _SECONDS_FOR_A_REMEDY)
        if not best.has_line:
            return "a longer cycle time would not help" if best.reason else ""
        which = "the shortest" if best.status == "optimal" else "a"
        return f"{which} cycle time that works is {time_text(best.cycle_time, question.graph.unit)}"
    best = trials.solve(question.at_cycle_time(Decimal(LARGEST_NUMBER)), _SECONDS_FOR_A_REMEDY)
    if not best.has_line:
        return "more stations would not help" if best.reason else ""
    return f"{best.stations} stations would do"
