"""Adding, changing, moving and deleting tasks."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from asalbp.domain.sgraph import Arc, Node, NodeKey, Pair, SGraph, Subassembly
from asalbp.errors import InputError
from asalbp.project import Point, Project, RouteKey, Spot
from asalbp.project.edits.arcs import connect, join_like_siblings, last_tasks
from asalbp.project.edits.parts import (
    Part,
    Selection,
    each_pair_field,
    free_ids,
    home_of,
    housed,
    keys_of,
    rebuilt,
    require,
    with_nodes_replaced,
)
from asalbp.project.layout.room import make_room


def add_task(project: Project, node: Node, position: Point, after: Part | None = None) -> Project:
    """Add a task, following `after` if given. A new last task of a route takes over the arcs that leave it."""
    graph, home = project.graph, home_of(node)
    if home:
        require(graph, home)
    _check_id(graph.nodes, node)
    arcs = graph.arcs
    if home and after in last_tasks(graph, home):
        arcs = tuple((node.key if before == after else before, later) for before, later in arcs)
    nodes = {**graph.node, **_at_same_station(graph, node, is_set=bool(node.current_station), key=node.key)}
    if isinstance(after, NodeKey) and after in graph.node and not graph.node[after].excludes(node):
        # This arc cannot be refused, so a large graph need not be built twice.
        arcs, after = (*arcs, (after, node.key)), None
    edited = rebuilt(project, nodes=tuple(nodes.values()), arcs=arcs, positions={node.key: position})
    if after is not None:
        edited = connect(edited, after, node.key)
    return settle_in(project, edited, home)


def change_task(project: Project, key: NodeKey, **fields: Any) -> Project:
    """Change fields of one node. The same task in another route changes only in today's station, which they share.

    A `time` without `model_times` holds for every product model.
    """
    graph = project.graph
    require(graph, key)
    node = graph.node[key]
    if "model_times" not in fields and fields.get("time", node.time) != node.time:
        node = node.with_time(fields["time"])
    node = replace(node, **fields)
    _check_id((other for other in graph.nodes if other.key != key), node)
    return with_nodes_replaced(project, _at_same_station(graph, node, is_set="current_station" in fields, key=key))


def move(project: Project, selection: Selection, dx: float, dy: float) -> Project:
    graph = project.graph
    spots: list[Spot] = [*selection.keys(graph), *(key for key in selection.routes(graph) if key in project.positions)]
    moved = {spot: (project.positions[spot][0] + dx, project.positions[spot][1] + dy) for spot in spots}
    return replace(project, positions={**project.positions, **moved})


def move_into(project: Project, keys: Sequence[NodeKey], home: RouteKey | None, dx: float, dy: float) -> Project:
    """Drag tasks into a route, or out of theirs to be common tasks."""
    graph = project.graph
    for key in keys:
        require(graph, key)
    if home:
        require(graph, home)
    changed = rehoused(graph, keys, home)
    places: dict[Spot, Point] = {
        node.key: (project.positions[key][0] + dx, project.positions[key][1] + dy) for key, node in changed.items()
    }
    edited = with_nodes_replaced(project, changed, positions=places)
    if home is None:
        for left in dict.fromkeys(filter(None, (home_of(graph.node[key]) for key in keys))):
            edited = make_room(edited, edited, left)
    return settle_in(project, edited, home)


def delete(project: Project, selection: Selection, keep_order: bool = False) -> Project:
    """Boxes go with their tasks. With `keep_order`, what came before a deleted task still precedes what came after."""
    graph = project.graph
    gone, gone_routes = set(selection.keys(graph)), set(selection.routes(graph))

    def remaining(name: str) -> list[Pair]:
        cut = set(map(frozenset, getattr(selection, name)))
        pairs = [pair for pair in getattr(graph, name) if frozenset(pair) not in cut]
        if keep_order and name == "arcs":
            pairs += _bridges(graph, pairs, gone)
        return [pair for pair in pairs if gone.isdisjoint(pair)]

    boxes = [
        Subassembly(name, tuple(route for route in routes if RouteKey(name, route) not in gone_routes))
        for name, routes in graph.subassemblies
    ]
    return rebuilt(
        project,
        nodes=(node for node in graph.nodes if node.key not in gone),
        subassemblies=(box for box in boxes if box.routes),
        **each_pair_field(remaining),
    )


def rehoused(graph: SGraph, keys: Sequence[NodeKey], home: RouteKey | None) -> dict[NodeKey, Node]:
    """The nodes as they would be in `home`. One whose id is not free there, as others share it, gets a new id."""
    moving, ids = set(keys), free_ids(graph)
    staying: dict[str, list[Node]] = {}
    for node in graph.nodes:
        if node.key not in moving:
            staying.setdefault(node.task, []).append(node)
    changed = {}
    for key in dict.fromkeys(keys):
        node = housed(graph.node[key], home)
        if not all(node.excludes(other) for other in staying.get(node.task, ())):
            node = replace(node, task=next(ids))
        staying.setdefault(node.task, []).append(node)
        changed[key] = node
    return changed


def settle_in(before: Project, after: Project, home: RouteKey | None) -> Project:
    """Finish an edit that put tasks in a route: join it if it was empty, and clear the way for its larger box."""
    if home is None:
        return after
    if not keys_of(before.graph, home) and keys_of(after.graph, home):
        after = join_like_siblings(after, home)
    return make_room(before, after, home)


def _at_same_station(graph: SGraph, node: Node, *, is_set: bool, key: NodeKey) -> dict[NodeKey, Node]:
    """The node under its old key, and its task in other routes, all at the station that was set or else at theirs."""
    others = [other for other in graph.nodes if other.task == node.task and other.key != key]
    station = node.current_station if is_set or not others else others[0].current_station or node.current_station
    return {each.key if each is not node else key: replace(each, current_station=station) for each in (*others, node)}


def _check_id(others: Iterable[Node], node: Node) -> None:
    if not node.task.strip():
        raise InputError("a task needs an id")
    if any(other.task == node.task and not other.excludes(node) for other in others):
        raise InputError(f"there is already a task {node.task}")


def _bridges(graph: SGraph, arcs: list[Arc], gone: set[NodeKey]) -> list[Arc]:
    """An arc for each path that runs through deleted nodes alone."""
    befores: dict[NodeKey, list[NodeKey]] = {key: [] for key in graph.node}
    for before, after in arcs:
        befores[after].append(before)
    behind: dict[NodeKey, set[NodeKey]] = {}
    bridges: list[Arc] = []
    for key in graph.order:
        through = {source for before in befores[key] if before in gone for source in behind[before]}
        if key in gone:
            behind[key] = through | (set(befores[key]) - gone)
        else:
            bridges += [(source, key) for source in through if not graph.node[source].excludes(graph.node[key])]
    return bridges
