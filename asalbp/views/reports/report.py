"""A line as one HTML file, with no script and nothing to fetch, that prints with a work sheet for each station."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import partial
from typing import Any

import jinja2

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.sgraph import Node, SGraph
from asalbp.project import Project
from asalbp.views import wording
from asalbp.views.charts.bar_labels import id_label
from asalbp.views.graph.tiles import graph_tiles
from asalbp.views.palette import ACCENT_COLOUR, COMMON_COLOUR, LIMIT_COLOUR, ink_on, route_colours
from asalbp.views.reports.summary import Figure, summary
from asalbp.views.stations import StationView, station_views, task_restrictions, task_violations
from asalbp.views.tables import route_work
from asalbp.views.today import move_rows

PAGES = jinja2.Environment(
    loader=jinja2.PackageLoader("asalbp.views.reports", "."),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
PAGES.globals |= {
    "wording": wording,
    "theme": {"common": COMMON_COLOUR, "accent": ACCENT_COLOUR, "limit": LIMIT_COLOUR},
}
PAGES.filters |= {"time": wording.brief_time, "percent": wording.percent, "ink": ink_on, "id": id_label}


def report(question: Question, result: Result, project: Project | None = None) -> str:
    """The `project` lends its title, its layout, its takt and its doubts."""
    graph = question.graph
    project = replace(project or Project(), graph=graph)
    drawn, said = (
        line_context(question, result, longest_time(result), route_colours(graph)),
        summary(question, result, project),
    )
    station_faults = defaultdict(list)
    for violation in result.violations:
        station_faults[violation.station].append(wording.sentence(violation.message))
    return PAGES.get_template("report.html").render(
        title=project.title,
        **drawn,
        today=date.today().isoformat(),
        summary=said,
        figures=[(figure.label, _figure_text(figure, graph.unit)) for figure in said.figures],
        moves=move_rows(graph, result.line) if said.has_moves else [],
        predecessors=_predecessors(graph, drawn["stations"]),
        station_faults=station_faults,
        tiles=graph_tiles(project, result),
        route_work=partial(route_work, question),
    )


def line_context(
    question: Question, result: Result, longest: Decimal, colours: Mapping[tuple[str, str], str]
) -> dict[str, Any]:
    """What line.html needs. A bar of the `longest` time takes the full width."""

    def colour_of(node: Node) -> str:
        return colours.get((node.subassembly, node.route), COMMON_COLOUR)

    def width(time: Decimal, copies: int = 1) -> str:
        return f"{100 * time / copies / longest if longest else 100:.3f}%"

    return {
        "graph": question.graph,
        "question": question,
        "result": result,
        "stations": station_views(question, result),
        "restricted": task_restrictions(question),
        "broken": task_violations(result),
        "colours": colours,
        "colour_of": colour_of,
        "width": width,
    }


def longest_time(result: Result) -> Decimal:
    """The cycle time, or the load that overruns it most."""
    return max([result.cycle_time, *(load / k for load, k in zip(result.loads, result.line.copies, strict=True))])


def _figure_text(figure: Figure, unit: str) -> str:
    if figure.kind == "time":
        return wording.brief_time(Decimal(figure.value), unit)
    if figure.kind == "share":
        return wording.percent(float(figure.value))
    return f"{figure.value:,}" if figure.kind == "count" else wording.rounded(float(figure.value))


def _predecessors(graph: SGraph, stations: list[StationView]) -> dict[str, list[tuple[str, int]]]:
    """For each task of the line, the tasks that it waits for, with their stations."""
    station = {placed.node.key: placed.station for each in stations for placed in each.steps}
    waits: dict[str, list[tuple[str, int]]] = {key.task: [] for key in station}
    for before, after in graph.arcs:
        if before in station and after in station:
            waits[after.task].append((before.task, station[before]))
    return waits
