"""The bends that take each arc around the tasks and boxes in its way. They follow from the positions alone."""

import numpy as np

from asalbp.domain.sgraph import Arc, SGraph
from asalbp.project import Point, Positions
from asalbp.project.layout import geometry
from asalbp.project.layout.geometry import COLUMN_GAP, TASK_WIDTH, Rect

CLEARANCE = 7
LONGEST_DETOUR = 400
MOST_ARCS_TO_ROUTE = 3_000


def bends(graph: SGraph, positions: Positions) -> dict[Arc, list[Point]]:
    """The points that an arc passes level, between its ends. Arcs with a free way have none."""
    if len(graph.arcs) > MOST_ARCS_TO_ROUTE:
        return {}
    boxes = geometry.boxes(graph, positions).subassemblies
    rects = {key: geometry.task_rect(positions[key]) for key in graph.node}
    number = {key: place for place, key in enumerate(graph.node)}
    outside = _Field([*boxes.values(), *(rects[key] for key in rects if not key.route)], len(graph.arcs))
    inside = {
        name: _Field([rects[node.key] for nodes in routes.values() for node in nodes], 0)
        for name, routes in graph.routes.items()
    }
    found = {}
    for arc in graph.arcs:
        before, after = arc
        start, end = (rects[before].right, positions[before][1]), (rects[after].left, positions[after][1])
        home, goal = graph.node[before].subassembly, graph.node[after].subassembly
        if end[0] - start[0] < TASK_WIDTH:
            continue
        if home and home == goal:
            points = inside[home].between(start, end)
        else:
            leaving = inside[home].to_edge(start, boxes[home].right) if home and boxes[home].right < end[0] else []
            entering = inside[goal].to_edge(end, boxes[goal].left) if goal and boxes[goal].left > start[0] else []
            middle = outside.between([start, *leaving][-1], [end, *entering][-1])
            outside.reserve(middle, number[before], number[after])
            points = [*leaving, *middle, *reversed(entering)]
        if points:
            found[arc] = points
    return found


class _Field:
    """Obstacles, and the lanes already taken: arcs that share neither end must not run on top of each other."""

    def __init__(self, rects: list[Rect], lanes: int) -> None:
        self.rects = np.array(rects, dtype=float).reshape(-1, 4)
        self.lanes = np.empty((lanes, 5))
        self.taken = 0

    def between(self, start: Point, end: Point) -> list[Point]:
        near = self._across(start, end)
        low, high = sorted((start[1], end[1]))
        if not ((near[:, 1] - CLEARANCE < high) & (near[:, 3] + CLEARANCE > low)).any():
            return []
        left = max(near[:, 0].min(), start[0] + COLUMN_GAP * 0.7)
        right = min(near[:, 2].max(), end[0] - COLUMN_GAP * 0.7)
        y = _free_level(near, start[1], end[1])
        return [] if y is None or left >= right else [(float(left), y), (float(right), y)]

    def to_edge(self, port: Point, edge: float) -> list[Point]:
        """The way from a task's port to the side of its subassembly's box, in that order."""
        if abs(edge - port[0]) < TASK_WIDTH:
            return []
        y = _free_level(self._across(*sorted((port, (edge, port[1])))), port[1], port[1])
        if y is None or y == port[1]:
            return [(edge, port[1])]
        return [(port[0] + (COLUMN_GAP if edge > port[0] else -COLUMN_GAP), y), (edge, y)]

    def reserve(self, lane: list[Point], source: int, target: int) -> None:
        """Take a lane, a little aside if an unrelated arc runs there."""
        if not lane:
            return
        (left, y), (right, _) = lane
        lefts, rights, levels, sources, targets = self.lanes[: self.taken].T
        rivals = levels[(lefts < right) & (rights > left) & (sources != source) & (targets != target)]
        y = next((y + aside for aside in (0, 5, -5, 10, -10) if not (abs(rivals - y - aside) < 4).any()), y)
        lane[:] = [(left, y), (right, y)]
        self.lanes[self.taken] = (left, right, y, source, target)
        self.taken += 1

    def _across(self, start: Point, end: Point) -> np.ndarray:
        """What reaches in between two points, other than the boxes that they are in."""
        lefts, tops, rights, bottoms = self.rects.T
        holds_start = (lefts < start[0]) & (tops < start[1]) & (start[1] < bottoms)
        holds_end = (rights > end[0]) & (tops < end[1]) & (end[1] < bottoms)
        return self.rects[(rights > start[0]) & (lefts < end[0]) & ~holds_start & ~holds_end]


def _free_level(rects: np.ndarray, start: float, end: float) -> float | None:
    """The level clear of all the rects that is the least detour; best is that of an end, which saves a bend."""
    if not len(rects):
        return start
    rects = rects[np.argsort(rects[:, 1])]
    tops = np.append(-np.inf, np.maximum.accumulate(rects[:, 3]))
    bottoms = np.append(rects[:, 1], np.inf)
    gaps = bottoms - tops >= 2 * CLEARANCE
    tops, bottoms = tops[gaps], bottoms[gaps]
    for level in (start, end):
        if ((tops + CLEARANCE <= level) & (level <= bottoms - CLEARANCE)).any():
            return level
    margin = np.minimum((bottoms - tops) / 2, geometry.ROW_GAP / 2 - 2)
    levels = np.clip((start + end) / 2, tops + margin, bottoms - margin)
    detours = abs(levels - start) + abs(levels - end) - abs(end - start)
    lowest_best = np.flatnonzero(detours <= detours.min() + 1e-6)[-1]  # Over a route's tasks is its label.
    return round(float(levels[lowest_best]), 1) if detours.min() <= LONGEST_DETOUR else None
