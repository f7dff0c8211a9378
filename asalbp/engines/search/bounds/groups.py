"""Nodes that must share a station: those kept together, and all that lies between them."""

from collections.abc import Iterator
from typing import NamedTuple

import networkx as nx

from asalbp.engines.problem import COMMON, Problem


class Group(NamedTuple):
    route: int  # the nodes share a station in every line that uses this route; COMMON for every line
    nodes: list[int]


def linked_groups(problem: Problem) -> Iterator[Group]:
    """A link is an arc in both directions, so a group is a cycle among nodes that are all performed."""
    if not problem.together:
        return
    graph = nx.DiGraph([*problem.together, *(pair[::-1] for pair in problem.together)])
    graph.add_edges_from((before, node) for node, each in enumerate(problem.predecessors) for before in each)
    only_route = {routes[0] for routes in problem.alternatives if len(routes) == 1}
    for cycle in _cycles(graph):
        by_route: dict[int, list[int]] = {COMMON: []}
        for node in cycle:
            by_route.setdefault(COMMON if problem.route_of[node] in only_route else problem.route_of[node], []).append(
                node
            )
        for route, own in by_route.items():
            for nodes in _cycles(graph.subgraph([*by_route[COMMON], *own])):
                if not set(own).isdisjoint(nodes):
                    yield Group(route, nodes)


def least_cycle_time(problem: Problem, nodes: list[int]) -> int | None:
    """At which a station can hold these nodes and maybe others; None if no station can."""
    held = set(nodes)
    windows = [set(problem.allowed[node]) for node in nodes if node in problem.allowed]
    if (
        any(first in held and second in held for first, second in problem.apart)
        or len({problem.station_type[node] for node in nodes if node in problem.station_type}) > 1
        or any(sum(amounts[node] for node in nodes) > limit for amounts, limit in problem.measures)
        or (windows and not set.intersection(*windows))
    ):
        return None
    return problem.time_needed(nodes) // problem.most_copies


def _cycles(graph: nx.DiGraph) -> list[list[int]]:
    return sorted(sorted(nodes) for nodes in nx.strongly_connected_components(graph) if len(nodes) > 1)
