"""A line as one HTML file, with no script and nothing to fetch, that prints with a work sheet for each station."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

import jinja2

from asalbp.domain.result import Result
from asalbp.domain.sgraph import Node, SGraph
from asalbp.domain.times import format_time
from asalbp.project import Project
from asalbp.views import wording
from asalbp.views.graph.svg import graph_svg
from asalbp.views.palette import ACCENT_COLOUR, COMMON_COLOUR, LIMIT_COLOUR, ink_on, route_colours
from asalbp.views.reports.summary import Figure, key_figures, question_sentence
from asalbp.views.tables import Placement, placements

MOST_DRAWN_NODES = 500  # a larger graph cannot be read on a page

_PAGES = jinja2.Environment(
    loader=jinja2.PackageLoader("asalbp.views.reports", "."),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_PAGES.filters |= {"time": format_time, "percent": wording.percent, "ink": ink_on}


@dataclass
class _Station:
    number: int
    load: Decimal
    idle: Decimal
    steps: list[Placement] = field(default_factory=list)


def report(project: Project, result: Result) -> str:
    graph = project.graph
    colours = route_colours(graph)
    stations = [_Station(number, load, result.cycle_time - load) for number, load in enumerate(result.loads, 1)]
    for placed in placements(graph, result):
        stations[placed.station - 1].steps.append(placed)

    def colour_of(node: Node) -> str:
        return colours.get((node.subassembly, node.route), COMMON_COLOUR)

    def share(time: Decimal) -> float:
        return float(time / result.cycle_time) if result.cycle_time else 0.0

    return _PAGES.get_template("report.html").render(
        title=project.title,
        graph=graph,
        result=result,
        today=date.today().isoformat(),
        question=question_sentence(project, result),
        figures=[(figure.label, _figure_text(figure, graph.unit)) for figure in key_figures(result, graph.unit)],
        stations=stations,
        predecessors=_predecessors(graph, result),
        picture=graph_svg(project, result) if 0 < len(graph.nodes) <= MOST_DRAWN_NODES else "",
        colours=colours,
        theme={"common": COMMON_COLOUR, "accent": ACCENT_COLOUR, "limit": LIMIT_COLOUR},
        colour_of=colour_of,
        share=share,
        wording=wording,
    )


def _figure_text(figure: Figure, unit: str) -> str:
    if figure.kind == "time":
        return wording.time_text(Decimal(figure.value), unit)
    if figure.kind == "share":
        return wording.percent(float(figure.value))
    return f"{figure.value:,}" if figure.kind == "count" else wording.rounded(float(figure.value))


def _predecessors(graph: SGraph, result: Result) -> dict[str, list[tuple[str, int]]]:
    """For each task of the line, the tasks that it waits for, with their stations."""
    station = {placed.node.key: placed.station for placed in placements(graph, result)}
    waits: dict[str, list[tuple[str, int]]] = {key.task: [] for key in station}
    for before, after in graph.arcs:
        if before in station and after in station:
            waits[after.task].append((before.task, station[before]))
    return waits
