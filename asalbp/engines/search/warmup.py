"""A tiny problem that runs every kernel of the search."""

from asalbp.engines.problem import COMMON, Problem
from asalbp.engines.search.goals import Goals
from asalbp.engines.search.passes import Pass
from asalbp.engines.search.ranking import BOTH, Style


def run_kernels() -> None:
    goals = Goals(Problem((2, 2, 2), (0, 1, 2), (COMMON,) * 3, ((), (), ()), (), cycle_time=4))
    target = goals.target(2)
    assert target is not None
    Pass(goals.network, target, goals.learner(4).weights, Style(BOTH), 1, 1, 0).advance(1)
