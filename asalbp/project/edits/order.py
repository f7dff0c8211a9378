"""Changing the order of tasks that are already joined, with the arcs around them following."""

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import product

import networkx as nx

from asalbp.domain.sgraph import Arc, NodeKey, SGraph
from asalbp.errors import InputError
from asalbp.project import Point, Project, RouteKey, Spot
from asalbp.project.edits.arcs import first_tasks, last_tasks, reached
from asalbp.project.edits.parts import Part, Selection, home_of, keys_of, rebuilt, require
from asalbp.project.edits.tasks import move, move_into, rehoused
from asalbp.project.layout import geometry
from asalbp.project.layout.room import make_room


def swap(project: Project, one: Part, other: Part) -> Project:
    """Two tasks or subassemblies change places, in the order and in the picture. This also reverses an arc.

    If one came before the other, both stay after all that either followed, and before all that either led to.
    """
    swapped = with_order_swapped(project, one, other)
    return _with_places_swapped(swapped, one, other) if _are_peers(project.graph, one, other) else swapped


def with_order_swapped(project: Project, one: Part, other: Part) -> Project:
    graph = project.graph
    _check_swap(graph, one, other)
    if _between(graph, keys_of(graph, other), keys_of(graph, one)):
        one, other = other, one
    early, late = set(keys_of(graph, one)), set(keys_of(graph, other))
    span = _between(graph, early, late)
    if not _are_peers(graph, one, other) and (not span or span - early - late):
        raise InputError("only tasks of one route, common tasks, or the two ends of an arc can change places")
    moved = span | early | late
    heads = dict.fromkeys(early, first_tasks(graph, other)) | dict.fromkeys(late, first_tasks(graph, one))
    tails = dict.fromkeys(early, last_tasks(graph, other)) | dict.fromkeys(late, last_tasks(graph, one))
    touching = {arc for arc in _arcs_at(graph, early | late) if not (early >= set(arc) or late >= set(arc))}
    inner = {arc for arc in touching if not span or moved >= set(arc)}
    outer = touching - inner
    added = [new for before, after in inner for new in product(tails.get(before, [before]), heads.get(after, [after]))]
    added += [(before, first) for before, after in outer if after in early for first in heads[after]]
    added += [(last, after) for before, after in outer if before in late for last in tails[before]]
    if not span:
        return _rewired(project, inner, added, doubtful=(), through=())
    return _rewired(project, inner, added, doubtful=[*outer, *added], through=moved)


def slide(project: Project, key: NodeKey, past: Iterable[NodeKey]) -> Project:
    """Move a task along its route, past these neighbours in turn."""
    for neighbour in past:
        project = swap(project, key, neighbour)
    return project


def insert(project: Project, key: NodeKey, arcs: Sequence[Arc], home: RouteKey | None, by: Point) -> Project:
    """Drop a task on an arc, or on a bundle of them, so that it comes between their ends. Its old place closes up.

    A task that only moves along its own path keeps the arcs that join it to other branches.
    """
    graph = project.graph
    require(graph, key)
    if any(key in arc or not graph.digraph.has_edge(*arc) for arc in arcs):
        raise InputError("a task can only be put into an arc between two other tasks")
    node = rehoused(graph, [key], home)[key]
    arcs = [arc for arc in arcs if not any(node.excludes(graph.node[end]) for end in arc)]
    if not arcs:
        raise InputError("that arc belongs to another route")
    befores, afters = {before for before, _ in arcs}, {after for _, after in arcs}
    passed = _between(graph, [key], befores) | _between(graph, afters, [key])
    own = _arcs_at(graph, [key])
    cut = {arc for arc in own if not passed or passed >= set(arc)}
    paths = product(graph.digraph.in_edges(key), graph.digraph.out_edges(key))
    bridges = [(inward[0], outward[1]) for inward, outward in paths if inward in cut or outward in cut]
    edited = _rewired(project, cut, bridges, doubtful=bridges, through=passed)
    stays = home == home_of(graph.node[key])
    edited = move(edited, Selection((key,)), *by) if stays else move_into(edited, [key], home, *by)
    added = [*product(befores, [node.key]), *product([node.key], afters)]
    doubtful = {*arcs, *_arcs_at(edited.graph, [node.key])}.difference(added)
    edited = _rewired(edited, (), added, doubtful, through={*passed, node.key})
    return _with_room_between(edited, node.key, befores, afters)


def _check_swap(graph: SGraph, one: Part, other: Part) -> None:
    if isinstance(one, RouteKey) or isinstance(other, RouteKey):
        raise InputError("only tasks and whole subassemblies can change places")
    ones, others = keys_of(graph, one), keys_of(graph, other)
    if not ones or not others:
        raise InputError("that box has no task yet")
    if not set(ones).isdisjoint(others):
        raise InputError("select two different tasks")
    if _between(graph, ones, others) and _between(graph, others, ones):
        raise InputError("each of the two has work both before and after the other")
    for part, keys in ((one, ones), (other, others)):
        if isinstance(part, str) and _between(graph, keys, keys) - set(keys):
            raise InputError(f"other tasks come between those of {part}, so it cannot move as a whole")


def _are_peers(graph: SGraph, one: Part, other: Part) -> bool:
    """Whether they stand in the same route, or both directly on the canvas."""
    return len({home_of(graph.node[part]) if isinstance(part, NodeKey) else None for part in (one, other)}) == 1


def _between(graph: SGraph, starts: Iterable[NodeKey], ends: Iterable[NodeKey]) -> set[NodeKey]:
    """The nodes on all paths from the starts to the ends, theirs included."""
    later = reached(graph.digraph, starts)
    inside = [end for end in ends if end in later]
    return reached(graph.digraph.reverse(copy=False), inside) & later if inside else set()


def _arcs_at(graph: SGraph, keys: Collection[NodeKey]) -> set[Arc]:
    return {*graph.digraph.in_edges(list(keys)), *graph.digraph.out_edges(list(keys))}


def _rewired(
    project: Project, cut: Iterable[Arc], added: Iterable[Arc], doubtful: Iterable[Arc], through: Collection[NodeKey]
) -> Project:
    """Cut and add arcs. A `doubtful` one goes too if its order is kept by a path `through` these nodes."""
    graph = project.graph
    arcs = set(graph.arcs).difference(cut)
    arcs.update(arc for arc in added if not graph.node[arc[0]].excludes(graph.node[arc[1]]))
    doubtful = sorted(arcs.intersection(doubtful))
    near = {*through, *(end for arc in doubtful for end in arc)}
    local = nx.DiGraph([arc for arc in arcs if arc[0] in near and arc[1] in near])
    if nx.is_directed_acyclic_graph(local):
        order = list(nx.topological_sort(local))
        for arc in doubtful:
            if _is_implied(graph, local, order, arc):
                local.remove_edge(*arc)
                arcs.remove(arc)
    return rebuilt(project, arcs=tuple(arcs))


def _is_implied(graph: SGraph, digraph: nx.DiGraph, order: list[NodeKey], arc: Arc) -> bool:
    """Whether other arcs keep this one's order, whichever routes are chosen."""
    start, goal = arc
    chosen = {graph.node[end].subassembly: end.route for end in arc} | {"": ""}
    following = {start}
    for key in order[order.index(start) + 1 : order.index(goal) + 1]:
        node = graph.node[key]
        if chosen.get(node.subassembly, node.route) != node.route:
            continue
        routes: dict[str, set[str]] = {}
        for before in following.intersection(digraph.pred[key]):
            if (before, key) != arc:
                routes.setdefault(graph.node[before].subassembly, set()).add(before.route)
        if any(
            name in (*chosen, node.subassembly) or len(found) == len(graph.routes[name])
            for name, found in routes.items()
        ):
            following.add(key)
    return goal in following


def _rect(project: Project, part: Part) -> geometry.Rect:
    if isinstance(part, str):
        return geometry.boxes(project.graph, project.positions, project.collapsed).subassemblies[part]
    return geometry.task_rect(project.positions[part])


def _with_places_swapped(project: Project, one: Part, other: Part) -> Project:
    """The two keep their outer edges, and what stands between them makes way for the wider one."""
    (left, first), (right, second) = sorted(
        ((_rect(project, part), part) for part in (one, other)), key=lambda at: at[0]
    )
    drop = (right.top + right.bottom - left.top - left.bottom) / 2
    pushed = _pushed(project, right.width - left.width, left.right, right.left)
    own = {spot: project.positions[spot] for part in (one, other) for spot in _spots(project.graph, part)}
    project = move(replace(project, positions=pushed | own), Selection((first,)), right.right - left.right, drop)
    return move(project, Selection((second,)), left.left - right.left, -drop)


def _spots(graph: SGraph, part: Part) -> list[Spot]:
    return geometry.subassembly_spots(graph, part) if isinstance(part, str) else [part]


def _pushed(project: Project, dx: float, start: float, end: float = math.inf) -> dict[Spot, Point]:
    """The positions, with what is seen between `start` and `end` moved across. A collapsed box moves as one."""
    seen_at = {spot: x for spot, (x, _) in project.positions.items()}
    boxes = geometry.boxes(project.graph, project.positions, project.collapsed).subassemblies
    for name in project.collapsed:
        seen_at |= dict.fromkeys(_spots(project.graph, name), (boxes[name].left + boxes[name].right) / 2)
    return {spot: (x + dx if start < seen_at[spot] < end else x, y) for spot, (x, y) in project.positions.items()}


def _with_room_between(project: Project, key: NodeKey, befores: set[NodeKey], afters: set[NodeKey]) -> Project:
    """Put the task clear of what it follows, and push all that is further right along, if the gap is too narrow."""
    graph, (x, y) = project.graph, project.positions[key]
    name, home = graph.node[key].subassembly, home_of(graph.node[key])

    def rect(end: NodeKey) -> geometry.Rect:
        box = graph.node[end].subassembly
        return _rect(project, box if box and box != name else end)

    left, right = max(rect(end).right for end in befores), min(rect(end).left for end in afters)
    if right < left:
        return project
    reach = geometry.COLUMN_GAP + geometry.TASK_WIDTH / 2
    x = max(left + reach, min(x, right - reach))
    edited = replace(project, positions=_pushed(project, max(0, x + reach - right), right) | {key: (x, y)})
    return make_room(project, edited, home) if home else edited
