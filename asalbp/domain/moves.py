"""How far a line is from today's: which stations are the same ones, and which tasks move."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

from asalbp.domain.line import Line
from asalbp.domain.sgraph import SGraph


class Move(NamedTuple):
    task: str
    current: int
    new: int | None  # None if the task is not done any more


def moves(graph: SGraph, line: Line) -> list[Move]:
    """In the order of today's stations."""
    same, at = matched_stations(graph, line), line.station_of
    today = sorted(graph.current_stations.items(), key=lambda item: item[1])
    return [Move(task, current, at.get(task)) for task, current in today if same.get(at.get(task, 0)) != current]


def matched_stations(graph: SGraph, line: Line) -> dict[int, int]:
    """The current station that each station of the line continues, in the order-keeping match that moves fewest."""
    today = graph.current_stations
    return best_match([today[task] for task in tasks if task in today] for tasks in line.stations)


def best_match(stations: Iterable[Iterable[int]]) -> dict[int, int]:
    """The same, from the current station of each station's tasks. All stations count from 1."""
    # The best matches so far, by the last current station that they use: each keeps more tasks than the one before.
    ends, kept = [0], [0]
    chains: list[Any] = [None]
    for new, currents in enumerate(stations, 1):
        for current, count in sorted(Counter(currents).items(), reverse=True):
            first = bisect_left(ends, current)
            total, chain = kept[first - 1] + count, (new, current, chains[first - 1])
            if ends[first : first + 1] != [current] or total > kept[first]:
                beaten = slice(first, bisect_left(kept, total + 1))
                ends[beaten], kept[beaten], chains[beaten] = [current], [total], [chain]
    same, chain = {}, chains[-1]
    while chain:
        new, same[new], chain = chain
    return dict(sorted(same.items()))


def continued_stations(graph: SGraph, line: Line) -> dict[int, int]:
    """The match, and in its gaps the stations that keep none of their tasks: they are neither closed nor new."""
    same, numbers = matched_stations(graph, line), sorted(set(graph.current_stations.values()))
    anchors = [(0, -1), *((new, bisect_left(numbers, current)) for new, current in same.items())]
    for (new, old), (next_new, next_old) in pairwise([*anchors, (len(line.stations) + 1, len(numbers))]):
        same.update(zip(range(new + 1, next_new), numbers[old + 1 : next_old], strict=False))
    return dict(sorted(same.items()))


def with_current_stations(graph: SGraph, stations: Mapping[str, int]) -> SGraph:
    """The graph with another line as today's. The old stations' names go with the old line."""
    nodes = tuple(replace(node, current_station=stations.get(node.task)) for node in graph.nodes)
    return replace(graph, nodes=nodes, station_names={})
