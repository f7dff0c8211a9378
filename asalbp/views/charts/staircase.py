"""The staircase chart: the fewest stations against the cycle time. Each step carries its station count, for clicks."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from asalbp.analysis.staircase import Span, corners, most_efficient
from asalbp.analysis.takt import output_per_hour
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.errors import InputError
from asalbp.views.charts.style import Spec, as_figure, axis, chart_text, frame, hover_text
from asalbp.views.palette import ACCENT_COLOUR, LIMIT_COLOUR, MUTED_COLOUR, route_colours
from asalbp.views.wording import counted, enough_time, percent, rounded, route_label, time_text, with_unit

_HEIGHT = 290
_BEST_COLOUR, _BAND_COLOUR = "#e69f00", "rgba(230,159,0,0.28)"
_NO_LINE_COLOUR = "rgba(125,136,152,0.25)"
_MOST_LABELS, _MOST_SWATCHES, _MOST_ROUTES_LISTED = 14, 6, 10
_WIDEST_LINEAR = 8  # the ratio of cycle times past which a linear axis crushes the fast steps


def staircase_spec(
    question: Question,
    staircase: Sequence[Result],
    span: Span | None = None,
    current: Result | None = None,
    takt: Decimal | None = None,
) -> Spec:
    """The steps whose station counts lie in `span`, with the `current` line and the `takt` time marked."""
    graph, every_step = question.graph, corners(staircase)
    if not every_step:
        raise InputError("no step of the staircase has a line")
    span = span or (every_step[0].stations, every_step[-1].stations)
    steps = [step for step in every_step if span[0] <= step.stations <= span[1]]
    bands = [step for step in staircase if step.status == "feasible" and span[0] <= (step.max_stations or 0) <= span[1]]
    times = [float(step.cycle_time) for step in steps]
    marks = [*times, *(float(step.lower_bound) for step in bands), *([float(current.cycle_time)] if current else [])]
    logarithmic = min(marks) > 0 and max(marks) > _WIDEST_LINEAR * min(marks)
    left, right = _ends(min(marks), max(marks), logarithmic)
    # The slowest step in view ends where the next one would begin.
    ends = [min([right, *(float(step.cycle_time) for step in every_step if step.stations < span[0])]), *times[:-1]]
    counts = [step.stations for step in steps] + ([current.stations] if current and current.stations else [])
    lineless = [step for step in staircase if not step.has_line] if steps[0] is every_step[0] else []
    counts += [step.max_stations or 0 for step in _last_of_each_status(lineless)]
    bottom, top = min(counts) - 0.6, max(counts) + max(0.9, (max(counts) - min(counts)) / 12)
    best = most_efficient(steps)
    clickable = {
        "customdata": [step.stations for step in steps],
        "hovertext": [_details(step, graph.unit, step is best) for step in steps],
        "hoverinfo": "text",
        "showlegend": False,
    }
    traces = [
        _columns(times, ends, bottom, top) | clickable,
        _band(bands),
        _treads(steps, ends[0]),
        _corners(graph, steps, best) | clickable,
        _mark(best, "Most efficient", {"symbol": "star", "size": 13, "color": _BEST_COLOUR}),
    ]
    if current and current.stations:
        ring = {"symbol": "circle-open", "size": 12, "color": LIMIT_COLOUR, "line": {"width": 2.5}}
        traces.append(_mark(current, "This line", ring))
    scaled = math.log10 if logarithmic else float
    layout = frame(_HEIGHT, legend=True) | {
        "xaxis": axis(
            with_unit("Cycle time", graph.unit),
            type="log" if logarithmic else "linear",
            range=[scaled(left), scaled(right)],
            showgrid=False,
            **({"dtick": "D2", "minorloglabels": "complete"} if logarithmic else {}),
        ),
        "yaxis": axis("Stations", range=[bottom, top], tick0=0, dtick=math.ceil((top - bottom) / 12)),
        "hoverdistance": 8,
        # Room enough for the axes and the legend, or Plotly draws the chart twice to make it.
        "margin": {"l": 46, "r": 8, "t": 22, "b": 78, "pad": 2},
    }
    overlays = [_takt_mark(takt, graph.unit, left, right, scaled(takt))] if takt is not None else []
    overlays += _lineless_marks(lineless, bottom)
    layout |= {part: [each for marks in overlays for each in marks.get(part, ())] for part in ("shapes", "annotations")}
    return {"data": traces, "layout": layout}


staircase_chart = as_figure(staircase_spec)


def _last_of_each_status(lineless: list[Result]) -> list[Result]:
    return sorted({step.status: step for step in lineless}.values(), key=lambda step: step.max_stations or 0)


def _lineless_marks(lineless: list[Result], bottom: float) -> Iterator[dict[str, Any]]:
    """A band over the station counts for which no line exists, and one over those for which none was found."""
    for step in _last_of_each_status(lineless):
        count = step.max_stations or 0
        stations = counted(count, "station") + (" or fewer" if count > 1 else "")
        is_proven = step.status == "infeasible"
        text = f"No line exists with {stations}" if is_proven else f"No line was found in time with {stations}"
        band = {
            "type": "rect",
            "xref": "paper",
            "x0": 0,
            "x1": 1,
            "y0": bottom,
            "y1": count + 0.5,
            "line": {"width": 0},
        }
        yield {
            "shapes": [band | {"fillcolor": _NO_LINE_COLOUR if is_proven else _BAND_COLOUR}],
            "annotations": [{"text": text, "xref": "paper", "x": 0.5, "y": count, "showarrow": False}],
        }
        bottom = count + 0.5


def _ends(low: float, high: float, logarithmic: bool) -> tuple[float, float]:
    """The axis, with room on the right for the slowest step and its label."""
    if logarithmic:
        return low / (high / low) ** 0.05, high * (high / low) ** 0.25
    width = (high - low) or high or 1
    return low - 0.06 * width, high + 0.3 * width


def _columns(starts: list[float], ends: list[float], bottom: float, top: float) -> dict[str, Any]:
    """An unseen column over each step, so that a click anywhere in the chart finds one."""
    return {
        "type": "bar",
        "name": "Columns",
        "orientation": "h",
        "base": starts,
        "x": [end - start for start, end in zip(starts, ends, strict=True)],
        "y": [(bottom + top) / 2] * len(starts),
        "width": top - bottom,
        "marker": {"color": "rgba(0,0,0,0)", "line": {"width": 0}},
    }


def _band(unproven: list[Result]) -> dict[str, Any]:
    """Between a step's bound and its best line, that many stations may or may not be enough."""
    return {
        "type": "bar",
        "name": "Not proven",
        "orientation": "h",
        "base": [float(step.lower_bound) for step in unproven],
        "x": [float(step.cycle_time - step.lower_bound) for step in unproven],
        "y": [(step.max_stations or 0) + 0.5 for step in unproven],
        "width": 1,
        "marker": {"color": _BAND_COLOUR, "line": {"width": 0}},
        "hoverinfo": "skip",
    }


def _treads(steps: list[Result], end: float) -> dict[str, Any]:
    return {
        "type": "scatter",
        "name": "Staircase",
        "mode": "lines",
        "x": [*(float(step.cycle_time) for step in reversed(steps)), end],
        "y": [*(step.stations for step in reversed(steps)), steps[0].stations],
        "line": {"shape": "hv", "color": ACCENT_COLOUR, "width": 2},
        "fill": "tozeroy",
        "fillcolor": "rgba(47,123,214,0.1)",
        "hoverinfo": "skip",
        "showlegend": False,
    }


def _corners(graph: SGraph, steps: list[Result], best: Result) -> dict[str, Any]:
    """Each step's efficiency, and a swatch in the colour of each of its routes."""
    colours = route_colours(graph)

    def label(step: Result) -> str:
        routes = step.routes.items() if len(step.routes) <= _MOST_SWATCHES else ()
        swatches = "".join(f'<span style="color:{colours[route]}">■</span>' for route in routes)
        return f" {chart_text(percent(step.efficiency))} {swatches}"

    few = len(steps) <= _MOST_LABELS
    return {
        "type": "scatter",
        "name": "Steps",
        "mode": "markers+text",
        "x": [float(step.cycle_time) for step in steps],
        "y": [step.stations for step in steps],
        "text": [label(step) if few or step is best else "" for step in steps],
        "textposition": "top right",
        "textfont": {"size": 11, "color": MUTED_COLOUR},
        "marker": {"color": ACCENT_COLOUR, "size": 8 if few else 4},
        "cliponaxis": False,
    }


def _mark(line: Result, name: str, marker: dict[str, Any]) -> dict[str, Any]:
    point = {"x": [float(line.cycle_time)], "y": [line.stations]}
    return {"type": "scatter", "name": name, "mode": "markers", "marker": marker, "hoverinfo": "skip"} | point


def _details(step: Result, unit: str, is_best: bool) -> str:
    output = output_per_hour(step.cycle_time, unit)
    routes = [route_label(*route) for route in step.routes.items()]
    unlisted = len(routes) - _MOST_ROUTES_LISTED
    return hover_text(
        f"{counted(step.stations, 'station')} at {enough_time(step.cycle_time, unit)}",
        "Proven best" if step.status == "optimal" else f"Not proven: at least {time_text(step.lower_bound, unit)}",
        f"Efficiency {percent(step.efficiency)}" + (", the best in view" if is_best else ""),
        f"{rounded(output)} an hour" if output else "",
        *routes[:_MOST_ROUTES_LISTED],
        f"and {counted(unlisted, 'more route')}" if unlisted > 0 else "",
    )


def _takt_mark(takt: Decimal, unit: str, left: float, right: float, position: float) -> dict[str, Any]:
    """A line at the takt time; if that is out of view, its label points the way."""
    text = chart_text(f"Takt {time_text(takt, unit)}")
    label = {"yref": "paper", "y": 1, "yanchor": "bottom", "showarrow": False, "font": {"size": 12}}
    if takt < left:
        return {"annotations": [label | {"text": f"← {text}", "xref": "paper", "x": 0}]}
    if takt > right:
        return {"annotations": [label | {"text": f"{text} →", "xref": "paper", "x": 1}]}
    line = {"color": MUTED_COLOUR, "width": 1.5, "dash": "dot"}
    return {
        "annotations": [label | {"text": text, "x": position}],
        "shapes": [
            {"type": "line", "x0": float(takt), "x1": float(takt), "yref": "paper", "y0": 0, "y1": 1, "line": line}
        ],
    }
