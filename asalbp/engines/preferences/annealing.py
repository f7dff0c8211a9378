"""Improves a line by annealing. It keeps the stations' copies, and which current station each one continues."""

from collections.abc import Mapping
from itertools import accumulate, chain
from typing import NamedTuple

import numpy as np

from asalbp.engines.preferences.goal import Goal
from asalbp.engines.preferences.kernel.annealing import MOST_CHANGES, SCHEDULE, STATION, Line, anneal
from asalbp.engines.preferences.tables import NONE, Layout
from asalbp.engines.problem import Plan


class Prices(NamedTuple):
    """Times are counted in mean task times."""

    move: float
    square: float
    excess: float
    first_heat: float
    last_heat: float


class Annealer:
    def __init__(self, goal: Goal) -> None:
        problem = goal.problem
        self.goal, self._layout = goal, Layout(goal)
        members = [problem.members[route] for route in self._layout.routes]
        self._route_start = np.array(list(accumulate(map(len, members), initial=0)), np.int64)
        self._route_nodes = np.fromiter(chain(*members), np.int64)
        self._first_routes = list(accumulate(map(len, problem.alternatives), initial=0))[:-1]
        amounts = self._layout.tables.amounts
        self._means = np.maximum(1, amounts.sum(axis=0)) / len(amounts)

    def run(self, plan: Plan, steps: int, prices: Prices, seed: int, homes: Mapping[int, int] | None = None) -> Plan:
        """The line of least energy that it meets. `homes` gives the current station of some positions."""
        layout, nodes = self._layout, len(self._layout.order)
        spare = self.goal.stations - plan.station_count if self.goal.preference == "even-loads" else 0
        stations = np.zeros(max(1, len(plan.stations) + spare), STATION)
        stations["copies"], stations["home"] = 1, NONE - 1
        stations["copies"][: len(plan.copies)] = plan.copies
        for at, home in (homes or {}).items():
            stations["home"][at] = layout.homes.index(home)
        position = np.full(nodes, NONE, np.int64)
        position[list(chain(*plan.stations))] = [at for at, load in enumerate(plan.stations) for _ in load]
        route = np.zeros(len(layout.routes), np.int64)
        route[self._first_routes] = [layout.routes.index(each) for each in plan.routes]
        line = Line(
            position=np.full(nodes, NONE, np.int64),
            route=route,
            stations=stations,
            sums=np.zeros((len(stations), len(self._means)), np.int64),
            typed=np.zeros((len(stations), max(self.goal.problem.station_type.values(), default=0) + 1), np.int64),
            ring=np.arange(nodes + len(stations)).repeat(2).reshape(-1, 2),
            changes=np.empty((nodes + MOST_CHANGES + 4, 2), np.int64),
            route_start=self._route_start,
            route_nodes=self._route_nodes,
            excess_prices=prices.excess / self._means,
            best_position=position,
            best_route=route.copy(),
        )
        schedules = np.zeros(1, SCHEDULE)
        schedule = schedules[0]
        schedule["steps"], schedule["seed"] = steps, seed
        schedule["heat"], schedule["cooling"] = prices.first_heat, (prices.last_heat / prices.first_heat) ** (1 / steps)
        schedule["move_price"], schedule["square_price"] = prices.move, prices.square / self._means[0] ** 2
        anneal(layout.tables, line, schedules)
        loads: list[list[int]] = [[] for _ in range(len(stations) + 1)]
        for node, at in enumerate(position.tolist()):
            loads[at].append(node)
        return self.goal.plan((layout.routes[each] for each in line.best_route[self._first_routes]), loads[:-1])
