"""Conflicts that show without solving: they hold at any cycle time, and with any number of stations."""

from bisect import bisect_left
from collections.abc import Iterable, Mapping
from functools import partial
from typing import NamedTuple

import networkx as nx

from asalbp.domain.conflict import Conflict, conflict_text, minimal_conflict, route_samples, task_order
from asalbp.domain.restrictions import Restriction, graph_restriction_text, graph_restrictions, performed_restrictions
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
        check = _Check(graph, routes)
        left = tuple(performed_restrictions(graph, routes))
        for _ in range(_MOST_FOR_A_CHOICE):
            if not (suspects := check.conflict_in(left)):
                break
            conflict = minimal_conflict(suspects, check.is_conflict)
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
    tasks = _with_all_between(task_order(graph, routes), {task for each in conflict for task in each.tasks})
    involved = {node.subassembly for node in graph.performed(routes).values() if node.task in tasks}
    used = " and ".join(f"“{routes[name]}” of {name}" for name in routes if name in involved)
    return f"With {f'the route {used}' if used else 'some routes'}, these cannot all hold: {text}."


class _Check:
    """For one choice of routes."""

    def __init__(self, graph: SGraph, routes: dict[str, str]) -> None:
        self._nodes, self._order = graph.performed(routes), task_order(graph, routes)

    def is_conflict(self, restrictions: Conflict) -> bool:
        return bool(self.conflict_in(restrictions))

    def conflict_in(self, restrictions: Conflict) -> Conflict:
        """Tasks kept together take in all that lies between them. Each such group must make a station.

        Gives some of the restrictions that cannot all hold, or none.
        """
        placing = tuple(each for each in restrictions if each.kind in ("same_station_as", "allowed_stations"))
        tasks = _with_all_between(self._order, {task for each in placing for task in each.tasks})
        joined = nx.DiGraph((task, after) for task in tasks for after in self._order.succ[task] if after in tasks)
        joined.add_nodes_from(tasks)
        for kind, pair, _ in placing:
            if kind == "same_station_as":
                joined.add_edges_from([pair, pair[::-1]])
        groups = nx.condensation(joined)
        group_of = groups.graph["mapping"]
        allowed: dict[int, list[int]] = {}
        for kind, (task, *_), _ in placing:
            if kind == "allowed_stations":
                stations = self._nodes[task].allowed_stations
                allowed[group_of[task]] = sorted(set(allowed.get(group_of[task], stations)) & set(stations))
        # Groups that have only one station share it, so name the station in place of the group.
        fixed = {group: -stations[0] for group, stations in allowed.items() if len(stations) == 1}
        station_of = {task: fixed.get(group, group) for task, group in group_of.items()}

        def at(station: int) -> Conflict:
            return tuple(each for each in placing if station_of[each.tasks[0]] == station)

        typed: dict[int, Restriction] = {}
        for restriction in restrictions:
            kind, named, subject = restriction
            if (station := station_of.get(named[0])) is None:
                continue
            if kind == "apart_from" and station == station_of.get(named[1]):
                return *at(station), restriction
            if kind == "station_type" and typed.setdefault(station, restriction).subject != subject:
                return *at(station), typed[station], restriction
        return () if not allowed or _can_be_ordered(groups, allowed) else placing


def _with_all_between(order: nx.DiGraph, tasks: set[str]) -> set[str]:
    def reached(neighbours: Mapping[str, Iterable[str]]) -> set[str]:
        found, waiting = set(tasks), list(tasks)
        while waiting:
            new = [task for task in neighbours[waiting.pop()] if task not in found]
            found.update(new)
            waiting += new
        return found

    return reached(order.succ) & reached(order.pred)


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
