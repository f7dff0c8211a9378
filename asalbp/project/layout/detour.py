"""One arrow's way round what stands between its ends.

The edges of the obstacles cut the way into steps. In each step the arrow keeps its level or turns to another through
free space, and dynamic programming finds the levels with the fewest crossings and turns.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from asalbp.project import Point
from asalbp.project.layout.geometry import ARROW_LENGTH, COLUMN_GAP, PADDING

Span = tuple[Point, Point]  # where an arrow starts and ends

TURN_WIDTH = COLUMN_GAP - ARROW_LENGTH
CLEARANCE = 5
LANE_SPACING = 7
LONGEST_DETOUR = 700
# Costs are measured in the rise and fall of an arrow.
CROSSING_COST = 500
TOUCH_COST = 1.2 * CROSSING_COST
TURN_COST = 70
SQUEEZE_COST = 12  # for each unit by which a turn is narrower than the gap between columns
OVERLAP_COST = 6  # for each unit of length on top of an unrelated arrow, or along the side of a box
HUGGING_COST = 0.2  # for each unit of length right beside a task, where its badge or its station goes
OWN_LANE_COST = 0.05  # for each unit of length that is not shared with an arrow from the same start or to the same end


class Way(NamedTuple):
    """What lies between an arrow's ends. Step i runs from `stops[i]` to `stops[i + 1]`."""

    stops: np.ndarray
    levels: np.ndarray
    blocked: np.ndarray  # by step and level
    can_turn: np.ndarray  # by step
    box_sides: np.ndarray  # the levels of the tops and bottoms of the boxes that its ends are in


def detour(span: Span, way: Way, curves: np.ndarray, is_related: np.ndarray) -> list[Point]:
    """The bends; none if the way is shut. `curves` has the level of each other arrow at each stop, or NaN.

    An arrow is related if it has the same start or the same end: only such may share a trunk.
    """
    path = _cheapest(way, span[0][1], span[1][1], curves, is_related)
    return [point for point in dict.fromkeys(_turns(way, path)) if point not in span] if path else []


def way_through(span: Span, rects: np.ndarray, homes: np.ndarray) -> Way:
    """`homes` are the boxes that the arrow's ends are in."""
    (x1, y1), (x2, y2) = span
    lefts, tops, rights, bottoms = rects.T
    stops = np.unique(np.clip(np.concatenate([lefts, rights, (x1, x2)]), x1, x2))
    # All that is further up or down than the detour allows is unknown here.
    top = max(min(y1, y2) - LONGEST_DETOUR + CLEARANCE, tops.min() - 6 * LANE_SPACING)
    bottom = min(max(y1, y2) + LONGEST_DETOUR - CLEARANCE, bottoms.max() + 6 * LANE_SPACING)
    levels = np.union1d(
        np.arange(top // LANE_SPACING + 1, bottom // LANE_SPACING) * LANE_SPACING,
        [y1, y2, *(homes[:, 3] - PADDING / 2)],
    )
    blocked = np.zeros((len(stops) - 1, len(levels)), bool)
    lowest, highest = levels.searchsorted(tops - CLEARANCE, "right"), levels.searchsorted(bottoms + CLEARANCE)
    for first, last, low, high in np.array(
        [stops.searchsorted(lefts), stops.searchsorted(rights), lowest, highest]
    ).T.tolist():
        blocked[first:last, low:high] = True
    # Within a column there is no turn that the gaps on its two sides do not offer too.
    can_turn = np.ones(len(blocked), bool)
    can_turn[1:-1] = (blocked[:-2] > blocked[1:-1]).any(1) | (blocked[2:] > blocked[1:-1]).any(1)
    return Way(stops, levels, blocked, can_turn, homes[:, 1::2].ravel())


def _cheapest(way: Way, first: float, last: float, curves: np.ndarray, is_related: np.ndarray) -> list[int] | None:
    """The index of the level at each stop."""
    stops, levels, blocked, can_turn, _ = way
    straight_on = _level_costs(way, curves, is_related)
    rooms = blocked.cumsum(1)  # free levels with the same number have nothing between them
    is_open = ~blocked
    is_open[:-1] &= ~blocked[1:]
    is_open[-1] &= levels == last
    # Meeting an unrelated arrow at a stop would hide a crossing, and look like a junction.
    touches = np.zeros((len(stops), len(levels)))
    stop, curve = np.nonzero(~np.isnan(curves.T) & ~is_related)
    _mark(touches, stop, levels, curves[curve, stop], TOUCH_COST)
    cost = np.where((levels == first) & ~blocked[0], 0.0, np.inf)
    origins: dict[int, dict[int, int]] = {}
    for step, width in enumerate(np.diff(stops).tolist()):
        if not can_turn[step]:
            cost = cost + straight_on[step]
            continue
        starts, ends = np.flatnonzero((cost < np.inf) & ~blocked[step]), np.flatnonzero(is_open[step])
        if not len(starts):
            return None
        turn = TURN_COST + SQUEEZE_COST * max(TURN_WIDTH - width, 0) + OWN_LANE_COST * width
        rise = abs(levels[starts, None] - levels[ends])
        total = np.where(rise, rise + turn, straight_on[step, ends]) + cost[starts, None]
        total += CROSSING_COST * _crossings(levels[starts], levels[ends], curves[:, step : step + 2])
        total[rooms[step, starts, None] != rooms[step, ends]] = np.inf
        cost = np.full(len(levels), np.inf)
        cost[ends] = total.min(0) + touches[step + 1, ends]
        origins[step] = dict(zip(ends.tolist(), starts[total.argmin(0)].tolist(), strict=True))
    if cost.min() == np.inf:
        return None
    path = [int(cost.argmin())]
    for step in reversed(range(len(stops) - 1)):
        path.append(origins[step][path[-1]] if step in origins else path[-1])
    return path[::-1]


def _level_costs(way: Way, curves: np.ndarray, is_related: np.ndarray) -> np.ndarray:
    """By step and level, the cost of running straight on."""
    rates = np.full(way.blocked.shape, OWN_LANE_COST)
    rates[:, 1:][way.blocked[:, :-1]] = rates[:, :-1][way.blocked[:, 1:]] = HUGGING_COST
    rates[:, (abs(way.levels[:, None] - way.box_sides) < CLEARANCE).any(1)] = OVERLAP_COST
    curve, step = np.nonzero(abs(np.diff(curves)) < 1)
    lanes = curves[curve, step]
    _mark(rates, step, way.levels, lanes, OVERLAP_COST)
    level = way.levels.searchsorted(lanes).clip(max=len(way.levels) - 1)
    is_own = is_related[curve] & (way.levels[level] == lanes)
    rates[step[is_own], level[is_own]] = 0
    _mark(rates, step[~is_related[curve]], way.levels, lanes[~is_related[curve]], OVERLAP_COST)
    return np.where(way.blocked, np.inf, rates * np.diff(way.stops)[:, None])


def _mark(costs: np.ndarray, rows: np.ndarray, levels: np.ndarray, heights: np.ndarray, cost: float) -> None:
    """In each of the rows, set the cost of the levels that are too near to its height."""
    level, beyond = levels.searchsorted(heights - CLEARANCE, "right"), levels.searchsorted(heights + CLEARANCE)
    while (is_near := level < beyond).any():
        costs[rows[is_near], level[is_near]] = cost
        level += 1


def _crossings(starts: np.ndarray, ends: np.ndarray, curves: np.ndarray) -> np.ndarray:
    """How many curves are crossed from each start to each end. Joining or leaving a trunk crosses nothing."""
    curves = curves[~np.isnan(curves).any(1)]
    before, after = curves[curves[:, 0].argsort()].T
    # Running totals, not a product of matrices: that would wake the threads of BLAS, which stall a busy machine.
    rising, falling = np.zeros((2, len(curves) + 1, len(ends)), int)
    np.cumsum(after[:, None] > ends, axis=0, out=rising[1:])
    np.cumsum(after[:, None] < ends, axis=0, out=falling[1:])
    return rising[before.searchsorted(starts)] + falling[-1] - falling[before.searchsorted(starts, "right")]


def _turns(way: Way, path: list[int]) -> Iterator[Point]:
    """Where each turn begins and ends. A narrow one takes in the free steps beside it."""
    stops, taken = way.stops.tolist(), 0
    turning = [step for step in range(len(path) - 1) if path[step] != path[step + 1]]
    for step, following in zip(turning, [*turning[1:], len(path) - 1], strict=False):
        low, high = sorted(path[step : step + 2])
        is_free = np.logical_not(way.blocked[:, low : high + 1].any(1))
        first, last = step, step + 1
        while stops[last] - stops[first] < TURN_WIDTH and first > taken and is_free[first - 1]:
            first -= 1
        while stops[last] - stops[first] < TURN_WIDTH and last < following and is_free[last]:
            last += 1
        taken = last
        yield stops[first], float(way.levels[path[step]])
        yield stops[last], float(way.levels[path[step + 1]])
