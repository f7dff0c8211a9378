"""A line, and the one checker that every line passes before anyone sees it."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from asalbp.domain.sgraph import SGraph


@dataclass(frozen=True)
class Line:
    """The route chosen for each subassembly, and each station's tasks in working order."""

    routes: Mapping[str, str]
    stations: tuple[tuple[str, ...], ...]

    def loads(self, graph: SGraph) -> tuple[Decimal, ...]:
        nodes = graph.performed(self.routes)
        return tuple(sum((nodes[task].time for task in station), Decimal(0)) for station in self.stations)


def line_faults(
    graph: SGraph, line: Line, cycle_time: Decimal | None = None, stations: int | None = None
) -> Iterator[str]:
    """Everything that is wrong with a line. Times have at most 19 digits, so their Decimal sums are exact."""
    if set(line.routes) != set(graph.routes) or any(
        line.routes[name] not in graph.routes[name] for name in line.routes
    ):
        yield "it does not choose one route for each subassembly"
        return
    nodes = graph.performed(line.routes)
    sequence = [task for station in line.stations for task in station]
    if Counter(sequence) != Counter(nodes.keys()):
        yield "it does not hold the tasks of its routes, once each"
        return
    if not all(line.stations):
        yield "it has an empty station"
    if stations is not None and len(line.stations) > stations:
        yield f"it has {len(line.stations)} stations, more than {stations}"
    position = {nodes[task].key: place for place, task in enumerate(sequence)}
    for before, after in graph.arcs:
        if before in position and after in position and position[before] > position[after]:
            yield f"task {after.task} comes before its predecessor {before.task}"
    for number, load in enumerate(line.loads(graph), 1):
        if cycle_time is not None and load > cycle_time:
            yield f"station {number} holds {load}, over the cycle time {cycle_time}"
