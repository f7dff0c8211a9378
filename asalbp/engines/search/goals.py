"""Both problems as a run of targets. A goal is a value of the objective: stations, or a cycle time."""

from collections.abc import Callable
from typing import TypeVar

from asalbp.engines.problem import Plan, Problem
from asalbp.engines.search.bounds.learning import Learner
from asalbp.engines.search.bounds.target import Target, narrow
from asalbp.engines.search.network import build_network
from asalbp.engines.search.passes import Pass

_REMEMBERED = 8
_Value = TypeVar("_Value")


class Goals:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self.network, self._routes = build_network(problem)
        self.varies_cycle_time = problem.cycle_time is None
        self._learners: dict[int, Learner] = {}
        self._targets: dict[int, Target | None] = {}

    def learner(self, cycle_time: int) -> Learner:
        return _remembered(self._learners, cycle_time, lambda: Learner(self.network, cycle_time))

    def target(self, goal: int) -> Target | None:
        """None if bounds alone show that no line reaches the goal."""
        cycle_time, stations = self._problem.cycle_time or goal, self._problem.stations or goal
        return _remembered(
            self._targets, goal, lambda: narrow(self.network, cycle_time, stations, self.learner(cycle_time).weights)
        )

    def learn_from(self, pass_: Pass, give_up: Callable[[], bool]) -> None:
        if self.learner(pass_.target.cycle_time).study(pass_, give_up):
            self._targets.clear()

    def plan(self, pass_: Pass) -> Plan:
        used, stations = pass_.line()
        chosen = {self._routes[route] for route in used}
        routes = (
            next((route for route in routes if route in chosen), routes[0]) for routes in self._problem.alternatives
        )
        return Plan.of(routes, stations)


def _remembered(memory: dict[int, _Value], key: int, make: Callable[[], _Value]) -> _Value:
    """A small cache of the latest keys. Unlike lru_cache on a method, it keeps no finished search in memory."""
    memory[key] = memory.pop(key) if key in memory else make()
    if len(memory) > _REMEMBERED:
        del memory[next(iter(memory))]
    return memory[key]
