"""Several variants of one question within one time limit, each lending the others its line or its bound."""

import time
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Generic, TypeVar

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.solving.solve import solve_question

Key = TypeVar("Key", bound=Hashable)

_FIRST_TURN_SECONDS = 0.25
_SECONDS_BETWEEN_REPORTS = 0.5


@dataclass
class Variants(Generic[Key]):
    """`is_wider(a, b)` says that every line of variant b is one of a too; it is true of a and a.

    A line serves the variants that are wider than its own, and those for which `also_answers(result, key)`.
    """

    keys: Sequence[Key]
    question_of: Callable[[Key], Question]
    is_wider: Callable[[Key, Key], bool]
    also_answers: Callable[[Result, Key], bool] = lambda result, key: False
    _runs: list[tuple[Key, Result]] = field(default_factory=list)

    def solve(
        self, time_limit: float, on_progress: Callable[[], None], should_stop: Callable[[], bool], **options: Any
    ) -> None:
        """A short turn each, then fair shares of the time. The first variant always gets a turn."""
        deadline, next_report = time.monotonic() + time_limit, 0.0
        for longest_turn in (_FIRST_TURN_SECONDS, time_limit):
            waiting = list(filter(self._is_open, self.keys))
            for place, key in enumerate(waiting):
                seconds_left = max(0.0, deadline - time.monotonic())
                if self._runs and (not seconds_left or should_stop()):
                    return
                if not self._is_open(key):
                    continue
                seconds = min(longest_turn, seconds_left / (len(waiting) - place))
                question = replace(self.question_of(key), prefer=None)
                self._runs.append(
                    (key, solve_question(question, time_limit=seconds, should_stop=should_stop, **options))
                )
                if time.monotonic() >= next_report:
                    on_progress()
                    next_report = time.monotonic() + _SECONDS_BETWEEN_REPORTS

    @property
    def results(self) -> dict[Key, Result]:
        """The best that is known of each variant, in the order of `keys`; one of which nothing is known is left out."""
        return {key: best for key in self.keys if (best := self._best(key))}

    def _is_open(self, key: Key) -> bool:
        best = self._best(key)
        return best is None or best.status in ("feasible", "unknown")

    def _best(self, key: Key) -> Result | None:
        wider = [result for other, result in self._runs if self.is_wider(other, key)]
        if impossible := [result for result in wider if result.status == "infeasible"]:
            return impossible[0]
        lines = [
            result
            for other, result in self._runs
            if result.has_line and (self.is_wider(key, other) or self.also_answers(result, key))
        ]
        if not lines:
            return next((result for other, result in reversed(self._runs) if other == key), None)
        best = min(lines, key=lambda line: line.objective)
        return replace(best, lower_bound=max((result.lower_bound for result in wider), default=0))
