"""The best objective for each number of moves."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from asalbp.engines.preferences.goal import Goal, moved_tasks
from asalbp.engines.preferences.improver import Improver
from asalbp.engines.problem import Plan, Problem


class Step(NamedTuple):
    moves: int
    objective: int
    plan: Plan


class Gains:
    """`steps` are the lines that no known line beats in both moves and objective, fewest moves first.

    Each step raises one question: does a line with fewer moves beat the step before it? Once all are answered with
    no, the steps are proven.
    """

    def __init__(self, problem: Problem, plan: Plan, bound: int, memory_mb: int) -> None:
        self._problem, self._least_objective, self._memory_mb = problem, bound, memory_mb
        self.steps = [Step(moved_tasks(problem, plan), problem.objective(plan), plan)]
        self._least_moves: dict[int, int] = {}  # proven, of the lines whose objective is no higher than the key
        self._improvers: dict[int, Improver] = {}

    def least_objective(self, moves: int) -> int:
        """Proven for the lines with at most so many moves."""
        refuted = (objective + 1 for objective, least in self._least_moves.items() if least > moves)
        return max([self._least_objective, *refuted])

    def least_moves(self, objective: int) -> int:
        """Proven for the lines whose objective is no higher."""
        return max((least for most, least in self._least_moves.items() if most >= objective), default=0)

    def sharpen(self, is_over: Callable[[], bool]) -> Iterator[None]:
        """Yields after each turn. The open question that has had the fewest steps goes next."""
        while not is_over():
            self._improvers = dict(self._open_questions())
            if not self._improvers:
                return
            objective, improver = min(self._improvers.items(), key=lambda item: item[1].steps)
            if improver.bound < improver.cost:
                improver.take_turn(is_over)
            self._least_moves[objective] = max(self._least_moves.get(objective, 0), improver.bound)
            self._offer(improver.plan)
            yield

    def _open_questions(self) -> Iterator[tuple[int, Improver]]:
        """A question halfway between two steps saves creeping down through cycle times a unit at a time."""
        above = self._problem.worst_objective + 1
        for step in self.steps:
            if self.least_moves(above - 1) < step.moves:
                for objective in {above - 1, (above - 1 + step.objective) // 2, step.objective}:
                    if self.least_moves(objective) < step.moves:
                        yield objective, self._improver(objective, step.plan)
            above = step.objective

    def _improver(self, objective: int, plan: Plan) -> Improver:
        improver = self._improvers.get(objective)
        if improver is None:
            improver = Improver(Goal.at(self._problem, "fewest-moves", objective), plan, self._memory_mb)
        elif plan is not improver.plan:
            improver.offer(plan)
        return improver

    def _offer(self, plan: Plan) -> None:
        new = Step(moved_tasks(self._problem, plan), self._problem.objective(plan), plan)
        if not any(step.moves <= new.moves and step.objective <= new.objective for step in self.steps):
            unbeaten = [step for step in self.steps if step.moves < new.moves or step.objective < new.objective]
            self.steps = sorted([*unbeaten, new])
