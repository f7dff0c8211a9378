"""A line as pandas tables. Times are numbers in the graph's unit, and shares run from 0 to 1.

A column that the line has no use for is left out. Those of product models and measures are headed "Load: Top",
"Time: Top" and "Measure: Space", so that no name can clash with another column's.
"""

from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction

import pandas as pd

from asalbp.analysis.mix import share_range, worst_station
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.times import json_number, rounded_to_places
from asalbp.views.stations import station_views, task_restrictions
from asalbp.views.wording import sentence

SHARE_COLUMNS = ("Utilisation", "Share", "Least share", "Most share")
_TIME_COLUMNS = (
    "Load",
    "Idle",
    "Cycle time",
    "Time",
    "Start",
    "End",
    "Work",
    "Highest load",
    "Load a cycle",
    "Idle a cycle",
)


def is_time_column(name: str) -> bool:
    return name.partition(": ")[0] in _TIME_COLUMNS


def station_table(question: Question, result: Result) -> pd.DataFrame:
    """A row for each position of the line."""
    stations = station_views(question, result)
    names = [station.name for station in stations]
    nodes = [[step.node for step in station.steps] for station in stations]
    columns = {
        "Station": [station.number for station in stations],
        **({"Today": names} if any(names) else {}),
        **({"Copies": list(result.copies)} if result.copies else {}),
        "Load": _numbers(station.load for station in stations),
        "Idle": _numbers(station.idle for station in stations),
        "Utilisation": [station.utilisation for station in stations],
        **{f"Load: {model}": _numbers(loads) for model, loads in result.model_loads.items()},
        **{f"Measure: {name}": _numbers(sums) for name, sums in result.measures.items()},
        "Tasks": ["; ".join(node.task for node in held) for held in nodes],
    }
    if any(node.name for held in nodes for node in held):
        columns["Task names"] = ["; ".join(node.name or node.task for node in held) for held in nodes]
    return pd.DataFrame(columns)


def task_table(question: Question, result: Result) -> pd.DataFrame:
    """A row for each task that is performed, in working order."""
    graph, restricted = question.graph, task_restrictions(question)
    steps = [step for station in station_views(question, result) for step in station.steps]
    nodes = [step.node for step in steps]
    columns = {
        "Station": [step.station for step in steps],
        "Task": [node.task for node in nodes],
        "Name": [node.name for node in nodes],
        "Time": _numbers(step.time for step in steps),
        "Start": _numbers(step.start for step in steps),
        "End": _numbers(step.end for step in steps),
        **{f"Time: {model}": _numbers(node.model_times[model] for node in nodes) for model in graph.models},
        **{f"Measure: {name}": _numbers(node.measures.get(name, 0) for node in nodes) for name in graph.measures},
        "Subassembly": [node.subassembly for node in nodes],
        "Route": [node.route for node in nodes],
    }
    if restricted:
        columns["Restrictions"] = ["; ".join(restricted.get(node.task, ())) for node in nodes]
    return pd.DataFrame(columns)


def route_table(question: Question, result: Result) -> pd.DataFrame:
    """A row for each route, chosen or not."""
    rows = [
        (name, route, result.routes.get(name) == route, len(nodes), json_number(route_work(question, name, route)))
        for name, routes in question.graph.routes.items()
        for route, nodes in routes.items()
    ]
    return pd.DataFrame(rows, columns=["Subassembly", "Route", "Chosen", "Tasks", "Work"])


def route_work(question: Question, subassembly: str, route: str) -> Decimal:
    """As a mean over the demand."""
    times = map(question.mean_time, question.graph.routes[subassembly][route])
    return rounded_to_places(sum(times, Fraction()))


def mix_table(question: Question, result: Result) -> pd.DataFrame:
    """A row for each product model: its share, its worst station, and the shares that the line can take."""
    rows = []
    for model in result.model_loads if result.loads else ():
        worst, shift = worst_station(result, model), share_range(question, result, model)
        shares = (float(shift.least), float(shift.most)) if shift else (None, None)
        rows.append((model, float(question.shares.get(model, 0)), json_number(worst.load), worst.station, *shares))
    columns = ["Product model", "Share", "Highest load", "At station", "Least share", "Most share"]
    return pd.DataFrame(rows, columns=columns).astype({"Least share": float, "Most share": float})


def violation_table(result: Result) -> pd.DataFrame:
    rows = [(sentence(each.message), each.station, "; ".join(each.tasks)) for each in result.violations]
    return pd.DataFrame(rows, columns=["Broken rule", "Station", "Tasks"]).astype({"Station": float})


def _numbers(times: Iterable[Decimal | int]) -> list[int | float]:
    return [json_number(time) for time in times]
