"""Filling stations by a priority rule under restrictions. It never goes back, so it may find no line."""

from collections.abc import Sequence

import networkx as nx
import numpy as np

from asalbp.engines.problem import Plan, Problem
from asalbp.engines.rules.choice import Choice

_ANYWHERE = np.iinfo(np.int32).max
_UNTYPED = -1


class RestrictedChoice(Choice):
    """Its nodes are groups: tasks kept together, with all that lies between them."""

    def __init__(self, problem: Problem, routes: Sequence[int], backward: bool) -> None:
        self._problem, self.routes, self.backward, self.placements = problem, routes, backward, 0
        self._groups, self.successors = _groups(problem, routes, backward)
        self.nodes = list(range(len(self._groups)))
        self.times = [problem.work(group) for group in self._groups]
        group_of = {node: place for place, group in enumerate(self._groups) for node in group}
        self._apart: list[list[int]] = [[] for _ in self.nodes]
        for first, second in problem.apart:
            if first in group_of and second in group_of:
                self._apart[group_of[first]].append(group_of[second])
                self._apart[group_of[second]].append(group_of[first])
        rows = [problem.times, *problem.model_times, *(measure.amounts for measure in problem.measures)]
        self._needs = np.array([[sum(row[node] for node in group) for group in self._groups] for row in rows], np.int64)
        self._copies = np.array([problem.copies_allowed(group) for group in self._groups], np.int64)
        types = (max(problem.station_type.get(node, _UNTYPED) for node in group) for group in self._groups)
        self._types = np.fromiter(types, np.int64)
        windows = ([set(problem.allowed[node]) for node in group if node in problem.allowed] for group in self._groups)
        self._allowed = {place: set.intersection(*each) for place, each in enumerate(windows) if each}
        self._deadlines = [_ANYWHERE] * len(self.nodes)
        for group in reversed(self.nodes):
            latest = min((self._deadlines[after] for after in self.successors[group]), default=_ANYWHERE)
            self._deadlines[group] = max((at for at in self._allowed.get(group, [latest]) if at <= latest), default=-1)

    def fill(self, priorities: Sequence[int], cycle_time: int) -> Plan | None:
        """The group that must be placed soonest comes first, and the rule decides among equals."""
        self.placements += len(self.nodes)
        urgency = np.empty(len(self.nodes), np.int64)
        urgency[sorted(self.nodes, key=lambda group: (self._deadlines[group], -priorities[group]))] = self.nodes[::-1]
        waiting = np.zeros(len(self.nodes), np.int64)  # -1 once it is placed
        for successors in self.successors:
            waiting[successors] += 1
        stations: list[list[int]] = []
        while (ready := np.flatnonzero(waiting == 0)).size:
            if min(self._deadlines[group] for group in ready) < len(stations):
                return None
            load = self._load(len(stations), cycle_time, waiting, urgency)
            if not load and not any(group in self._allowed for group in ready):
                return None
            stations.append([node for group in load for node in self._groups[group]])
        plan = self._problem.plan(self.routes, reversed(stations) if self.backward else stations, cycle_time)
        # A group may break a restriction by itself.
        return plan if self._problem.is_line(plan) else None

    def _load(self, position: int, cycle_time: int, waiting: np.ndarray, urgency: np.ndarray) -> list[int]:
        """One station. It is built as often as its first group needs."""
        problem, timed = self._problem, 1 + len(self._problem.model_times)
        is_open = np.ones(len(self.nodes), bool)
        is_open[[group for group, positions in self._allowed.items() if position not in positions]] = False
        room = np.array([0] * timed + [measure.limit for measure in problem.measures], np.int64)
        load: list[int] = []
        while True:
            ready = np.flatnonzero(is_open & (waiting == 0))
            fits = self._needs[:, ready] <= room[:, None]
            if not load:
                fits[:timed] = self._needs[:timed, ready] <= self._copies[ready] * cycle_time
            if not (ready := ready[fits.all(axis=0)]).size:
                return load
            group = int(ready[urgency[ready].argmax()])
            if not load:
                room[:timed] = cycle_time * max(1, -(-self._needs[:timed, group].max() // max(1, cycle_time)))
            load.append(group)
            room -= self._needs[:, group]
            waiting[[group, *self.successors[group]]] -= 1
            is_open[self._apart[group]] = False
            if self._types[group] != _UNTYPED:
                is_open &= (self._types == _UNTYPED) | (self._types == self._types[group])


def _groups(problem: Problem, routes: Sequence[int], backward: bool) -> tuple[list[list[int]], list[list[int]]]:
    """The groups in working order, from the front or the back, and the groups that follow each."""
    joined = nx.DiGraph()
    joined.add_nodes_from(problem.performed(routes))
    following = problem.predecessors if backward else problem.successors
    joined.add_edges_from([(node, after) for node in joined for after in following[node] if after in joined])
    pairs = [pair for pair in problem.together if pair[0] in joined and pair[1] in joined]
    joined.add_edges_from(pairs + [pair[::-1] for pair in pairs])
    groups = nx.condensation(joined)
    place = {group: place for place, group in enumerate(nx.topological_sort(groups))}
    members = [sorted(groups.nodes[group]["members"]) for group in place]
    return members, [[place[after] for after in groups.succ[group]] for group in place]
