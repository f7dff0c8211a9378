"""Small products to edit, and short ways to say what an edit left."""

from itertools import combinations, pairwise

from asalbp.domain.sgraph import Node, NodeKey, SGraph
from asalbp.project import Project, RouteKey
from asalbp.project.layout import geometry
from asalbp.project.layout.tidy import laid_out


def key(text):
    return NodeKey(*text.split("@"))


def product(*chains):
    """From chains such as "1 2@S1 3". Every route belongs to subassembly A, and every task takes 1."""
    keys = [[key(word) for word in chain.split()] for chain in chains]
    nodes = [
        Node(k.task, 1, "A" if k.route else "", k.route) for k in dict.fromkeys(k for chain in keys for k in chain)
    ]
    arcs = [arc for chain in keys for arc in pairwise(chain)]
    return laid_out(Project(SGraph(nodes, arcs)))


def two_routes():
    return product("1 2@S1 5", "1 3@S2 4@S2 5")


def nodes(project):
    return [str(key) for key in project.graph.node]


def arcs(project):
    return {f"{before}>{after}" for before, after in project.graph.arcs}


def overlaps(project):
    """Each pair of shapes that cover each other, other than a box and what belongs in it."""
    graph = project.graph
    boxes = geometry.boxes(graph, project.positions)
    families = [geometry.outer_rects(graph, project.positions)]
    for name, routes in graph.routes.items():
        families.append({route: boxes.routes[RouteKey(name, route)] for route in routes})
        families += [
            {node.key: geometry.task_rect(project.positions[node.key]) for node in route} for route in routes.values()
        ]
    return [(a, b) for rects in families for a, b in combinations(rects, 2) if rects[a].overlaps(rects[b])]
