"""Both problems as a run of targets. A goal is a value of the objective: stations, or a cycle time."""

from collections.abc import Callable
from typing import TypeVar

from asalbp.engines.problem import Plan, Problem
from asalbp.engines.search.bounds.learning import Learner
from asalbp.engines.search.bounds.target import Target, narrow
from asalbp.engines.search.bounds.windows import Windows
from asalbp.engines.search.network import BACK, FRONT, build_network
from asalbp.engines.search.passes import Pass
from asalbp.engines.search.ranking import BOTH
from asalbp.errors import InputError

_REMEMBERED = 8
_BYTES_OF_A_LEARNER = 2**20
_MOST_LINE_TIME = 2**61
_Value = TypeVar("_Value")


class Goals:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        _check_range(problem)
        self.network, self._routes = build_network(problem)
        self._windows = Windows(problem, self.network)
        self.loosest = problem.worst_objective
        # From the back a station's position is known only if every station counts once.
        self.sides = (FRONT, FRONT) if problem.allowed and problem.max_copies else (BOTH, FRONT, BACK)
        self.varies_cycle_time = problem.cycle_time is None
        self._learners: dict[int, Learner] = {}
        self._targets: dict[int, Target | None] = {}

    @property
    def nbytes(self) -> int:
        """Roughly."""
        return self.network.followers.nbytes + len(self._learners) * _BYTES_OF_A_LEARNER

    def learner(self, cycle_time: int) -> Learner:
        return _remembered(self._learners, cycle_time, lambda: Learner(self.network, cycle_time))

    def target(self, goal: int) -> Target | None:
        """None if bounds alone show that no line reaches the goal."""
        cycle_time, stations = self._problem.cycle_time or goal, self._problem.stations or goal

        def narrowed() -> Target | None:
            return narrow(self.network, self._windows, cycle_time, stations, self.learner(max(1, cycle_time)).weights)

        return _remembered(self._targets, goal, narrowed)

    def learn_from(self, pass_: Pass, give_up: Callable[[], bool]) -> bool:
        """True if the targets now have more weights."""
        if has_learned := self.learner(pass_.target.cycle_time).study(pass_, give_up):
            self._targets.clear()
        return has_learned

    def plan(self, pass_: Pass) -> Plan:
        used, stations = pass_.line()
        chosen = {self._routes[route] for route in used}
        routes = (
            next((route for route in routes if route in chosen), routes[0]) for routes in self._problem.alternatives
        )
        return self._problem.plan(routes, stations, pass_.target.cycle_time)


def _check_range(problem: Problem) -> None:
    """Restrictions can leave stations nearly empty, so a line's time can be far more than its work."""
    if not problem.is_plain:
        largest = max([problem.longest_cycle_time, *(limit for _, limit in problem.measures)])
        if largest * 2 * problem.most_stations > _MOST_LINE_TIME:
            raise InputError(
                "with restrictions, these times or measures have too many digits: round them to fewer decimal places"
            )


def _remembered(memory: dict[int, _Value], key: int, make: Callable[[], _Value]) -> _Value:
    """A small cache of the latest keys. Unlike lru_cache on a method, it keeps no finished search in memory."""
    memory[key] = memory.pop(key) if key in memory else make()
    if len(memory) > _REMEMBERED:
        del memory[next(iter(memory))]
    return memory[key]
