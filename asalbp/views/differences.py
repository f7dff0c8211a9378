"""The tables of a comparison, as text ready to show."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

import pandas as pd

from asalbp.analysis.comparison import route_changes, task_moves
from asalbp.analysis.route_worth import RouteWorth
from asalbp.analysis.takt import output_per_hour
from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.project import Scenario
from asalbp.views.conclusions import cost_of_insisting
from asalbp.views.wording import percent, rounded, status_sentence, time_text, with_unit

_ABSENT = "–"


def figure_differences(first: Scenario, second: Scenario, unit: str) -> pd.DataFrame:
    """The key figures of both lines, and the second less the first."""

    def row(label: str, figure: Callable[[Result], Any], text: Callable[[Any], str], gap_text: Any = None) -> list[str]:
        before, after = figure(first.result), figure(second.result)
        if before is None or after is None:
            return []
        sign = "+" if after > before else "−"
        gap = _ABSENT if before == after else sign + (gap_text or text)(abs(after - before))
        return [label, text(before), text(after), gap]

    rows = [
        row("Stations", lambda line: line.stations, time_text),
        row(with_unit("Cycle time", unit), lambda line: line.cycle_time, time_text),
        row("Output an hour", lambda line: output_per_hour(line.cycle_time, unit), rounded),
        row("Line efficiency", lambda line: line.efficiency, percent, _points),
        row("Balance delay", lambda line: line.balance_delay, percent, _points),
        row(with_unit("Total work", unit), lambda line: line.total_work, time_text),
        row(with_unit("Idle time", unit), lambda line: sum(line.idle_times, Decimal(0)), time_text),
        row("Smoothness index", lambda line: line.smoothness_index, rounded),
    ]
    return pd.DataFrame(filter(None, rows), columns=["Figure", "First", "Second", "Difference"])


def route_differences(first: Scenario, second: Scenario) -> pd.DataFrame:
    rows = [[cell or _ABSENT for cell in change] for change in route_changes(first.result, second.result)]
    return pd.DataFrame(rows, columns=["Subassembly", "First", "Second"])


def task_differences(first: Scenario, second: Scenario) -> pd.DataFrame:
    """Each task that changes station, or that only one line performs."""
    nodes = first.graph.performed(first.result.routes) | second.graph.performed(second.result.routes)
    rows = [
        [task, nodes[task].name, *(f"Station {station}" if station else "Not performed" for station in stations)]
        for task, *stations in task_moves(first.result, second.result)
    ]
    table = pd.DataFrame(rows, columns=["Task", "Name", "First", "Second"])
    return table if any(table["Name"]) else table.drop(columns="Name")


def forced_route_table(graph: SGraph, worth: RouteWorth) -> pd.DataFrame:
    """For each route, the best line that uses it and what insisting on it costs."""
    lightest, rows = graph.lightest_routes(), []
    for name, routes in graph.subassemblies:
        for route in routes:
            forced = worth.forced.get((name, route))
            work = time_text(graph.route_work(name, route), graph.unit) + (
                ", lightest" if lightest[name] == route else ""
            )
            line = status_sentence(forced, graph.unit) if forced else _ABSENT
            rows.append([name, route, work, line, cost_of_insisting(forced, worth.joint, graph.unit)])
    return pd.DataFrame(rows, columns=["Subassembly", "Route", "Work", "Best line with it", "Insisting on it costs"])


def _points(share: float) -> str:
    return percent(share).replace("%", " points")
