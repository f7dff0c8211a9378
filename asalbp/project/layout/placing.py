"""Positions for a graph that was changed without the mouse."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from asalbp.domain.sgraph import NodeKey, SGraph
from asalbp.project import Point, Positions, Project, RouteKey, Spot
from asalbp.project.layout import geometry
from asalbp.project.layout.geometry import PADDING
from asalbp.project.layout.room import below_last_route, clear_around, free_drop, make_room
from asalbp.project.layout.tidy import STEP, tidy

MOST_TO_FIT_IN = 200
MOST_NODES_TO_KEEP_TIDY = 1_000


def with_graph(project: Project, graph: SGraph, successor: Mapping[NodeKey, NodeKey]) -> Project:
    """A tidy picture stays tidy; in one arranged by hand, what is new is fitted in.

    `successor` gives the new key of each old node that remains.
    """
    old = project.graph
    kept: dict[Spot, Point] = {
        new: project.positions[key]
        for key, new in successor.items()
        if not old.node[key].excludes(graph.node[new]) and old.node[key].subassembly == graph.node[new].subassembly
    }
    spots = geometry.all_spots(graph)
    kept |= {
        spot: project.positions[spot] for spot in spots if isinstance(spot, RouteKey) and spot in project.positions
    }
    order = graph.order if len(kept) < len(spots) else ()
    missing = [spot for spot in dict.fromkeys([*order, *spots]) if spot not in kept]
    if (missing or graph.arcs != old.arcs) and (len(missing) > MOST_TO_FIT_IN or _stays_tidy(project)):
        return replace(project, graph=graph, positions=tidy(graph, project.collapsed))
    for spot in missing:
        kept[spot] = _place_for(graph, kept, spot)
    edited = replace(project, graph=graph, positions=kept)
    homes = (graph.node[spot] if isinstance(spot, NodeKey) else spot for spot in missing)
    for home in dict.fromkeys(RouteKey(home.subassembly, home.route) for home in homes if home.route):
        edited = make_room(project, edited, home)
    return edited


def with_collapsed(project: Project, names: frozenset[str]) -> Project:
    """With just these subassemblies collapsed. A tidy picture stays tidy; in another, a box that opens makes room."""
    if _stays_tidy(project):
        return replace(project, collapsed=names, positions=tidy(project.graph, names))
    opened = [name for name in project.graph.routes if name in project.collapsed - names]
    project = replace(project, collapsed=project.collapsed | names)
    for name in opened:
        project = clear_around(project, replace(project, collapsed=project.collapsed - {name}), name)
    return replace(project, collapsed=names)


def _stays_tidy(project: Project) -> bool:
    """A large picture is left as it stands, since laying it out again would make each edit slow."""
    is_small = len(project.graph.nodes) <= MOST_NODES_TO_KEEP_TIDY
    return is_small and project.positions == tidy(project.graph, project.collapsed)


def _place_for(graph: SGraph, positions: Positions, spot: Spot) -> Point:
    """At the end of its route, or else after its predecessors."""

    def placed(spots: Iterable[Spot]) -> list[Point]:
        return [positions[other] for other in spots if other in positions]

    home = graph.node[spot] if isinstance(spot, NodeKey) else spot
    if home.route:
        if mates := placed(geometry.route_spots(graph, home.subassembly, home.route)):
            return max(mates)[0] + STEP, max(mates)[1]
        if siblings := placed(geometry.subassembly_spots(graph, home.subassembly)):
            return below_last_route(siblings)
    befores = placed(graph.digraph.pred[spot]) if isinstance(spot, NodeKey) else []
    x, y = (
        (max(befores)[0] + STEP + 2 * PADDING, max(befores)[1]) if befores else min(positions.values(), default=(0, 0))
    )
    taken = [geometry.task_rect(positions[key]) for key in graph.node if key in positions]
    for name in graph.routes:
        if members := placed(geometry.subassembly_spots(graph, name)):
            taken.append(geometry.box_around([geometry.box_around(map(geometry.task_rect, members))]))
    return x, y + free_drop(geometry.task_rect((x, y)), taken)
