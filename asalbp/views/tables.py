"""A line as pandas tables. Times are numbers in the graph's unit, and shares run from 0 to 1."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

import pandas as pd

from asalbp.domain.result import Result
from asalbp.domain.sgraph import Node, SGraph
from asalbp.domain.times import json_number


class Placement(NamedTuple):
    """A task in its station, counted from 1, and when in the cycle it starts."""

    node: Node
    station: int
    start: Decimal

    @property
    def end(self) -> Decimal:
        return self.start + self.node.time


def placements(graph: SGraph, result: Result) -> Iterator[Placement]:
    """Every task of the line, in working order."""
    nodes = graph.performed(result.routes) if result.assignment else {}
    for station, tasks in enumerate(result.assignment, 1):
        start = Decimal(0)
        for task in tasks:
            yield Placement(nodes[task], station, start)
            start += nodes[task].time


def station_table(graph: SGraph, result: Result) -> pd.DataFrame:
    """A row for each station. It has the column "Task names" only if some task has a name."""
    nodes = graph.performed(result.routes) if result.assignment else {}
    table = pd.DataFrame(
        {
            "Station": range(1, result.stations + 1),
            "Load": [json_number(load) for load in result.loads],
            "Idle": [json_number(idle) for idle in result.idle_times],
            "Utilisation": [float(load / result.cycle_time) if result.cycle_time else 1.0 for load in result.loads],
            "Tasks": ["; ".join(tasks) for tasks in result.assignment],
        }
    )
    if any(node.name for node in nodes.values()):
        table["Task names"] = ["; ".join(nodes[task].name or task for task in tasks) for tasks in result.assignment]
    return table


def task_table(graph: SGraph, result: Result) -> pd.DataFrame:
    """A row for each task that is performed, in working order."""
    rows = [
        (
            station,
            node.task,
            node.name,
            *map(json_number, (node.time, start, start + node.time)),
            node.subassembly,
            node.route,
        )
        for node, station, start in placements(graph, result)
    ]
    return pd.DataFrame(rows, columns=["Station", "Task", "Name", "Time", "Start", "End", "Subassembly", "Route"])


def route_table(graph: SGraph, result: Result) -> pd.DataFrame:
    """A row for each route, chosen or not."""
    rows = [
        (name, route, result.routes.get(name) == route, len(nodes), json_number(graph.route_work(name, route)))
        for name, routes in graph.routes.items()
        for route, nodes in routes.items()
    ]
    return pd.DataFrame(rows, columns=["Subassembly", "Route", "Chosen", "Tasks", "Work"])
