"""Edits of the order of work."""

from collections.abc import Iterable

import networkx as nx

from asalbp.domain.sgraph import Arc, NodeKey, SGraph, spell_cycle
from asalbp.errors import InputError
from asalbp.project import Project, RouteKey
from asalbp.project.edits.parts import Part, home_of, keys_of, rebuilt


def connect(project: Project, source: Part, target: Part) -> Project:
    """Add an arc. From a box means from the last tasks of its routes, and to a box means to their first tasks."""
    graph = project.graph
    befores, afters = last_tasks(graph, source), first_tasks(graph, target)
    if not befores or not afters:
        raise InputError("that box has no task to join yet")
    if source == target:
        raise InputError("an arc cannot end where it starts")
    if not set(keys_of(graph, source)).isdisjoint(keys_of(graph, target)):
        raise InputError("an arc cannot join a box and one of its own tasks")
    arcs = [(before, after) for before in befores for after in afters]
    for before, after in arcs:
        if fault := arc_fault(graph, graph.digraph, before, after):
            raise InputError(fault)
    return rebuilt(project, arcs=[*graph.arcs, *arcs])


def arc_fault(graph: SGraph, digraph: nx.DiGraph, before: NodeKey, after: NodeKey) -> str:
    """Why an arc between two of the graph's nodes cannot be added to the arcs in `digraph`, or "" if it can."""
    if graph.node[before].excludes(graph.node[after]):
        return (
            f"an arc cannot join two routes of {graph.node[before].subassembly}: "
            f"only one of {before.route} and {after.route} is performed"
        )
    try:
        return f"that arc would close a cycle: {spell_cycle(nx.shortest_path(digraph, after, before))}"
    except nx.NetworkXNoPath:
        return ""


def first_tasks(graph: SGraph, part: Part) -> list[NodeKey]:
    inside = dict.fromkeys(keys_of(graph, part))
    return [key for key in inside if not any(before in inside for before in graph.digraph.pred[key])]


def last_tasks(graph: SGraph, part: Part) -> list[NodeKey]:
    inside = dict.fromkeys(keys_of(graph, part))
    return [key for key in inside if not any(after in inside for after in graph.digraph.succ[key])]


def outside_neighbours(graph: SGraph, part: Part) -> tuple[set[NodeKey], set[NodeKey]]:
    """The nodes that lead into a box, and those that it leads to."""
    inside = set(keys_of(graph, part))
    befores = {before for key in inside for before in graph.digraph.pred[key]}
    afters = {after for key in inside for after in graph.digraph.succ[key]}
    return befores - inside, afters - inside


def join_like_siblings(project: Project, route: RouteKey) -> Project:
    """Join a route that has just got its first tasks to the same outside tasks as the other routes.

    A side on which it has arcs of its own is left alone, and so is an arc that would close a cycle.
    """
    graph = project.graph
    own_befores, own_afters = outside_neighbours(graph, route)
    befores, afters = outside_neighbours(graph, route.subassembly)
    inside = keys_of(graph, route)
    befores = set() if own_befores else befores - reached(graph.digraph, inside)
    afters = set() if own_afters else afters - reached(graph.digraph.reverse(copy=False), [*inside, *befores])
    arcs = [(before, first) for before in befores for first in first_tasks(graph, route)]
    arcs += [(last, after) for after in afters for last in last_tasks(graph, route)]
    return rebuilt(project, arcs=[*graph.arcs, *arcs]) if arcs else project


def join_ends(project: Project, arcs: Iterable[Arc]) -> Project:
    """Add arcs to first tasks and from last tasks of a route, in place of those that they make needless."""
    graph = project.graph
    digraph = nx.DiGraph(graph.digraph)
    for before, after in arcs:
        if not arc_fault(graph, digraph, before, after):
            digraph.remove_edges_from([(before, later) for later in _in_route(graph, digraph, after)])
            backwards = digraph.reverse(copy=False)
            digraph.remove_edges_from([(earlier, after) for earlier in _in_route(graph, backwards, before)])
            digraph.add_edge(before, after)
    return rebuilt(project, arcs=tuple(digraph.edges))


def _in_route(graph: SGraph, digraph: nx.DiGraph, key: NodeKey) -> set[NodeKey]:
    """What follows a node within its route."""
    home = home_of(graph.node[key])
    return nx.descendants(digraph.subgraph(keys_of(graph, home)), key) if home else set()


def reached(digraph: nx.DiGraph, starts: Iterable[NodeKey]) -> set[NodeKey]:
    return {key for layer in nx.bfs_layers(digraph, list(starts)) for key in layer}
