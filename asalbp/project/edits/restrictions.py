"""Edits of where tasks may be done."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations
from typing import Any

from asalbp.domain.restrictions import Restriction, graph_without
from asalbp.domain.sgraph import NodeKey, Pair, SGraph, check_size
from asalbp.errors import InputError
from asalbp.project import Project
from asalbp.project.edits.parts import rebuilt, require, with_nodes_replaced


def keep_together(project: Project, keys: Sequence[NodeKey]) -> Project:
    """A pair holds only when both are performed, so only a common task can link the others on their behalf."""
    graph = project.graph
    for key in keys:
        require(graph, key)
    hub = next((key for key in keys if not key.route), None)
    pairs = [(hub, key) for key in keys if key != hub] if hub and len(keys) > 1 else _all_pairs(graph, keys)
    return rebuilt(project, together=[*graph.together, *pairs])


def keep_apart(project: Project, keys: Sequence[NodeKey]) -> Project:
    """No two of them share a station."""
    return rebuilt(project, apart=[*project.graph.apart, *_all_pairs(project.graph, keys)])


def restrict(project: Project, keys: Sequence[NodeKey], **fields: Any) -> Project:
    """Give the nodes the same allowed stations, station type or number of copies."""
    for key in keys:
        require(project.graph, key)
    return with_nodes_replaced(project, {key: replace(project.graph.node[key], **fields) for key in keys})


def set_max_copies(project: Project, task: str, copies: int) -> Project:
    """Let the task's station be built up to so many times, in each route that has the task."""
    keys = [key for key in project.graph.node if key.task == task]
    return restrict(project, keys or [NodeKey(task)], max_copies=copies)


def unrestrict(project: Project, keys: Sequence[NodeKey]) -> Project:
    """Take away the nodes' allowed stations and types, and each pair that one of them is in."""
    freed, chosen = restrict(project, keys, allowed_stations=(), station_type=""), set(keys)
    together, apart = (filter(chosen.isdisjoint, pairs) for pairs in (freed.graph.together, freed.graph.apart))
    return rebuilt(freed, together=together, apart=apart)


def lift(project: Project, restriction: Restriction) -> Project:
    """Take away one restriction of any kind, from the graph, the settings or the hand line."""
    kind, tasks, subject = restriction
    settings, hand = project.settings, project.hand_line
    match kind:
        case "station_limit":
            limits = {name: limit for name, limit in settings.station_limits.items() if name != subject}
            return replace(project, settings=replace(settings, station_limits=limits))
        case "fixed_route":
            routes = {name: route for name, route in settings.fixed_routes.items() if name != subject}
            return replace(project, settings=replace(settings, fixed_routes=routes))
        case "max_overload":
            return replace(project, settings=replace(settings, max_overload=None))
        case "pin":
            return replace(project, hand_line=hand and replace(hand, pinned=hand.pinned.difference(tasks)))
    return replace(project, graph=graph_without(project.graph, {restriction}))


def _all_pairs(graph: SGraph, keys: Sequence[NodeKey]) -> list[Pair]:
    for key in keys:
        require(graph, key)
    if len(keys) < 2:
        raise InputError("select two tasks or more")
    check_size(pairs=len(keys) * (len(keys) - 1) // 2)
    pairs = [(a, b) for a, b in combinations(keys, 2) if not graph.node[a].excludes(graph.node[b])]
    if not pairs:
        raise InputError(
            f"these tasks are in different routes of {graph.node[keys[0]].subassembly}, so they never meet"
        )
    return pairs
