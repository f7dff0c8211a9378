"""Conflicts that show without solving: they hold at any cycle time, and with any number of stations."""

from bisect import bisect_left
from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

import networkx as nx

from asalbp.domain.conflict import Conflict, conflict_text, minimal_conflict, route_samples, task_order
from asalbp.domain.restrictions import graph_restriction_text, graph_restrictions, performed_restrictions
from asalbp.domain.sgraph import SGraph

_MOST_FOR_A_CHOICE = 3


class Contradiction(NamedTuple):
    restrictions: Conflict
    message: str


def contradictions(graph: SGraph) -> list[Contradiction]:
    """Quick enough for every edit. It tries each route, but not each combination of routes, so it may miss some."""
    if not graph_restrictions(graph):
        return []
    found: dict[Conflict, list[dict[str, str]]] = {}
    samples = list(route_samples(graph))
    for routes in samples:
        is_conflict = _Check(graph, routes).is_conflict
        left = tuple(performed_restrictions(graph, routes))
        for _ in range(_MOST_FOR_A_CHOICE):
            if not is_conflict(left):
                break
            conflict = minimal_conflict(left, is_conflict)
            found.setdefault(conflict, []).append(routes)
            left = tuple(restriction for restriction in left if restriction != conflict[-1])
    return [
        Contradiction(conflict, _message(graph, conflict, None if len(choices) == len(samples) else choices[0]))
        for conflict, choices in found.items()
    ]


def _message(graph: SGraph, conflict: Conflict, routes: dict[str, str] | None) -> str:
    text = conflict_text(graph, conflict, partial(graph_restriction_text, graph))
    if routes is None:
        return f"These cannot all hold: {text}."
    order, tasks = task_order(graph, routes), {task for restriction in conflict for task in restriction.tasks}
    after, before = (set().union(*(reach(order, task) for task in tasks)) for reach in (nx.descendants, nx.ancestors))
    tasks |= after & before
    involved = {node.subassembly for node in graph.performed(routes).values() if node.task in tasks}
    used = " and ".join(f"“{routes[name]}” of {name}" for name in routes if name in involved)
    return f"With {f'the route {used}' if used else 'some routes'}, these cannot all hold: {text}."


class _Check:
    """For one choice of routes."""

    def __init__(self, graph: SGraph, routes: dict[str, str]) -> None:
        self._nodes, self._order = graph.performed(routes), task_order(graph, routes)

    def is_conflict(self, restrictions: Conflict) -> bool:
        """Tasks kept together take in all that lies between them. Each such group must make a station."""
        joined = self._order.copy()
        for kind, tasks, _ in restrictions:
            if kind == "same_station_as":
                joined.add_edges_from([tasks, tasks[::-1]])
        groups = nx.condensation(joined)
        group_of = groups.graph["mapping"]
        allowed: dict[int, list[int]] = {}
        for kind, (task, *_), _ in restrictions:
            if kind == "allowed_stations":
                stations = self._nodes[task].allowed_stations
                allowed[group_of[task]] = sorted(set(allowed.get(group_of[task], stations)) & set(stations))
        # Groups that have only one station share it, so name the station in place of the group.
        fixed = {group: -stations[0] for group, stations in allowed.items() if len(stations) == 1}
        station_of = {task: fixed.get(group, group) for task, group in group_of.items()}
        types: dict[int, str] = {}
        for kind, tasks, subject in restrictions:
            if kind == "apart_from" and station_of[tasks[0]] == station_of[tasks[1]]:
                return True
            if kind == "station_type" and types.setdefault(station_of[tasks[0]], subject) != subject:
                return True
        return bool(allowed) and not _can_be_ordered(groups, allowed)


def _can_be_ordered(groups: nx.DiGraph, allowed: Mapping[int, list[int]]) -> bool:
    """Give each group the earliest station that it may have."""
    earliest: dict[int, int] = {}
    for group in nx.topological_sort(groups):
        earliest[group] = max((earliest[before] for before in groups.pred[group]), default=1)
        if group in allowed:
            later = allowed[group][bisect_left(allowed[group], earliest[group]) :]
            if not later:
                return False
            earliest[group] = later[0]
    return True
