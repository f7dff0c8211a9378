"""What all edits share: naming parts of a graph, finding free names, and putting a project together again."""

from collections.abc import Collection, Container, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import count

from asalbp.domain.sgraph import Arc, Node, NodeKey, SGraph, Subassembly
from asalbp.errors import InputError
from asalbp.project import Positions, Project, RouteKey, Spot
from asalbp.project.layout.geometry import all_spots

# A task, a route's box, or a subassembly's box by its name.
Part = NodeKey | RouteKey | str


@dataclass(frozen=True)
class Selection:
    parts: tuple[Part, ...] = ()
    arcs: tuple[Arc, ...] = ()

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


def rebuilt(
    project: Project,
    *,
    nodes: Iterable[Node] | None = None,
    arcs: Iterable[Arc] | None = None,
    subassemblies: Iterable[Subassembly] | None = None,
    positions: Positions | None = None,
) -> Project:
    """The project with these parts replaced, and `positions` added. A route left empty stays where its task was."""
    old = project.graph
    graph = SGraph(
        old.nodes if nodes is None else tuple(nodes),
        old.arcs if arcs is None else tuple(arcs),
        old.subassemblies if subassemblies is None else tuple(subassemblies),
        old.unit,
    )
    known: dict[Spot, tuple[float, float]] = {
        RouteKey(name, route): project.positions[members[0].key]
        for name, routes in old.routes.items()
        for route, members in routes.items()
        if members
    }
    known |= {**project.positions, **(positions or {})}
    return replace(project, graph=graph, positions={spot: known[spot] for spot in all_spots(graph)})


def with_nodes_replaced(
    project: Project,
    changed: Mapping[NodeKey, Node],
    subassemblies: Iterable[Subassembly] | None = None,
    positions: Positions | None = None,
) -> Project:
    """Arcs and positions follow the changed nodes. An arc that would now join two routes is left out."""
    node = {key: changed.get(key, old) for key, old in project.graph.node.items()}
    arcs = [(node[a].key, node[b].key) for a, b in project.graph.arcs if not node[a].excludes(node[b])]
    moved: dict[Spot, tuple[float, float]] = {node[key].key: project.positions[key] for key in changed}
    return rebuilt(
        project, nodes=node.values(), arcs=arcs, subassemblies=subassemblies, positions={**moved, **(positions or {})}
    )
