"""Reading a staircase: the list of ASALBP-2 results, by station count, that `tradeoff` gives."""

from collections.abc import Sequence
from itertools import pairwise

from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph

Span = tuple[int, int]  # the least and the greatest station count

WHOLE_STAIRCASE = 80
_BLOCK = 20
_NEARBY = 3


def counts_to_solve(graph: SGraph, stations: int | None) -> dict[str, int] | None:
    """The range to ask of `tradeoff`: all of it, or for a very long staircase a block around `stations`.

    None if that is needed and not known yet.
    """
    shortest = graph.shortest_cycle_time()
    if len(graph.tasks) <= WHOLE_STAIRCASE or graph.work_range()[0] <= shortest * WHOLE_STAIRCASE:
        return {}
    if stations is None:
        return None
    start = stations // _BLOCK * _BLOCK
    return {"min_stations": max(1, start - _BLOCK // 2), "max_stations": start + _BLOCK + _BLOCK // 2}


def corners(staircase: Sequence[Result]) -> list[Result]:
    """The steps worth having: those with a line that is faster than any with fewer stations."""
    lines = [step for step in staircase if step.has_line]
    return [*lines[:1], *(step for before, step in pairwise(lines) if step.cycle_time < before.cycle_time)]


def most_efficient(steps: Sequence[Result]) -> Result:
    """The fastest of equals. A single station is never idle, so it counts only if there is nothing else."""
    return max(steps, key=lambda step: (step.stations > 1, step.efficiency, step.stations))


def nearby(steps: Sequence[Result], stations: int, shown: Span | None = None) -> Span:
    """A few steps either side of `stations`. What is `shown` stays put while it has a step on either side."""
    counts = [step.stations for step in steps]
    here = min(range(len(counts)), key=lambda place: abs(counts[place] - stations))
    before, after = counts[max(here - 1, 0)], counts[min(here + 1, len(counts) - 1)]
    if shown and shown[0] <= before and after <= shown[1]:
        return shown
    first = max(0, min(here - _NEARBY, len(counts) - 1 - 2 * _NEARBY))
    last = min(first + 2 * _NEARBY, len(counts) - 1)
    if counts[first] == 1 < before:  # the step of one station is as wide as all the others together
        first += 1
    return counts[first], counts[last]
