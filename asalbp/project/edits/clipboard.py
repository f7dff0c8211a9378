"""Copy and paste. The clipboard is itself a small project."""

from dataclasses import replace

from asalbp.domain.sgraph import SGraph, Subassembly
from asalbp.errors import InputError
from asalbp.project import Point, Project, RouteKey, Spot
from asalbp.project.edits.parts import (
    Selection,
    each_pair_field,
    free_ids,
    free_name,
    home_of,
    housed,
    pairs_among,
    rebuilt,
    require,
    subassemblies_of,
)
from asalbp.project.edits.tasks import rehoused, settle_in
from asalbp.project.layout import geometry
from asalbp.project.layout.room import free_drop


def copy(project: Project, selection: Selection) -> Project:
    """The selected tasks with the arcs and pairs among them. A box is copied only if it is selected itself."""
    graph = project.graph
    keys, routes = selection.keys(graph), selection.routes(graph)
    boxed = {key: graph.node[key] for key in keys if home_of(graph.node[key]) in routes}
    loose = rehoused(graph, [key for key in keys if key not in boxed], None)
    node = {key: boxed.get(key) or loose[key] for key in keys}
    piece = replace(
        graph,
        nodes=tuple(node.values()),
        subassemblies=subassemblies_of(routes),
        **each_pair_field(lambda name: pairs_among(getattr(graph, name), node)),
    )
    positions: dict[Spot, Point] = {node[key].key: project.positions[key] for key in keys}
    positions |= {key: project.positions[key] for key in routes if key in project.positions}
    return Project(piece, positions=positions, collapsed=project.collapsed.intersection(piece.routes))


def paste(project: Project, clipboard: Project, centre: Point, home: RouteKey | None = None) -> Project:
    """Add the clipboard with new ids and names, in a route or else in the free space nearest below `centre`."""
    graph, piece = project.graph, clipboard.graph
    if not clipboard.positions:
        raise InputError("nothing has been copied yet")
    _check_times(graph, piece)
    home = None if piece.subassemblies else home
    if home:
        require(graph, home)
    ids = dict(zip(piece.tasks, free_ids(graph), strict=False))
    names: dict[str, str] = {}
    for name in piece.routes:
        names[name] = free_name(name, {*graph.routes, *names.values()})
    node = {
        key: housed(
            replace(old, task=ids[old.task]), RouteKey(names[old.subassembly], old.route) if old.route else home
        )
        for key, old in piece.node.items()
    }
    whole = geometry.enclosing(geometry.outer_rects(piece, clipboard.positions).values())
    dx, dy = round(centre[0] - (whole.left + whole.right) / 2), round(centre[1] - (whole.top + whole.bottom) / 2)
    if home is None:
        dy += free_drop(whole.moved(dx, dy), geometry.outer_rects(graph, project.positions).values())
    positions: dict[Spot, Point] = {
        replace(spot, subassembly=names[spot.subassembly]) if isinstance(spot, RouteKey) else node[spot].key: (
            x + dx,
            y + dy,
        )
        for spot, (x, y) in clipboard.positions.items()
    }
    edited = rebuilt(
        project,
        nodes=[*graph.nodes, *node.values()],
        subassemblies=[
            *graph.subassemblies,
            *(Subassembly(names[name], routes) for name, routes in piece.subassemblies),
        ],
        unit=graph.unit if graph.nodes else graph.unit or piece.unit,
        station_names={**piece.station_names, **graph.station_names},
        positions=positions,
        **each_pair_field(lambda name: [*getattr(graph, name), *pairs_among(getattr(piece, name), node)]),
    )
    edited = replace(edited, collapsed=edited.collapsed | {names[name] for name in clipboard.collapsed})
    return settle_in(project, edited, home)


def _check_times(graph: SGraph, piece: SGraph) -> None:
    """Times from another product, or from before a rename, would change their meaning."""
    if graph.unit and piece.unit and graph.unit != piece.unit:
        raise InputError(f"the copied times are in {piece.unit}, and this product's are in {graph.unit}")
    if graph.models and piece.models and set(graph.models) != set(piece.models):
        copied, own = ", ".join(piece.models), ", ".join(graph.models)
        raise InputError(f"the copied times are for the product models {copied}, and this product has {own}")
