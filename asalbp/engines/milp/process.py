"""Solving one model in a process of its own.

No solver heeds a stop or a deadline while it presolves, and building a large model takes seconds. A process can
be ended at any moment, and its crash is not ours.
"""

import atexit
import contextlib
import os
import queue
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from typing import Any

from asalbp.engines.milp.messages import Finished, Request
from asalbp.engines.milp.model import Builder
from asalbp.engines.milp.scope import Scope
from asalbp.engines.milp.solvers import find_solver
from asalbp.engines.problem import Plan, Problem
from asalbp.engines.progress import Limits, Progress
from asalbp.processes import Child, family_memory_mb, usage

POLL_SECONDS = 0.05
MEMORY_POLL_SECONDS = 0.5
IDLE_MEMORY_MB = 200
START_SECONDS = 60


class SolverError(RuntimeError):
    """The solver crashed, ran out of memory or contradicted itself. The lines already reported stand."""


def solve_model(build: Builder, problem: Problem, scope: Scope, limits: Limits, progress: Progress) -> bool:
    """Pass the solver's lines and bounds to `progress`. True if the solver got to the end."""
    solver = find_solver(limits.solver)
    with tempfile.TemporaryDirectory(prefix="asalbp-", ignore_cleanup_errors=True) as folder, _worker() as worker:
        worker.ask(Request(build, problem, scope, solver, limits.seconds_left, folder))
        for answer in worker.answers(limits, progress.stop_requested):
            if isinstance(answer, Plan):
                if is_in_scope(problem, scope, answer):
                    progress.offer(answer)
            elif isinstance(answer, int):
                if progress.plan is not None and answer > progress.objective:
                    raise SolverError(f"the solver {solver} claims a bound that a known line disproves")
                progress.prove(answer)
            elif answer.refusal:
                raise answer.refusal
            elif answer.failure:
                raise SolverError(f"the solver {solver} failed: {answer.failure}")
            else:
                return answer.solved
    return False


def warm_up(should_stop: Callable[[], bool] = lambda: False) -> None:
    """Have a worker ready, so that a timed run does not pay for its start."""
    with _worker() as worker:
        worker.ask(None)
        for _ in worker.answers(Limits(START_SECONDS), should_stop):
            return


def is_in_scope(problem: Problem, scope: Scope, plan: Plan) -> bool:
    """Whether the solver's values, once rounded, really are a line. In whole numbers, with no tolerance."""
    return problem.is_line(plan) and problem.largest_load(plan) <= scope.ct_max


class _Worker(Child):
    def __init__(self) -> None:
        self._answers: queue.SimpleQueue[Any] = queue.SimpleQueue()
        super().__init__("asalbp.engines.milp.worker", self._answers.put, stderr=subprocess.DEVNULL)
        self.parent = os.getpid()
        self.is_busy = False

    def ask(self, request: Request | None) -> None:
        self.is_busy = True
        self.send(request)

    def answers(self, limits: Limits, should_stop: Callable[[], bool]) -> Iterator[Plan | int | Finished]:
        next_weighing = time.monotonic() + MEMORY_POLL_SECONDS
        while limits.seconds_left and not should_stop():
            if time.monotonic() > next_weighing:
                next_weighing = time.monotonic() + MEMORY_POLL_SECONDS
                if family_memory_mb(self.process) > limits.memory_mb:
                    raise SolverError(f"the solver ran out of memory at {limits.memory_mb:,} MB; 'search' needs less")
            try:
                answer = self._answers.get(timeout=min(POLL_SECONDS, limits.seconds_left))
            except queue.Empty:
                if not self.is_alive and self._answers.empty():
                    raise SolverError("the solver crashed") from None
                continue
            self.is_busy = not isinstance(answer, Finished)
            yield answer

    @property
    def is_worth_keeping(self) -> bool:
        return not self.is_busy and self.is_alive and usage([self.process]).memory_mb < IDLE_MEMORY_MB


# Starting a worker takes longer than solving a small model, so one is kept for the next.
_idle: queue.Queue[_Worker] = queue.Queue(maxsize=1)


def _take_idle() -> _Worker | None:
    with contextlib.suppress(queue.Empty):
        worker = _idle.get_nowait()
        if worker.parent == os.getpid():  # after a fork it is not ours
            return worker
    return None


@contextlib.contextmanager
def _worker() -> Iterator[_Worker]:
    worker = _take_idle()
    if worker and not worker.is_alive:
        worker.close()
        worker = None
    worker = worker or _Worker()
    try:
        yield worker
    finally:
        if not worker.is_worth_keeping:
            worker.close()
        else:
            try:
                _idle.put_nowait(worker)
            except queue.Full:
                worker.close()


@atexit.register
def _close_idle() -> None:
    if worker := _take_idle():
        worker.close()
