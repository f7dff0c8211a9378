"""What the workbook and the report both say first."""

from decimal import Decimal
from typing import Literal, NamedTuple

from asalbp.analysis.takt import output_per_hour
from asalbp.domain.result import Result
from asalbp.project import Project
from asalbp.views.wording import counted, routes_text, time_text


class Figure(NamedTuple):
    label: str
    value: int | float | Decimal
    kind: Literal["count", "time", "share", "inexact"]


def key_figures(result: Result, unit: str) -> list[Figure]:
    output = output_per_hour(result.cycle_time, unit)
    return [
        Figure("Stations", result.stations, "count"),
        Figure("Cycle time", result.cycle_time, "time"),
        *([Figure("Output an hour", output, "inexact")] if output else []),
        Figure("Total work", result.total_work, "time"),
        Figure("Idle time", sum(result.idle_times, Decimal(0)), "time"),
        Figure("Line efficiency", result.efficiency, "share"),
        Figure("Balance delay", result.balance_delay, "share"),
        Figure("Smoothness index", result.smoothness_index, "inexact"),
    ]


def question_sentence(project: Project, result: Result) -> str:
    """It names the routes that were fixed: the line is the best only among those that use them."""
    if result.max_stations is None:
        asked = f"The fewest stations for a cycle time of {time_text(result.cycle_time, project.graph.unit)}"
    else:
        asked = f"The shortest cycle time for at most {counted(result.max_stations, 'station')}"
    fixed = {name: route for name, route in result.routes.items() if project.settings.fixed_routes.get(name) == route}
    return f"{asked} ({result.problem})" + (f", with these routes fixed: {routes_text(fixed)}" if fixed else "")
