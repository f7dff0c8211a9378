"""Finding and making room in a picture that was arranged by hand, moving as little of it as can be."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import TypeVar

from asalbp.project import Point, Project, RouteKey, Spot
from asalbp.project.layout import geometry
from asalbp.project.layout.geometry import COLUMN_GAP, ROUTE_GAP, ROW_GAP, TASK_HEIGHT, Rect

Name = TypeVar("Name")
Direction = tuple[int, int]
DIRECTIONS = ((1, 0), (0, 1), (-1, 0), (0, -1))
NEAR = 4


def make_room(before: Project, after: Project, home: RouteKey) -> Project:
    """After an edit of a route, push aside what its new tasks, its box and its subassembly's box now cover."""
    graph, positions, name = after.graph, dict(after.positions), home.subassembly
    old = geometry.boxes(before.graph, before.positions)
    members = geometry.route_spots(graph, name, home.route)
    arrivals = [spot for spot in members if spot not in before.positions]
    settled = {spot: geometry.task_rect(positions[spot]) for spot in members if spot in before.positions}
    if arrivals:
        covered = geometry.enclosing(geometry.task_rect(positions[spot]) for spot in arrivals)
        for spot, by in _pushes(covered, None, settled, ROW_GAP).items():
            _shift(positions, [spot], by)
    routes = {route: geometry.route_box(graph, positions, name, route) for route in graph.routes[name]}
    for route, by in _pushes(routes.pop(home.route), old.routes.get(home), routes, ROUTE_GAP).items():
        _shift(positions, geometry.route_spots(graph, name, route), by)
    return clear_around(before, replace(after, positions=positions), name)


def clear_around(before: Project, after: Project, subassembly: str) -> Project:
    """Push aside what a subassembly's box covers after it has grown."""
    graph, positions = after.graph, dict(after.positions)
    was = geometry.boxes(before.graph, before.positions, before.collapsed).subassemblies.get(subassembly)
    outer = geometry.outer_rects(graph, positions, after.collapsed)
    for part, by in _pushes(outer.pop(subassembly), was, outer, ROW_GAP).items():
        _shift(positions, geometry.subassembly_spots(graph, part) if isinstance(part, str) else [part], by)
    return replace(after, positions=positions)


def _shift(positions: dict[Spot, Point], spots: Iterable[Spot], by: Point) -> None:
    positions.update({spot: (positions[spot][0] + by[0], positions[spot][1] + by[1]) for spot in spots})


def free_drop(rect: Rect, others: Iterable[Rect]) -> int:
    """How far down the rect must go to be clear of the others."""
    drop = 0
    for other in sorted(others, key=lambda other: other.top):
        if rect.moved(0, drop).grown(NEAR).overlaps(other):
            drop = math.ceil(other.bottom + ROW_GAP - rect.top)
    return drop


def below_last_route(points: list[Point]) -> Point:
    """Where the first task of a new route goes, given the positions in its subassembly."""
    step = TASK_HEIGHT + 2 * geometry.PADDING + geometry.LABEL_HEIGHT + ROUTE_GAP
    return min(x for x, _ in points), max(y for _, y in points) + step


def _pushes(anchor: Rect, was: Rect | None, others: Mapping[Name, Rect], row_gap: float) -> dict[Name, Point]:
    """How far each rect moves to clear the anchor. It keeps to the side it was on, and pushes those behind it."""
    rects = dict(others)
    sides = {name: _side(anchor, was, rect) for name, rect in rects.items() if rect.grown(NEAR).overlaps(anchor)}
    for direction in DIRECTIONS:
        gap = COLUMN_GAP if direction[0] else row_gap
        pushers = [anchor]
        for name in sorted(rects, key=lambda name: -_depth(anchor, rects[name], direction)):
            if sides.get(name, direction) != direction:
                continue
            rect = rects[name]
            while hit := next((pusher for pusher in pushers if rect.grown(NEAR).overlaps(pusher)), None):
                distance = math.ceil(_depth(hit, rect, direction) + gap)
                rect = rect.moved(direction[0] * distance, direction[1] * distance)
            if rect != rects[name]:
                pushers.append(rect)
                rects[name] = rect
                sides.pop(name, None)
    moved = (name for name in rects if rects[name] != others[name])
    return {name: (rects[name].left - others[name].left, rects[name].top - others[name].top) for name in moved}


def _side(anchor: Rect, was: Rect | None, rect: Rect) -> Direction:
    clear = [direction for direction in DIRECTIONS if was and _depth(was, rect, direction) <= 0]
    return min(clear or DIRECTIONS, key=lambda direction: _depth(anchor, rect, direction))


def _depth(anchor: Rect, rect: Rect, direction: Direction) -> float:
    """How far the rect must move in a direction to be past the anchor."""
    depths = (anchor.right - rect.left, anchor.bottom - rect.top, rect.right - anchor.left, rect.bottom - anchor.top)
    return depths[DIRECTIONS.index(direction)]
