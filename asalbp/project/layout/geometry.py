"""The sizes of tasks, and the boxes and curves that follow from their positions. A position is a centre.

views/graph/drawing/geometry.js has the same for the browser, and a test holds the two together.
"""

import math
from collections.abc import Collection, Iterable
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
ARROW_LENGTH = 7  # An arrow's line stops this far before its target, and the head covers the rest.

Curve = list[tuple[Point, Point, Point, Point]]  # Bézier pieces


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

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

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


def spanning(points: Iterable[Point]) -> Rect:
    xs, ys = zip(*points, strict=True)
    return Rect(min(xs), min(ys), max(xs), max(ys))


def box_around(rects: Iterable[Rect]) -> Rect:
    """A dashed box, with room for its label."""
    box = enclosing(rects).grown(PADDING)
    return box._replace(top=box.top - LABEL_HEIGHT)


def route_labels(box: Rect) -> tuple[Rect, Rect]:
    """Where a route's name and its work are written: over its first column and its last."""
    strip = box._replace(bottom=box.top + LABEL_HEIGHT - 4)
    return strip._replace(right=box.left + PADDING + TASK_WIDTH), strip._replace(left=box.right - PADDING - TASK_WIDTH)


def route_spots(graph: SGraph, subassembly: str, route: str) -> list[Spot]:
    return [node.key for node in graph.routes[subassembly][route]] or [RouteKey(subassembly, route)]


def subassembly_spots(graph: SGraph, subassembly: str) -> list[Spot]:
    return [spot for route in graph.routes[subassembly] for spot in route_spots(graph, subassembly, route)]


def all_spots(graph: SGraph) -> list[Spot]:
    empty = (RouteKey(name, route) for name, routes in graph.routes.items() for route in routes if not routes[route])
    return [*graph.node, *empty]


def route_box(graph: SGraph, positions: Positions, subassembly: str, route: str) -> Rect:
    left, top, right, bottom = spanning(positions[spot] for spot in route_spots(graph, subassembly, route))
    return box_around([task_rect((left, top)), task_rect((right, bottom))])


def boxes(graph: SGraph, positions: Positions, collapsed: Collection[str] = ()) -> Boxes:
    """Every dashed box. Stacked routes are equally wide. A collapsed box stands in the middle of its open one."""
    found = Boxes({}, {})
    for name, routes in graph.subassemblies:
        rects = [route_box(graph, positions, name, route) for route in routes]
        if all(upper.bottom <= lower.top for upper, lower in pairwise(sorted(rects, key=lambda rect: rect.top))):
            whole = enclosing(rects)
            rects = [rect._replace(left=whole.left, right=whole.right) for rect in rects]
        if name in collapsed:
            found.subassemblies[name] = task_rect(box_around(rects).centre).grown(PADDING)
        else:
            found.subassemblies[name] = box_around(rects)
            found.routes.update((RouteKey(name, route), rect) for route, rect in zip(routes, rects, strict=True))
    return found


def outer_rects(graph: SGraph, positions: Positions, collapsed: Collection[str] = ()) -> dict[NodeKey | str, Rect]:
    """What stands directly on the canvas: each common task by its key, and each subassembly by its name."""
    rects: dict[NodeKey | str, Rect] = {key: task_rect(positions[key]) for key in graph.node if not key.route}
    rects.update(boxes(graph, positions, collapsed).subassemblies.items())
    return rects


def curve_through(points: list[Point]) -> Curve:
    """The curve of an arrow, which passes each point level. One that runs back sags, so as not to hide in its row."""
    curve = []
    for (x1, y1), (x2, y2) in pairwise(points):
        reach = (x2 - x1) / 2 if x2 >= x1 else min(40 + (x1 - x2) / 4, 160)
        sag = 0 if x2 >= x1 else max(0, 110 - abs(y2 - y1))
        curve.append(((x1, y1), (x1 + reach, y1 + sag), (x2 - reach, y2 + sag), (x2, y2)))
    return curve


def points_along(curve: Curve, steps: int = 16) -> list[Point]:
    weights = [
        ((1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3)
        for t in (step / steps for step in range(steps + 1))
    ]
    return [
        (a * x1 + b * x2 + c * x3 + d * x4, a * y1 + b * y2 + c * y3 + d * y4)
        for (x1, y1), (x2, y2), (x3, y3), (x4, y4) in curve
        for a, b, c, d in weights
    ]


def pair_curve(first: Rect, second: Rect, inset: float) -> Curve:
    """The line between tasks that are kept together or apart. It uses their tops and bottoms, which arrows never do."""
    upper, lower = (first, second) if first.top <= second.top else (second, first)
    x1 = upper.left + inset if lower.right < upper.left else upper.right - inset
    x2 = lower.left + inset if lower.left > upper.right else lower.right - inset
    if lower.top < upper.bottom + 16:
        bottom = lower.bottom + min(30 + abs(x2 - x1) / 12, 70)
        return [((x1, upper.bottom), (x1, bottom), (x2, bottom), (x2, lower.bottom))]
    middle = (upper.bottom + lower.top) / 2
    return [((x1, upper.bottom), (x1, middle), (x2, middle), (x2, lower.top))]


def pair_signs(curve: Curve) -> list[Point]:
    """Where a pair's = or ≠ goes: in the middle of a short line, and near both ends of a long one."""
    points = points_along(curve, 64)
    if math.dist(points[0], points[-1]) < 140:
        return [points[32]]
    return [next(point for point in way if math.dist(point, way[0]) > 22) for way in (points, points[::-1])]
