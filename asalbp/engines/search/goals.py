"""Both problems as a run of targets. A goal is a value of the objective: stations, or a cycle time."""

from collections.abc import Callable
from functools import lru_cache

from asalbp.engines.problem import Plan, Problem
from asalbp.engines.search.attempt import Attempt
from asalbp.engines.search.network import build_network
from asalbp.engines.search.target import Target, narrow
from asalbp.engines.search.weights import Weights, packing_weights

_REMEMBERED = 16


class Goals:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self.network, self._routes = build_network(problem)
        self.varies_cycle_time = problem.cycle_time is None
        self.weights: Callable[[int], Weights] = lru_cache(_REMEMBERED)(self._weights)
        self.target: Callable[[int], Target | None] = lru_cache(_REMEMBERED)(self._target)

    def plan(self, attempt: Attempt) -> Plan:
        used, stations = attempt.line()
        chosen = {self._routes[route] for route in used}
        routes = (
            next((route for route in routes if route in chosen), routes[0]) for routes in self._problem.alternatives
        )
        return Plan.of(routes, stations)

    def _weights(self, cycle_time: int) -> Weights:
        return packing_weights(self.network, cycle_time)

    def _target(self, goal: int) -> Target | None:
        """None if bounds alone show that no line reaches the goal."""
        cycle_time, stations = self._problem.cycle_time or goal, self._problem.stations or goal
        return narrow(self.network, cycle_time, stations, self.weights(cycle_time))
