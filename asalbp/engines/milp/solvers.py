"""The solvers that PuLP finds, and what each one's answer can be trusted to prove."""

import time
import warnings
from collections.abc import Callable
from functools import cache
from typing import Any

import highspy
import pulp

from asalbp.engines.milp.model import Model
from asalbp.engines.problem import Plan
from asalbp.errors import InputError

HIGHS = "HiGHS"
# The interfaces whose statuses we have tested, under their usual names. Any other gives lines, but no proof.
PROVING = {
    "HiGHS": HIGHS,
    "PULP_CBC_CMD": "CBC",
    "COIN_CMD": "CBC",
    "SCIP_PY": "SCIP",
    "GUROBI": "Gurobi",
    "CPLEX_PY": "CPLEX",
}
_NO_INTEGERS = {"GLOP", "CLARABEL"}
_OPTIMAL, _INFEASIBLE = 1, -1  # the same in PuLP 3 and 4
_GAP_REACHED = -7  # in PuLP 4; the gap that we ask for is 0

Report = Callable[[Plan | int], None]  # a line, or a proven bound


@cache
def available_solvers() -> dict[str, str]:
    """PuLP's name for each solver on this machine, by ours; HiGHS comes first."""
    found = [name for name in pulp.listSolvers(onlyAvailable=True) if name not in _NO_INTEGERS]
    return {HIGHS: HIGHS} | {PROVING.get(name, name): name for name in found}


def find_solver(name: str | None) -> str:
    """PuLP's name for the solver meant, in any letter case."""
    if name is None or name.casefold() == HIGHS.casefold():
        return HIGHS
    for ours, pulps in available_solvers().items():
        if name.casefold() in (ours.casefold(), pulps.casefold()):
            return pulps
    raise InputError(f"there is no solver '{name}' on this machine; choose from {', '.join(available_solvers())}")


def seconds_for(solver: str, seconds: float) -> float:
    """All but HiGHS hand over a line only when they end, so they must end before we are cut off."""
    return seconds if solver == HIGHS else max(0.1, 0.9 * seconds - 0.3)


def solve(model: Model, solver: str, seconds: float, report: Report) -> bool:
    """Report lines and bounds. True if the solver got to the end, rather than to a limit."""
    if model.has_no_line:
        return _report_no_line(model, report)
    if solver == HIGHS:
        return _solve_with_highs(model, seconds, report)
    return _solve_with_another(model, solver, seconds, report)


def _report_no_line(model: Model, report: Report) -> bool:
    report(model.scope.ceiling(model.problem) + 1)
    return True


class _ReportingHighs(pulp.HiGHS):
    """Passes on each line and bound as HiGHS finds it."""

    def __init__(self, model: Model, seconds: float, report: Report) -> None:
        super().__init__(msg=False, timeLimit=seconds, gapRel=0, threads=1)
        self._model, self._report, self._bound = model, report, 0

    def callSolver(self, lp: pulp.LpProblem, **_: Any) -> None:
        self._column = {variable.name: column for column, variable in enumerate(lp.variables())}
        highs = lp.solverModel
        highs.cbMipImprovingSolution.subscribe(lambda event: self.report_line(list(event.data_out.mip_solution)))
        highs.cbMipInterrupt.subscribe(lambda event: self.report_bound(event.data_out.mip_dual_bound))
        highs.run()

    def report_line(self, values: list[float]) -> None:
        self._report(self._model.plan(lambda variable: values[self._column[variable.name]]))

    def report_bound(self, solver_bound: float) -> None:
        # The bound is on the lines in scope. Those outside it are worse than any of them.
        bound = min(self._model.bound(solver_bound), self._model.scope.ceiling(self._model.problem) + 1)
        if bound > self._bound:
            self._bound = bound
            self._report(bound)


def _solve_with_highs(model: Model, seconds: float, report: Report) -> bool:
    solver = _ReportingHighs(model, seconds, report)
    model.lp.solve(solver)
    # PuLP 3 calls a run that hit its time limit optimal, so ask HiGHS itself.
    highs = model.lp.solverModel
    status = highs.getModelStatus()
    if status == highspy.HighsModelStatus.kInfeasible:
        return _report_no_line(model, report)
    if highs.getInfo().primal_solution_status == highspy.kSolutionStatusFeasible:
        solver.report_line(highs.getSolution().col_value)
    if status == highspy.HighsModelStatus.kOptimal:
        solver.report_bound(highs.getInfo().objective_function_value)
    return status == highspy.HighsModelStatus.kOptimal


def _solve_with_another(model: Model, name: str, seconds: float, report: Report) -> bool:
    allowed = seconds_for(name, seconds)
    options = {"gapRel": 0} if name in PROVING else {}
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        solver = pulp.getSolver(name, msg=False, timeLimit=allowed, **options)
    solver.tmpDir = "."
    started = time.monotonic()
    answer = model.lp.solve(solver)
    # A solver cut off by its clock may say anything, even that a sound model is infeasible.
    certain = name in PROVING and time.monotonic() - started < 0.9 * allowed
    status = getattr(answer, "status", answer)
    if status == _INFEASIBLE:
        return certain and _report_no_line(model, report)
    report(model.plan(lambda variable: variable.varValue or 0.0))
    # PuLP 3 tells an optimal line from a merely feasible one in sol_status alone.
    certain = certain and status in (_OPTIMAL, _GAP_REACHED) and getattr(model.lp, "sol_status", _OPTIMAL) == _OPTIMAL
    if certain:
        report(model.bound(sum(factor * (x.varValue or 0.0) for x, factor in model.lp.objective.items())))
    return certain
