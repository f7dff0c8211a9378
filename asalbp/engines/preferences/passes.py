"""A pass builds a line station by station, keeping the best states of each layer with their cost so far."""

import heapq
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from asalbp.engines.jit import Array
from asalbp.engines.preferences.goal import Goal
from asalbp.engines.preferences.kernel import bits
from asalbp.engines.preferences.kernel.data import FRAME, NEVER, STATION, Guide, PassData, Walk
from asalbp.engines.preferences.kernel.expansion import expand
from asalbp.engines.preferences.kernel.layer import BOUND, COST, FIELDS, MATCHED, PARENT, STATUS, Layer
from asalbp.engines.preferences.kernel.routes import Routes
from asalbp.engines.preferences.tables import AFTER, BULK, FIRST_LIMITED, NONE, TIME, Layout
from asalbp.engines.problem import COMMON, Plan, Problem

_STEPS_A_TURN = 200_000  # about 5 ms
_MOST_NODES_WITH_TAILS = 2000


class Style(NamedTuple):
    """How far a pass prefers states that have less left to do, in the cost of a typical choice."""

    haste: float = 0.0  # for each mean task time
    bulk_first: float = 0.0  # for each task that fills a station


class Finding(NamedTuple):
    plan: Plan | None  # the best line that it found under the cap
    bound: int  # proven: no line costs less
    is_complete: bool  # it left nothing out, so a wider pass would find no more
    steps: int


def can_go_backward(problem: Problem) -> bool:
    """Positions can be counted from the end only when the line's length is known."""
    return not (problem.allowed and problem.max_copies)


def working_order(problem: Problem, priority: Sequence[float], backward: bool) -> list[int]:
    """Each node after its predecessors, or its successors, and otherwise the lowest priority first."""
    before, after = (
        (problem.successors, problem.predecessors) if backward else (problem.predecessors, problem.successors)
    )
    waiting = list(map(len, before))
    ready = sorted((priority[node], node) for node, count in enumerate(waiting) if not count)
    order = []
    while ready:
        order.append(node := heapq.heappop(ready)[1])
        for following in after[node]:
            waiting[following] -= 1
            if not waiting[following]:
                heapq.heappush(ready, (priority[following], following))
    return order


class Side:
    """What the passes from one end of the line share. Each walks the loads with nodes of low `priority` first."""

    def __init__(self, goal: Goal, priority: Sequence[float], backward: bool) -> None:
        problem = goal.problem
        self.goal, self.layout = goal, Layout(goal, working_order(problem, priority, backward), backward)
        tables = self.layout.tables
        nodes, routes = len(tables.nodes), len(self.layout.routes)
        self.words = words = (nodes + routes) // 64 + 1
        members, bit = np.zeros((routes + 1, words), np.int64), np.arange(nodes + routes)
        np.bitwise_or.at(members, (np.append(tables.nodes["route"], np.arange(routes)), bit >> 6), 1 << (bit & 63))
        route_amounts = np.zeros((routes + 1, tables.amounts.shape[1]), np.int64)
        np.add.at(route_amounts, tables.nodes["route"], tables.amounts)
        self._routes = Routes(members, route_amounts)
        self._root = np.zeros((1, 2 * words + FIELDS), np.int64)
        self._root[0, :words] = bits.packed(np.concatenate([np.ones(nodes), np.diff(tables.rivals)[:, 0] > 1]), words)
        self._root[0, words + MATCHED] = NONE
        self._root[0, words + COST] = problem.current_tasks if goal.counts_moves else 0
        self._guide = self._new_guide()
        self._walk = Walk(
            frames=np.zeros(nodes + 2, FRAME),
            sets=np.empty((nodes + 4, 3, words), np.int64),
            sums=np.empty((nodes + 2, 2, tables.amounts.shape[1]), np.int64),
            needs=np.empty((nodes, words), np.int64),
            blocks=np.empty((nodes, words), np.int64),
            due=np.empty(words, np.int64),
            seen=np.empty(max(problem.task_of) + 1 if goal.counts_moves else 0, np.bool_),
            tally=np.zeros((3, len(self.layout.homes)), np.int64),
            child_tally=np.zeros((3, len(self.layout.homes)), np.int64),
        )

    def widest(self, memory_mb: int) -> int:
        """The width whose layers, and the loads that lead back through them, fit in half of this memory."""
        state = 8 * (2 * self.words + FIELDS)
        return max(1, memory_mb * 2**19 // (6 * state + 96 + 16 * (self.words + 1) * self.goal.stations))

    def run(self, cap: int, width: int, effort: int, style: Style, is_over: Callable[[int], bool]) -> Finding:
        """Look for lines that cost less than `cap`. `is_over` is told the steps so far."""
        goal, words, scale = self.goal, self.words, 2 * self.layout.shift
        statuses, stations = np.zeros(1, STATUS), np.zeros(1, STATION)
        status, station = statuses[0], stations[0]
        status["cap"], status["dropped"] = min(NEVER, -(-cap >> scale)), NEVER
        station["stations"], station["effort"], station["copy_price"] = goal.stations, effort, goal.copy_price >> scale
        guide = self._guide._replace(prices=self._prices(style, cap))
        states = np.empty((2 * width + 2, 2 * words + FIELDS), np.int64)
        layer = Layer(states, np.empty(2 * width), np.empty(4 << width.bit_length(), np.int64))
        data = PassData(self.layout.tables, self._routes, guide, self._walk, layer, statuses, stations)
        parents, plan = self._root, None
        history: list[Array] = []  # for each layer, each state's parent and load
        while len(parents):
            layer.slots.fill(0)
            status["size"], status["cutoff"] = 0, math.inf
            station["position"], station["parent"], station["base"] = len(history), 0, parents[0, words + BOUND]
            while station["parent"] < len(parents):
                if is_over(status["steps"]):
                    return Finding(plan, 0, False, int(status["steps"]))
                expand(data, parents, status["steps"] + _STEPS_A_TURN)
                if status["found"]:
                    plan, status["found"] = self._plan(history, states[-1, words + PARENT :]), 0
            best_first = np.argsort(layer.ranks[: status["size"]], kind="stable")
            parents = states[best_first[states[best_first, words + BOUND] < status["cap"]]]
            history.append(parents[:, words + PARENT :].copy())
        bound = min(cap, int(min(status["cap"], status["dropped"])) << scale)
        return Finding(plan, bound, bool(status["dropped"] >= status["cap"]), int(status["steps"]))

    def _plan(self, history: Sequence[Array], last: Array) -> Plan:
        problem, steps = self.goal.problem, [last]
        for earlier in reversed(history):
            steps.append(earlier[steps[-1][0]])
        loads = [[self.layout.order[place] for place in bits.members(step[1:])] for step in steps]
        used = {problem.route_of[node] for load in loads for node in load}
        routes = (
            min(options, key=lambda route: (route not in used, len(problem.members[route])))
            for options in problem.alternatives
        )
        return self.goal.plan(routes, loads if self.layout.backward else reversed(loads))

    def _prices(self, style: Style, cap: int) -> Array:
        goal, amounts = self.goal, self.layout.tables.amounts
        prices = np.zeros(amounts.shape[1])
        gap = 1 if goal.counts_moves else max(1, cap % goal.most_squares - goal.lower_bound()) / goal.stations
        unit = gap / 4**self.layout.shift
        prices[TIME] = unit * style.haste / max(1, amounts[:, TIME].mean())
        prices[BULK] = goal.copy_price / 4**self.layout.shift or unit * style.bulk_first / 1000
        return prices

    def _new_guide(self) -> Guide:
        goal, tables = self.goal, self.layout.tables
        totals = tables.amounts.sum(axis=0)
        one = np.maximum(tables.capacity[1], 1)
        room = np.minimum(np.arange(goal.stations + 1)[:, None], totals // one + 1) * tables.capacity[1]
        nodes = tables.nodes
        paired = [self.layout.place[node] for pair in (*goal.problem.together, *goal.problem.apart) for node in pair]
        unrestricted = (nodes["type"] == NONE) & (nodes["max_copies"] == 1) & (nodes["positions"] == 0)
        unrestricted &= ~tables.amounts[:, FIRST_LIMITED:].any(axis=1)
        unrestricted[paired] = False
        by_time = np.argsort(tables.amounts[:, TIME], kind="stable")
        return Guide(by_time, room, *self._deadlines(), unrestricted, np.zeros(0))

    def _deadlines(self) -> tuple[Array, Array]:
        """Each node's last position and its tail, by the followers that are performed whenever it is."""
        tables, route_of = self.layout.tables, [self.goal.problem.route_of[node] for node in self.layout.order]
        count, starts, links = len(route_of), tables.link_start.tolist(), tables.links.tolist()
        positions = np.where(tables.allowed, np.arange(self.goal.stations), NONE).max(axis=1, initial=NONE)
        last, followers = positions[tables.nodes["positions"]].tolist(), [0] * count
        for node in reversed(range(count)):
            followers[node] = 1 << node if count <= _MOST_NODES_WITH_TAILS else 0
            for after in links[starts[4 * node + AFTER] : starts[4 * node + AFTER + 1]]:
                if route_of[after] in (COMMON, route_of[node]):
                    last[node] = min(last[node], last[after])
                    followers[node] |= followers[after]
        work = tables.amounts[:, TIME]
        if count <= _MOST_NODES_WITH_TAILS:
            rows = np.frombuffer(b"".join(each.to_bytes(count // 8 + 1, "little") for each in followers), np.uint8)
            work = np.unpackbits(rows.reshape(count, -1), axis=1, count=count, bitorder="little") @ work
        return np.array(last, np.int64), -(-work // max(1, self.goal.cycle_time))
