"""A tiny problem that runs every kernel of the preferences."""

from asalbp.engines.preferences.annealing import Annealer, Prices
from asalbp.engines.preferences.goal import Goal
from asalbp.engines.preferences.passes import Side, Style
from asalbp.engines.problem import COMMON, Plan, Problem


def run_kernels() -> None:
    goal = Goal(Problem((2, 2), (0, 1), (COMMON,) * 2, ((), ()), (), cycle_time=4), "even-loads", 4, 2)
    Annealer(goal).run(Plan((), ((0,), (1,))), 1, Prices(0, 1, 1, 1, 1), 0)
    Side(goal, (0, 0), backward=False).run(9, 1, 9, Style(), lambda steps: False)
