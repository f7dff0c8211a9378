"""Which models an engine asks the solver for, and in what order."""

from asalbp.engines import rules
from asalbp.engines.bounds import lower_bound
from asalbp.engines.milp.digits import SHORT
from asalbp.engines.milp.model import Builder
from asalbp.engines.milp.process import solve_model
from asalbp.engines.milp.scope import Scope
from asalbp.engines.milp.solvers import find_solver
from asalbp.engines.problem import Problem
from asalbp.engines.progress import Limits, Outcome, Progress


def solve_as_given(build: Builder, problem: Problem, limits: Limits, progress: Progress) -> Outcome:
    """As the paper does: one model between the two bounds, solved even if the bounds already meet."""
    _start(problem, limits, progress)
    if problem.stations is not None and progress.objective >= SHORT:
        _narrow(build, problem, limits, progress)
    else:
        solve_model(build, problem, Scope.between(problem, progress.bound, progress.objective), limits, progress)
    return progress.outcome


def close_the_gap(build: Builder, problem: Problem, limits: Limits, progress: Progress) -> Outcome:
    """Ask only for lines better than the best known."""
    _start(problem, limits, progress)
    _narrow(build, problem, limits, progress)
    return progress.outcome


def _start(problem: Problem, limits: Limits, progress: Progress) -> None:
    find_solver(limits.solver)
    progress.prove(lower_bound(problem))
    rules.run(problem, limits, progress)


def _narrow(build: Builder, problem: Problem, limits: Limits, progress: Progress) -> None:
    while not progress.is_over(limits):
        before = progress.outcome
        target = (progress.bound + progress.objective - 1) // 2
        solve_model(build, problem, Scope.between(problem, progress.bound, target, any_line=True), limits, progress)
        if progress.outcome == before:
            return
