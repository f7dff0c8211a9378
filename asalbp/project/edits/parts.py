"""What all edits share: naming parts of a graph, finding free names, and putting a project together again."""

from collections.abc import Callable, Collection, Container, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

from asalbp.domain.sgraph import PAIR_FIELDS, Arc, Node, NodeKey, Pair, SGraph, Subassembly
from asalbp.errors import InputError
from asalbp.project import Point, Positions, Project, RouteKey, Spot
from asalbp.project.edits.renames import follow
from asalbp.project.layout.geometry import all_spots

# A task, a route's box, or a subassembly's box by its name.
Part = NodeKey | RouteKey | str


@dataclass(frozen=True)
class Selection:
    """Tasks and boxes, and the lines between tasks under the names of PAIR_FIELDS."""

    parts: tuple[Part, ...] = ()
    arcs: tuple[Arc, ...] = ()
    together: tuple[Pair, ...] = ()
    apart: tuple[Pair, ...] = ()

    def routes(self, graph: SGraph) -> list[RouteKey]:
        return list(dict.fromkeys(route for part in self.parts for route in routes_of(graph, part)))

    def keys(self, graph: SGraph) -> list[NodeKey]:
        """The selected nodes and those in the selected boxes, in the graph's order."""
        chosen = {key for part in self.parts for key in keys_of(graph, part)}
        return [key for key in graph.node if key in chosen]


def routes_of(graph: SGraph, part: Part) -> list[RouteKey]:
    require(graph, part)
    if isinstance(part, str):
        return [RouteKey(part, route) for route in graph.routes[part]]
    return [part] if isinstance(part, RouteKey) else []


def keys_of(graph: SGraph, part: Part) -> list[NodeKey]:
    inside = [node.key for key in routes_of(graph, part) for node in graph.routes[key.subassembly][key.route]]
    return [part] if isinstance(part, NodeKey) else inside


def require(graph: SGraph, part: Part) -> None:
    """An edit can arrive after another one has removed what it is about."""
    if isinstance(part, NodeKey) and part not in graph.node:
        raise InputError(f"task {part} is no longer there")
    if isinstance(part, RouteKey) and part.route not in graph.routes.get(part.subassembly, ()):
        raise InputError(f"route {part.route} of {part.subassembly} is no longer there")
    if isinstance(part, str) and part not in graph.routes:
        raise InputError(f"subassembly {part} is no longer there")


def subassemblies_of(routes: Iterable[RouteKey]) -> tuple[Subassembly, ...]:
    """One for each route: a graph merges those that have the same name."""
    return tuple(Subassembly(key.subassembly, (key.route,)) for key in routes)


def home_of(node: Node) -> RouteKey | None:
    return RouteKey(node.subassembly, node.route) if node.route else None


def housed(node: Node, home: RouteKey | None) -> Node:
    return replace(node, subassembly=home.subassembly if home else "", route=home.route if home else "")


def free_ids(graph: SGraph) -> Iterator[str]:
    """Numbers after the highest one in use."""
    numbers = (int(task) for task in graph.tasks if task.isascii() and task.isdigit() and len(task) < 10)
    taken = set(graph.tasks)
    return (task for task in map(str, count(max(numbers, default=0) + 1)) if task not in taken)


def free_name(name: str, taken: Container[str]) -> str:
    return next(free for number in count(1) if (free := name if number == 1 else f"{name} {number}") not in taken)


def new_name(name: str, what: str, taken: Collection[str]) -> str:
    name = name.strip()
    if not name:
        raise InputError(f"a {what} needs a name")
    if name in taken:
        raise InputError(f"there is already a {what} named {name}")
    return name


def each_pair_field(change: Callable[[str], Iterable[Pair]]) -> dict[str, Any]:
    """New arcs and pairs for a graph. `change` gives those of one field from its name."""
    return {name: tuple(change(name)) for name in PAIR_FIELDS}


def pairs_among(pairs: Iterable[Pair], node: Mapping[NodeKey, Node]) -> Iterator[Pair]:
    """The pairs as they are between these new nodes. One that would lack an end or join two routes is left out."""
    ends = ((node.get(first), node.get(second)) for first, second in pairs)
    return ((first.key, second.key) for first, second in ends if first and second and not first.excludes(second))


def rebuilt(project: Project, *, positions: Positions | None = None, **fields: Any) -> Project:
    """The project with these fields of its graph replaced, and `positions` added.

    A route left empty stays where its task was. Whatever names a renamed or deleted part follows it.
    """
    old = project.graph
    fields |= {name: tuple(new) for name, new in fields.items() if isinstance(new, Iterator)}
    graph = replace(old, **fields)
    known: dict[Spot, Point] = {
        RouteKey(name, route): project.positions[members[0].key]
        for name, routes in old.routes.items()
        for route, members in routes.items()
        if members and members[0].key in project.positions
    }
    known |= {**project.positions, **(positions or {})}
    placed = {spot: known[spot] for spot in all_spots(graph) if spot in known}
    return follow(project, replace(project, graph=graph, positions=placed))


def with_nodes_replaced(
    project: Project, changed: Mapping[NodeKey, Node], *, positions: Positions | None = None, **fields: Any
) -> Project:
    """Arcs, pairs and positions follow the changed nodes."""
    graph = project.graph
    node = {**graph.node, **changed}
    if any(new.key != key or new.subassembly != graph.node[key].subassembly for key, new in changed.items()):
        fields |= each_pair_field(lambda name: pairs_among(getattr(graph, name), node))
    moved: dict[Spot, Point] = {node[key].key: project.positions[key] for key in changed if key in project.positions}
    return rebuilt(project, nodes=tuple(node.values()), positions={**moved, **(positions or {})}, **fields)
