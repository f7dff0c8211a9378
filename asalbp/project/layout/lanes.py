"""The bends that take each arrow round the tasks and boxes in its way."""

from collections import deque
from functools import lru_cache

import numpy as np

from asalbp.project import Point
from asalbp.project.layout.detour import CLEARANCE, LONGEST_DETOUR, Span, Way, detour, way_through
from asalbp.project.layout.geometry import ARROW_LENGTH, Rect

# Past these, arrows are drawn straight over the tasks: a picture so large is only ever read in parts.
MOST_ARROWS = 1_500
MOST_STEPS = 6_000
MOST_STEPS_TO_REVISE = 1_500
MOST_ARROWS_TO_REDO = 120  # After an edit of a larger picture, only the arrows that it disturbs are routed again.

_T = np.linspace(0, 1, 33)
_CURVE_X, _CURVE_Y = 1.5 * _T - 1.5 * _T**2 + _T**3, 3 * _T**2 - 2 * _T**3  # that of geometry.curve_through

_recent: deque[dict[Span, list[Point]]] = deque(maxlen=8)


@lru_cache(maxsize=8)  # Most edits move nothing.
def bends(spans: tuple[Span, ...], cards: tuple[Rect, ...], frames: tuple[Rect, ...]) -> list[list[Point]]:
    """For each arrow, the points that it passes level between its ends. It has none if its way is free, or shut.

    It avoids `frames`, the open boxes and their labels, unless they shut its way.
    """
    if not spans:
        return []
    rects, ends = np.array(cards + frames, dtype=float), np.array(spans, dtype=float).reshape(-1, 4)
    rects[:, 0] -= ARROW_LENGTH  # Arrows end there, so all those in one gap turn over the same width.
    found, ways = _kept_and_new(spans, rects, _earlier(spans))
    outlines = [_outline([start, *points, end]) for (start, end), points in zip(spans, found, strict=True)]
    is_drawn = ends[:, 0] < ends[:, 2]
    is_drawn[list(ways)] = False
    steps = sum(len(way.stops) for way in ways.values())

    def along(way: Way, span: Span) -> list[Point]:
        others = np.flatnonzero(is_drawn & (ends[:, 0] < span[1][0]) & (ends[:, 2] > span[0][0]))
        curves = np.array([np.interp(way.stops, *outlines[other], np.nan, np.nan) for other in others])
        is_related = (ends[others, :2] == span[0]).all(1) | (ends[others, 2:] == span[1]).all(1)
        return detour(span, way, curves.reshape(-1, len(way.stops)), is_related)

    for arrow in list(ways) * (2 if steps <= MOST_STEPS_TO_REVISE else 1):
        span, is_drawn[arrow] = spans[arrow], False
        found[arrow] = along(ways[arrow], span)
        if not found[arrow] and frames and _meets([*span], near := _near(span, rects[: len(cards)])[0]):
            found[arrow] = along(way_through(span, near, rects[:0]), span)
        outlines[arrow], is_drawn[arrow] = _outline([span[0], *found[arrow], span[1]]), True
    if len(spans) > MOST_ARROWS_TO_REDO:
        _recent.appendleft(dict(zip(spans, found, strict=True)))
    return found


def _earlier(spans: tuple[Span, ...]) -> dict[Span, list[Point]]:
    """The bends of the recent picture that this one is an edit of, if there is one."""
    shared = [(sum(map(picture.__contains__, spans)), picture) for picture in _recent.copy()]
    count, picture = max(shared, key=lambda pair: pair[0], default=(0, {}))
    return picture if count > max(len(spans), MOST_ARROWS_TO_REDO) / 2 else {}


def _kept_and_new(
    spans: tuple[Span, ...], rects: np.ndarray, earlier: dict[Span, list[Point]]
) -> tuple[list[list[Point]], dict[int, Way]]:
    """The earlier bends that still serve, and the ways of the arrows that need new ones, the shortest first."""
    kept: list[list[Point]] = [[] for _ in spans]
    ways: dict[int, Way] = {}
    steps = 0
    for arrow in sorted(range(len(spans)), key=lambda arrow: spans[arrow][1][0] - spans[arrow][0][0]):
        span = spans[arrow]
        near, homes = _near(span, rects)
        if span[1][0] <= span[0][0] or not _meets([*span], near):
            continue
        if span in earlier and not _meets([span[0], *earlier[span], span[1]], near):
            kept[arrow] = earlier[span]
        elif steps < MOST_STEPS:
            ways[arrow] = way_through(span, near, homes)
            steps += len(ways[arrow].stops)
    return kept, ways


def _near(span: Span, rects: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The rects that an arrow may have to go round, and those that its ends are in."""
    (x1, y1), (x2, y2) = span
    lefts, tops, rights, bottoms = rects.T
    top, bottom = min(y1, y2) - LONGEST_DETOUR, max(y1, y2) + LONGEST_DETOUR
    near = rects[(rights > x1) & (lefts < x2) & (bottoms > top) & (tops < bottom)]
    is_home = _holds(near, x1, y1) | _holds(near, x2, y2)
    return near[~is_home], near[is_home]


def _holds(rects: np.ndarray, x: float, y: float) -> np.ndarray:
    return (rects[:, 0] < x) & (x < rects[:, 2]) & (rects[:, 1] < y) & (y < rects[:, 3])


def _meets(points: list[Point], rects: np.ndarray) -> bool:
    """Whether the curve through the points comes too near to any of the rects."""
    if not len(rects):
        return False
    x, y = _outline(points)
    corners = np.array(points)[:, 0]
    levels = np.interp(corners.clip(rects[:, :1], rects[:, 2:3]), x, y)  # It has its extremes at its points.
    room = CLEARANCE - 0.01
    return bool(((levels.max(1) > rects[:, 1] - room) & (levels.min(1) < rects[:, 3] + room)).any())


def _outline(points: list[Point]) -> tuple[np.ndarray, np.ndarray]:
    """The x and the y of many points along the curve."""
    x, y = np.array(points).T[:, :, None]
    return (x[:-1] + (x[1:] - x[:-1]) * _CURVE_X).ravel(), (y[:-1] + (y[1:] - y[:-1]) * _CURVE_Y).ravel()
