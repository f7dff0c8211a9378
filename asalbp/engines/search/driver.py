"""Runs two passes at a time, one on each core, until the line meets the bound or the time is up.

The passes go in lockstep, a fixed number of steps a turn, and share what they found only between turns. So
a run takes the same course every time, whatever the clock says, and a proof always ends with the same line.
"""

from concurrent.futures import Executor, ThreadPoolExecutor
from functools import cached_property
from typing import NamedTuple

from asalbp.engines.bounds import lower_bound
from asalbp.engines.problem import Problem
from asalbp.engines.progress import NO_LINE, Limits, Outcome, Progress
from asalbp.engines.rules import offer_first_line
from asalbp.engines.search.goals import Goals
from asalbp.engines.search.passes import Pass
from asalbp.engines.search.strategy import Strategy
from asalbp.engines.warmup import load_kernels

_THREADS = 2
_STEPS_A_TURN = 500_000  # about 5 ms
_STEPS_ALONE = 20_000  # a pass shorter than this is over before a thread could wake
_SHARE_OF_MEMORY = 0.6  # for the search's tables; the rest is left to Python and its libraries


class _Running(NamedTuple):
    strategy: Strategy
    goal: int
    pass_: Pass


def run(problem: Problem, limits: Limits, progress: Progress) -> Outcome:
    if progress.checkpoint is None:
        progress.prove(lower_bound(problem))
        if progress.plan is None and not progress.proven:
            offer_first_line(problem, progress)
    if not progress.is_over(limits):
        search = progress.checkpoint if isinstance(progress.checkpoint, _Search) else _Search(problem)
        with ThreadPoolExecutor(_THREADS - 1) as threads:
            search.run(limits, progress, threads)
        progress.checkpoint = None if progress.proven else search
    return progress.outcome


class _Search:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        stride = problem.longest_cycle_time if problem.cycle_time is None else 1
        self._idle = [Strategy(side, stride) for side in self._goals.sides]
        self._running: list[_Running] = []

    @cached_property
    def _goals(self) -> Goals:
        return Goals(self._problem)

    @property
    def nbytes(self) -> int:
        return self._goals.nbytes + sum(lane.pass_.nbytes for lane in self._running) if "_goals" in vars(self) else 0

    def shed(self) -> None:
        """The strategies stay, so only the passes under way are done again."""
        self._keep_running([])
        vars(self).pop("_goals", None)

    def run(self, limits: Limits, progress: Progress, threads: Executor) -> None:
        self._raise_the_bound(limits, progress)
        self._collect(limits, progress)  # between two runs, others may have found a line or a bound
        while not progress.is_over(limits):
            if len(self._running) < _THREADS:
                self._start_a_pass(limits, progress)
            else:
                turns = [threads.submit(lane.pass_.advance, _STEPS_A_TURN) for lane in self._running[1:]]
                self._running[0].pass_.advance(_STEPS_A_TURN)
                for turn in turns:
                    turn.result()
            self._collect(limits, progress)

    def _raise_the_bound(self, limits: Limits, progress: Progress) -> None:
        """To the first goal that bounds alone cannot refute. It is seldom far, so the steps start small."""
        if progress.plan is None and self._goals.target(self._goals.loosest) is None:
            progress.prove(NO_LINE)
        stride, unrefuted = 1, min(progress.objective, self._goals.loosest)
        while progress.bound < unrefuted and not progress.is_over(limits):
            goal = min(progress.bound + stride - 1, (progress.bound + unrefuted) // 2)
            if self._goals.target(goal) is None:
                progress.prove(goal + 1)
                stride *= 2
            else:
                unrefuted = goal

    def _start_a_pass(self, limits: Limits, progress: Progress) -> None:
        strategy = min(self._idle, key=lambda strategy: strategy.steps)
        goal = strategy.next_goal(progress.bound, progress.objective) if progress.plan else self._goals.loosest
        if (target := self._goals.target(goal)) is None:
            self._refute(goal, progress)
            return
        memory = int(limits.memory_mb * 2**20 * _SHARE_OF_MEMORY - self._goals.network.followers.nbytes) // _THREADS
        weights = self._goals.learner(target.cycle_time).weights
        pass_ = Pass(self._goals.network, target, weights, strategy.style, strategy.width, strategy.effort, memory)
        pass_.advance(_STEPS_ALONE)
        self._idle.remove(strategy)
        self._running.append(_Running(strategy, goal, pass_))

    def _refute(self, goal: int, progress: Progress) -> None:
        progress.prove(NO_LINE if goal >= self._goals.loosest else goal + 1)

    def _collect(self, limits: Limits, progress: Progress) -> None:
        for strategy, goal, pass_ in self._running:
            if pass_.found_a_line:
                progress.offer(self._goals.plan(pass_))
                strategy.succeeded(self._goals.varies_cycle_time)
            elif pass_.proved_there_is_none:
                self._refute(goal, progress)
            elif not pass_.is_running:
                if self._goals.learn_from(pass_, lambda: progress.is_over(limits)) and not self._goals.target(goal):
                    self._refute(goal, progress)
                strategy.failed(pass_, was_bold=progress.plan is not None and strategy.stride > 1)
        useful = range(progress.bound, progress.objective)
        self._keep_running([lane for lane in self._running if lane.pass_.is_running and lane.goal in useful])

    def _keep_running(self, lanes: list[_Running]) -> None:
        for lane in self._running:
            if lane not in lanes:
                lane.strategy.steps += lane.pass_.steps
                self._idle.append(lane.strategy)
        self._running = lanes


load_kernels("search")
