"""Edits of subassemblies and their routes."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from asalbp.domain.sgraph import NodeKey, Pair, Subassembly
from asalbp.errors import InputError
from asalbp.project import Point, Project, RouteKey, Spot
from asalbp.project.edits.parts import (
    each_pair_field,
    housed,
    keys_of,
    new_name,
    rebuilt,
    require,
    routes_of,
    subassemblies_of,
    with_nodes_replaced,
)
from asalbp.project.edits.tasks import rehoused
from asalbp.project.layout import geometry
from asalbp.project.layout.placing import with_collapsed
from asalbp.project.layout.room import below_last_route, make_room


def make_alternatives(project: Project, keys: Sequence[NodeKey], subassembly: str, route: str) -> Project:
    """Put common tasks in a new subassembly, as its first route."""
    graph = project.graph
    if not keys:
        raise InputError("select the tasks that can be done in another way")
    for key in keys:
        require(graph, key)
        if key.route:
            raise InputError(f"task {key.task} is already in subassembly {graph.node[key].subassembly}")
    home = RouteKey(new_name(subassembly, "subassembly", graph.routes), new_name(route, "route", ()))
    edited = with_nodes_replaced(project, rehoused(graph, keys, home))
    return make_room(project, edited, home)


def add_route(project: Project, subassembly: str, route: str, copy_of: str | None = None) -> Project:
    """Add a route under the others. A copy has the same arcs and pairs; an empty one is joined once it has a task."""
    graph = project.graph
    require(graph, subassembly)
    project = set_collapsed(project, subassembly, False) if subassembly in project.collapsed else project
    home = RouteKey(subassembly, new_name(route, "route", graph.routes[subassembly]))
    keys = [] if copy_of is None else keys_of(graph, RouteKey(subassembly, copy_of))
    copies = {key: housed(graph.node[key], home) for key in keys}
    twin = {key: node.key for key, node in copies.items()}
    x, y = below_last_route([project.positions[spot] for spot in geometry.subassembly_spots(graph, subassembly)])
    drop = y - min((project.positions[key][1] for key in keys), default=0)
    positions: dict[Spot, Point] = {home: (x, y)}
    positions |= {twin[key]: (project.positions[key][0], project.positions[key][1] + drop) for key in keys}
    edited = rebuilt(
        project,
        nodes=[*graph.nodes, *copies.values()],
        subassemblies=[*graph.subassemblies, Subassembly(subassembly, (home.route,))],
        positions=positions,
        **each_pair_field(lambda name: _with_twins(getattr(graph, name), twin)),
    )
    return make_room(project, edited, home)


def set_collapsed(project: Project, subassembly: str, collapsed: bool) -> Project:
    require(project.graph, subassembly)
    others = project.collapsed - {subassembly}
    return with_collapsed(project, others | {subassembly} if collapsed else others)


def rename(project: Project, box: RouteKey | str, name: str) -> Project:
    graph, routes = project.graph, routes_of(project.graph, box)
    if isinstance(box, str):
        name = new_name(name, "subassembly", graph.routes.keys() - {box})
        renamed = {key: replace(key, subassembly=name) for key in routes}
    else:
        name = new_name(name, "route", graph.routes[box.subassembly].keys() - {box.route})
        renamed = {box: replace(box, route=name)}
    order = [renamed.get(key, key) for subassembly in graph.routes for key in routes_of(graph, subassembly)]
    return with_nodes_replaced(
        project,
        {key: housed(graph.node[key], new) for old, new in renamed.items() for key in keys_of(graph, old)},
        subassemblies=subassemblies_of(order),
        positions={new: project.positions[old] for old, new in renamed.items() if old in project.positions},
    )


def dissolve(project: Project, box: RouteKey | str) -> Project:
    """Remove a box and keep its tasks, as common tasks."""
    graph, gone = project.graph, routes_of(project.graph, box)
    kept = [key for name in graph.routes for key in routes_of(graph, name) if key not in gone]
    edited = with_nodes_replaced(
        project, rehoused(graph, keys_of(graph, box), None), subassemblies=subassemblies_of(kept)
    )
    sibling = next((key for key in kept if key.subassembly == gone[0].subassembly), None)
    return make_room(edited, edited, sibling) if sibling else edited


def _with_twins(pairs: Sequence[Pair], twin: Mapping[NodeKey, NodeKey]) -> list[Pair]:
    return [*pairs, *((twin.get(a, a), twin.get(b, b)) for a, b in pairs if a in twin or b in twin)]
