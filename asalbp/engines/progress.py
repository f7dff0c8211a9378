"""What every engine is given beside its problem: limits, and a hook that keeps the best line and bound."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from asalbp.engines.problem import Plan, Problem

DEFAULT_MEMORY_MB = 1024
NO_LINE = 2**62  # as a bound, the proof that no line exists; as an objective, that none has been found


class Outcome(NamedTuple):
    plan: Plan | None  # None only for a problem that is not plain
    bound: int  # proven: no line has a lower objective


@dataclass(frozen=True)
class Limits:
    """The clock runs from the moment the limits are made."""

    seconds: float
    memory_mb: int = DEFAULT_MEMORY_MB
    solver: str | None = None  # the PuLP solver of the MILP engines; None is HiGHS
    started: float = field(default_factory=time.monotonic)

    @property
    def seconds_used(self) -> float:
        return time.monotonic() - self.started

    @property
    def seconds_left(self) -> float:
        return max(0.0, self.seconds - self.seconds_used)


class Checkpoint(Protocol):
    """What an engine keeps of a run that was cut short. The next run with the same Progress goes on from it."""

    @property
    def nbytes(self) -> int: ...

    def shed(self) -> None:
        """Free nearly all of its memory, at the price of doing some of the work again."""


class Progress:
    """Keeps the best of what an engine finds and passes it on. It may hold a line and a bound from the start."""

    def __init__(
        self,
        problem: Problem,
        on_improvement: Callable[[Outcome], None] | None = None,
        should_stop: Callable[[], bool] | None = None,
    ) -> None:
        self._problem = problem
        self._on_improvement = on_improvement
        self._should_stop = should_stop
        self.plan: Plan | None = None
        self.objective = NO_LINE
        self.bound = 0
        self.checkpoint: Checkpoint | None = None

    def offer(self, plan: Plan) -> None:
        """Keep this valid line if it is better than the best so far."""
        objective = self._problem.objective(plan)
        if objective < self.objective:
            self.plan, self.objective = plan, objective
            self._announce()

    def prove(self, bound: int) -> None:
        """Record that no line has an objective below `bound`; NO_LINE says that there is none at all."""
        if bound > self.bound:
            self.bound = bound
            self._announce()

    @property
    def proven(self) -> bool:
        return self.bound >= self.objective

    def stop_requested(self) -> bool:
        return self._should_stop is not None and self._should_stop()

    def is_over(self, limits: Limits) -> bool:
        return self.proven or not limits.seconds_left or self.stop_requested()

    @property
    def best_plan(self) -> Plan:
        """For an engine that has offered a line."""
        assert self.plan is not None
        return self.plan

    @property
    def outcome(self) -> Outcome:
        return Outcome(self.plan, self.bound)

    def _announce(self) -> None:
        if self._on_improvement and self.plan is not None:
            self._on_improvement(self.outcome)


Engine = Callable[[Problem, Limits, Progress], Outcome]
