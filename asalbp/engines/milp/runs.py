"""Which models an engine asks the solver for, and in what order."""

from itertools import cycle

from asalbp.engines import rules
from asalbp.engines.milp import first_line
from asalbp.engines.milp.digits import SHORT
from asalbp.engines.milp.model import Builder
from asalbp.engines.milp.process import solve_model
from asalbp.engines.milp.scope import Scope
from asalbp.engines.milp.solvers import find_solver
from asalbp.engines.problem import Problem
from asalbp.engines.progress import NO_LINE, Limits, Outcome, Progress


def solve_as_given(build: Builder, problem: Problem, limits: Limits, progress: Progress) -> Outcome:
    """As the paper does: one model between the two bounds, solved even if the bounds already meet."""
    _start(problem, limits, progress)
    if problem.stations is not None and progress.objective >= SHORT:
        # A cycle time this long cannot be a variable: the solver's tolerance would swallow its last figures.
        _narrow(build, problem, limits, progress)
    else:
        solve_model(build, problem, Scope.between(problem, progress.bound, progress.objective), limits, progress)
    return progress.outcome


def close_the_gap(build: Builder, problem: Problem, limits: Limits, progress: Progress) -> Outcome:
    """Ask only for lines better than the best known."""
    _start(problem, limits, progress)
    if problem.is_plain:
        first_line.improve(problem, limits, progress)
    _seek_any_line(build, problem, limits, progress)
    _narrow(build, problem, limits, progress)
    return progress.outcome


def _start(problem: Problem, limits: Limits, progress: Progress) -> None:
    find_solver(limits.solver)
    rules.run(problem, limits, progress)


def _seek_any_line(build: Builder, problem: Problem, limits: Limits, progress: Progress) -> None:
    """Where the rules found none. A model grows with its stations, so those are added a few at a time."""
    while progress.plan is None and not progress.is_over(limits):
        bound, worst = progress.bound, problem.worst_objective
        if bound > worst:
            progress.prove(NO_LINE)
            return
        target = min(worst, bound + bound // 2) if problem.stations is None else worst
        solve_model(build, problem, Scope.between(problem, bound, target, any_line=True), limits, progress)
        if progress.bound == bound:
            return


def _narrow(build: Builder, problem: Problem, limits: Limits, progress: Progress) -> None:
    """Ask whether a line within a target exists. Each answer lowers the best line or raises the bound.

    The best line is often optimal, and one question then proves it. Every other target halves the gap.
    """
    for halve in cycle((False, True)):
        if progress.plan is None or progress.is_over(limits):
            return
        before, bound, worst = progress.outcome, progress.bound, progress.objective - 1
        target = (bound + worst) // 2 if halve else worst
        solve_model(build, problem, Scope.between(problem, bound, target, any_line=True), limits, progress)
        if progress.outcome == before:
            return
