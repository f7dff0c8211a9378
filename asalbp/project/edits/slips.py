"""What is valid, but seldom meant."""

from collections.abc import Iterator

from asalbp.domain.sgraph import SGraph
from asalbp.project import RouteKey
from asalbp.project.edits.arcs import outside_neighbours
from asalbp.project.edits.parts import routes_of


def loose_routes(graph: SGraph) -> Iterator[tuple[RouteKey, str]]:
    """Each route that is not joined on a side where a sibling is, with a warning."""
    for name in graph.routes:
        befores, afters = outside_neighbours(graph, name)
        for key in routes_of(graph, name):
            own_befores, own_afters = outside_neighbours(graph, key)
            sides = ["to"] * bool(befores and not own_befores) + ["from"] * bool(afters and not own_afters)
            if graph.routes[name][key.route]:
                if sides:
                    yield key, f"Nothing leads {' or '.join(sides)} route {key.route} of {name}, unlike its siblings."
            elif not all(
                graph.digraph.has_edge(a, b) or graph.node[a].excludes(graph.node[b]) for a in befores for b in afters
            ):
                yield key, f"Route {key.route} of {name} is empty, so no order of work carries through it."
