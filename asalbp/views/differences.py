"""The tables of a comparison, as text ready to show."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any, NamedTuple

import pandas as pd

from asalbp.analysis.comparison import route_changes, task_moves
from asalbp.analysis.route_worth import RouteWorth, lightest_routes
from asalbp.analysis.takt import output_per_hour, running_cycle_time
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.project import Scenario
from asalbp.views.conclusions import cost_of_insisting
from asalbp.views.tables import route_work
from asalbp.views.wording import percent, rounded, status_sentence, time_text, with_unit

_ABSENT = "–"


class Differences(NamedTuple):
    title: str
    rows: pd.DataFrame
    note: str


def difference_tables(first: Scenario, second: Scenario) -> list[Differences]:
    """The key figures come first. The two lines' columns are headed First and Second."""
    is_open = any(side.result.status == "feasible" and side.result.lower_bound for side in (first, second))
    caveat = "These are the best lines found. Not both are proven best, so the differences may change."
    routes, tasks = route_differences(first, second), task_differences(first, second)
    tables = [
        Differences(
            "Key figures", figure_differences(first, second, first.graph.unit or second.graph.unit), caveat * is_open
        ),
        Differences("Routes that differ", routes, "Both use the same routes." * routes.empty),
        Differences("Tasks that move", tasks, "Every task stays in its station." * tasks.empty),
    ]
    return tables if first.result.routes or second.result.routes else tables[::2]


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
        row("Output an hour", lambda line: output_per_hour(running_cycle_time(line), unit), rounded),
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
        [
            task,
            nodes[task].name if task in nodes else "",
            *(f"Station {station}" if station else "Not performed" for station in stations),
        ]
        for task, *stations in task_moves(first.result, second.result)
    ]
    table = pd.DataFrame(rows, columns=["Task", "Name", "First", "Second"])
    return table if any(table["Name"]) else table.drop(columns="Name")


def forced_route_table(question: Question, worth: RouteWorth) -> pd.DataFrame:
    """For each route, the best line that uses it and what insisting on it costs."""
    graph, lightest, rows = question.graph, lightest_routes(question), []
    for name, routes in graph.subassemblies:
        for route in routes:
            forced = worth.forced.get((name, route))
            work = time_text(route_work(question, name, route), graph.unit) + (
                ", lightest" if lightest[name] == route else ""
            )
            line = status_sentence(forced, graph.unit) if forced and forced.has_line else _ABSENT
            rows.append([name, route, work, line, cost_of_insisting(forced, worth.joint, graph.unit)])
    return pd.DataFrame(rows, columns=["Subassembly", "Route", "Work", "Best line with it", "Insisting on it costs"])


def _points(share: float) -> str:
    return percent(share).replace("%", " points")
