"""The sizes of tasks, and the dashed boxes that follow from their positions. A position is a centre."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from asalbp.domain.sgraph import NodeKey, SGraph
from asalbp.project import Point, Positions, RouteKey, Spot

TASK_WIDTH = 116
TASK_HEIGHT = 64
COLUMN_GAP = 38
ROW_GAP = 24
PADDING = 12
LABEL_HEIGHT = 20
ROUTE_GAP = 10


class Rect(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def overlaps(self, other: "Rect") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )

    def moved(self, dx: float, dy: float) -> "Rect":
        return Rect(self.left + dx, self.top + dy, self.right + dx, self.bottom + dy)

    def grown(self, margin: float) -> "Rect":
        return Rect(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)


class Boxes(NamedTuple):
    subassemblies: dict[str, Rect]
    routes: dict[RouteKey, Rect]


def task_rect(centre: Point) -> Rect:
    x, y = centre
    return Rect(x - TASK_WIDTH / 2, y - TASK_HEIGHT / 2, x + TASK_WIDTH / 2, y + TASK_HEIGHT / 2)


def enclosing(rects: Iterable[Rect]) -> Rect:
    lefts, tops, rights, bottoms = zip(*rects, strict=True)
    return Rect(min(lefts), min(tops), max(rights), max(bottoms))


def box_around(rects: Iterable[Rect]) -> Rect:
    """A dashed box, with room for its label."""
    box = enclosing(rects).grown(PADDING)
    return box._replace(top=box.top - LABEL_HEIGHT)


def route_spots(graph: SGraph, subassembly: str, route: str) -> list[Spot]:
    return [node.key for node in graph.routes[subassembly][route]] or [RouteKey(subassembly, route)]


def subassembly_spots(graph: SGraph, subassembly: str) -> list[Spot]:
    return [spot for route in graph.routes[subassembly] for spot in route_spots(graph, subassembly, route)]


def all_spots(graph: SGraph) -> list[Spot]:
    empty = (RouteKey(name, route) for name, routes in graph.routes.items() for route in routes if not routes[route])
    return [*graph.node, *empty]


def route_box(graph: SGraph, positions: Positions, subassembly: str, route: str) -> Rect:
    return box_around(task_rect(positions[spot]) for spot in route_spots(graph, subassembly, route))


def boxes(graph: SGraph, positions: Positions) -> Boxes:
    """Every dashed box. Routes that are stacked are drawn equally wide. views/drawing/geometry.js does the same."""
    found = Boxes({}, {})
    for name, routes in graph.subassemblies:
        rects = [route_box(graph, positions, name, route) for route in routes]
        if all(upper.bottom <= lower.top for upper, lower in pairwise(sorted(rects, key=lambda rect: rect.top))):
            whole = enclosing(rects)
            rects = [rect._replace(left=whole.left, right=whole.right) for rect in rects]
        found.subassemblies[name] = box_around(rects)
        found.routes.update((RouteKey(name, route), rect) for route, rect in zip(routes, rects, strict=True))
    return found


def outer_rects(graph: SGraph, positions: Positions) -> dict[NodeKey | str, Rect]:
    """What stands directly on the canvas: each common task by its key, and each subassembly by its name."""
    rects: dict[NodeKey | str, Rect] = {key: task_rect(positions[key]) for key in graph.node if not key.route}
    rects.update(boxes(graph, positions).subassemblies.items())
    return rects
