"""A goal as the arrays that compiled code reads."""

import math
from collections.abc import Sequence
from itertools import accumulate, chain
from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array
from asalbp.engines.preferences.goal import Goal

NONE = -1
# The kinds of link from a node to others.
BEFORE, AFTER, TOGETHER, APART = range(4)
# The first columns of a node's amounts. Each model's time and each measure follow.
TIME = 0
SIZE = 1  # the time as the cost counts it: in a coarser unit, if squares would not fit in 64 bits
COUNT = 2  # 1 for each node
BULK = 3  # how hard it is to place; it only ranks states
FIRST_LIMITED = 4

_NODE = np.dtype([(name, np.int64) for name in ("route", "task", "home", "type", "max_copies", "positions")])
_MOST_COST = 2**60


class Tables(NamedTuple):
    """Routes are numbered in the order of their subassemblies, and the common nodes have one more route."""

    nodes: Array  # `home` is the rank of its current station, and `positions` its row of `allowed`
    amounts: Array  # [node, column]
    capacity: Array  # [copies, column]: what one station can hold
    link_start: Array  # [4 * node + kind]
    links: Array
    allowed: Array  # [row, position]
    rivals: Array  # [route]: the first route of its subassembly, and the one after the last


class Layout:
    """Tables with the nodes in a given working order, for the line read from the front or from the back."""

    def __init__(self, goal: Goal, order: Sequence[int] | None = None, backward: bool = False) -> None:
        problem = goal.problem
        self.goal, self.backward = goal, backward
        self.order = list(range(len(problem.times)) if order is None else order)
        self.place = {node: place for place, node in enumerate(self.order)}
        self.routes = list(chain(*problem.alternatives))
        self.homes = sorted(set(problem.current_station.values()), reverse=backward) if goal.counts_moves else []
        most_cost = goal.most_squares + goal.copy_price * goal.stations
        self.shift = 0 if goal.counts_moves else ((most_cost // _MOST_COST).bit_length() + 1) // 2
        ends = list(accumulate(map(len, problem.alternatives), initial=0))
        rivals = [ends[at : at + 2] for at, routes in enumerate(problem.alternatives) for _ in routes]
        self.tables = Tables(
            self._nodes(),
            *self._amounts_and_capacity(),
            *self._links(),
            self._allowed(),
            np.array(rivals, np.int64).reshape(-1, 2),
        )

    def _nodes(self) -> Array:
        problem = self.goal.problem
        route_number = {route: number for number, route in enumerate(self.routes)}
        home_number = {home: number for number, home in enumerate(self.homes)}
        nodes = np.empty(len(self.order), _NODE)
        nodes["route"] = [route_number.get(problem.route_of[node], len(self.routes)) for node in self.order]
        nodes["task"] = [problem.task_of[node] for node in self.order]
        for name, values, default in (
            ("home", {node: home_number.get(home, NONE) for node, home in problem.current_station.items()}, NONE),
            ("type", problem.station_type, NONE),
            ("max_copies", problem.max_copies, 1),
            ("positions", {node: row for row, node in enumerate(problem.allowed, 1)}, 0),
        ):
            nodes[name] = [values.get(node, default) for node in self.order] if values else default
        return nodes

    def _amounts_and_capacity(self) -> tuple[Array, Array]:
        problem, cycle_time = self.goal.problem, self.goal.cycle_time
        limited = [*problem.model_times, *(measure.amounts for measure in problem.measures)]
        amounts = np.ones((len(self.order), FIRST_LIMITED + len(limited)), np.int64)
        for column, values in ((TIME, problem.times), *enumerate(limited, FIRST_LIMITED)):
            amounts[:, column] = np.array(values, np.int64)[self.order]
        times, parts = amounts[:, TIME], math.lcm(*range(1, problem.most_copies + 1))
        amounts[:, SIZE] = (times // parts >> self.shift) * parts
        if self.goal.copy_price:
            amounts[:, BULK] = np.maximum(times - 1, 0) // max(1, cycle_time)
        else:
            amounts[:, BULK] = 1000 * np.minimum(times / max(1, cycle_time), problem.most_copies) ** 2
        totals = amounts.sum(axis=0).tolist()
        capacity = []
        for copies in range(problem.most_copies + 1):
            room = [copies * cycle_time] * len(problem.model_times) + [measure.limit for measure in problem.measures]
            capacity.append(list(map(min, totals, [copies * cycle_time, *totals[SIZE:FIRST_LIMITED], *room])))
        return amounts, np.array(capacity, np.int64)

    def _links(self) -> tuple[Array, Array]:
        problem = self.goal.problem
        place = np.argsort(self.order)
        before = place[np.fromiter(chain(*problem.predecessors), np.int64)]
        after = np.repeat(place, list(map(len, problem.predecessors)))
        if self.backward:
            before, after = after, before
        keys, others = [4 * after + BEFORE, 4 * before + AFTER], [before, after]
        for kind, pairs in ((TOGETHER, problem.together), (APART, problem.apart)):
            if pairs:
                first, second = place[np.array(pairs).T]
                keys += [4 * first + kind, 4 * second + kind]
                others += [second, first]
        key = np.concatenate(keys)
        by_key = np.argsort(key, kind="stable")
        return np.searchsorted(key[by_key], np.arange(4 * len(place) + 1)), np.concatenate(others)[by_key]

    def _allowed(self) -> Array:
        allowed = np.zeros((len(self.goal.problem.allowed) + 1, self.goal.stations), np.bool_)
        allowed[0] = True
        for row, positions in enumerate(self.goal.problem.allowed.values(), 1):
            allowed[row, [position for position in positions if position < self.goal.stations]] = True
        return np.ascontiguousarray(allowed[:, ::-1]) if self.backward else allowed
