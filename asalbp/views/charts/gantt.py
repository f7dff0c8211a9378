"""A line as a Gantt chart, with a row for each station, or upright as a yamazumi chart."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import chain
from typing import Any, NamedTuple

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.times import format_time
from asalbp.views.charts import station_marks
from asalbp.views.charts.bar_labels import FONT_SIZE, bar_label, text_width
from asalbp.views.charts.scale import BAR_GAP, Scale, centres
from asalbp.views.charts.style import Spec, as_figure, axis, chart_text, frame, hover_text, shortened
from asalbp.views.palette import (
    COMMON_COLOUR,
    DARK_COMMON_COLOUR,
    LIMIT_COLOUR,
    MUTED_COLOUR,
    ink_on,
    page_colour,
    route_colours,
)
from asalbp.views.stations import Placement, StationView, station_views, task_restrictions, task_violations
from asalbp.views.wording import brief_time, percent, route_label, sentence, time_text, times_text, with_unit

_TOP, _AXIS_HEIGHT, _AXIS_WIDTH, _RIGHT = 24, 50, 44, 8
_LEGEND_ROW, _SWATCH_WIDTH, _LONGEST_ENTRY = 19, 46, 48
_MOST_LEGEND_ROUTES, _MOST_NOTES, _LONGEST_STATION_NAME = 12, 5, 14
_LOWEST_PLOT, _MOST_SPELLED = 150, 20
_OUTLINE = {"color": "rgba(0,0,0,0)", "line": {"color": LIMIT_COLOUR, "width": 2.5}}
_HATCH = {"shape": "/", "size": 6, "solidity": 0.18, "fgcolor": MUTED_COLOUR, "fgopacity": 0.6, "fillmode": "overlay"}


class _Bar(NamedTuple):
    station: StationView
    middle: float
    start: Decimal
    time: Decimal

    def size(self, scale: Scale) -> tuple[float, float]:
        copies = self.station.copies
        return scale.oriented(scale.pixels(float(self.time) / copies), scale.row_pixels * (copies - BAR_GAP))


def gantt_spec(
    question: Question,
    result: Result,
    *,
    upright: bool = False,
    dark: bool = False,
    width: int = 800,
    height: int | None = None,
    model: str | None = None,
    same_scale_as: Sequence[Result] = (),
    colours: Mapping[tuple[str, str], str] | None = None,
) -> Spec:
    """`width` is the width expected, in pixels: it decides which bars have room for their task's name.

    The chart is no taller than `height`. With a product `model` it shows that model's times, and otherwise the means.
    """
    graph, lines = question.graph, [result, *same_scale_as]
    stations = station_views(question, result, model)
    columns = station_marks.figure_columns(question, result, stations)
    labels = [_station_label(station, upright, len(stations)) for station in stations]
    left = _AXIS_WIDTH + (0 if upright else max(0, round(1.15 * max(map(text_width, chain(*labels)), default=0)) - 16))
    figures = station_marks.LINE_HEIGHT * (1 + len(columns)) if upright else sum(each.width for each in columns)
    longest = float(max(map(_longest_time, lines))) or 1.0
    scale = Scale(max(1, *(line.stations for line in lines)), longest * 1.01, upright, width - left - _RIGHT, figures)

    restricted, broken = task_restrictions(question), task_violations(result)
    shows_marks = model is None and len(question.shares) > 1 and result.has_line
    more_entries = [*(question.shares if shows_marks else ()), *[station_marks.RESTRICTED] * bool(restricted)]
    more_entries += [station_marks.BROKEN] * bool(broken)
    bottom = _AXIS_HEIGHT + _LEGEND_ROW * max(_legend_rows(line, more_entries, scale.width) for line in lines)
    bottom += station_marks.LINE_HEIGHT * upright * (max(map(len, labels), default=1) - 1)
    if height:
        scale = replace(scale, most_height=max(_LOWEST_PLOT, height - _TOP - bottom))

    common = DARK_COMMON_COLOUR if dark else COMMON_COLOUR
    if scale.has_room_for(sum(len(station.steps) for station in stations)):
        notes = {task: [*map(sentence, texts)] for task, texts in restricted.items()}
        notes |= {task: [f"Broken: {each.message}." for each in found] for task, found in broken.items()}
        groups = _groups(stations, result, colours or route_colours(graph), common, model)
        traces = [_task_bars(name, colour, bars, scale, graph.unit, notes) for (name, colour), bars in groups.items()]
        traces.append(_idle_bars(stations, scale, graph.unit))
        for trace in traces:
            trace["marker"]["line"] = {"color": page_colour(dark), "width": 1 if scale.row_pixels > 5 else 0}
        if faulty := [bar for bars in groups.values() for step, bar in bars if step.node.task in broken]:
            traces.append(
                _bars(scale, faulty) | {"name": station_marks.BROKEN, "marker": _OUTLINE, "hoverinfo": "skip"}
            )
        traces += station_marks.restriction_flags(restricted, stations, scale, dark)
    else:
        traces, shows_marks = [station_marks.load_profile(stations, scale, common, graph.unit)], False
    traces += station_marks.model_marks(question, result, stations, scale, dark) if shows_marks else ()
    traces.append(station_marks.figure_texts(columns, stations, scale, dark))
    layout = frame(_TOP + scale.height + bottom, legend=True) | _axes(stations, labels, scale, graph.unit)
    layout["margin"] = {"l": left, "r": _RIGHT, "t": _TOP, "b": bottom, "pad": 2}
    return {"data": traces, "layout": layout | _limits(question, result, scale)}


gantt = as_figure(gantt_spec)


def _longest_time(result: Result) -> Decimal:
    """Every model counts, so that the scale stays put when another is chosen."""
    copies = result.line.copies
    loads = (result.loads, *result.model_loads.values())
    return max(
        [result.cycle_time, *(load / count for each in loads for load, count in zip(each, copies, strict=False))]
    )


def _station_label(station: StationView, upright: bool, stations: int) -> list[str]:
    """Its lines of text."""
    is_spelled = station.copies > 1 and stations <= _MOST_SPELLED
    number = f"{station.number} ×{station.copies}" if station.copies > 1 and not is_spelled else str(station.number)
    name = shortened(station.name, _LONGEST_STATION_NAME)
    lines = [number] if not name else [number, name] if upright else [f"{name} · {number}"]
    return lines + [f"built {times_text(station.copies)}"] * is_spelled


def _groups(
    stations: list[StationView], result: Result, colours: Mapping[tuple[str, str], str], common: str, model: str | None
) -> dict[tuple[str, str], list[tuple[Placement, _Bar]]]:
    """The tasks by legend entry and colour. Too many routes for a legend are grouped by colour alone."""
    middles, plain = centres(stations), ("Common tasks" if result.routes else "Tasks", common)
    groups: dict[tuple[str, str], list[tuple[Placement, _Bar]]] = defaultdict(list, {plain: []})
    has_legend = len(result.routes) <= _MOST_LEGEND_ROUTES
    entries = {route: _legend_entry(*route) if has_legend else "" for route in result.routes.items()}
    for station in stations:
        for step in station.steps:
            route = step.node.subassembly, step.node.route
            if step.time or model is None:
                bar = _Bar(station, middles[station.number], step.start, step.time)
                groups[(entries[route], colours[route]) if step.node.route else plain].append((step, bar))
    return {key: bars for key, bars in groups.items() if bars}


def _legend_entry(subassembly: str, route: str) -> str:
    """A long name of a subassembly gives way to its route, which is what was chosen."""
    room = max(_LONGEST_ENTRY // 2, _LONGEST_ENTRY - len(route_label("", route)))
    return shortened(route_label(shortened(subassembly, room), route), _LONGEST_ENTRY)


def _legend_rows(result: Result, more_entries: list[str], width: int) -> int:
    """Plotly puts the entries in one row if they fit, and otherwise in columns as wide as the widest."""
    routes = result.routes.items() if len(result.routes) <= _MOST_LEGEND_ROUTES else ()
    names = ["Common tasks", "Idle", *(_legend_entry(*route) for route in routes), *more_entries]
    widths = [text_width(shortened(name, _LONGEST_ENTRY)) + _SWATCH_WIDTH for name in names]
    return 1 if sum(widths) <= width else math.ceil(len(widths) / max(1, width // max(widths)))


def _bars(scale: Scale, bars: Sequence[_Bar]) -> dict[str, Any]:
    x, y = scale.oriented([float(bar.time) / bar.station.copies for bar in bars], [bar.middle for bar in bars])
    return {
        "type": "bar",
        "orientation": "v" if scale.upright else "h",
        "x": x,
        "y": y,
        "base": [float(bar.start) / bar.station.copies for bar in bars],
        "width": [bar.station.copies - BAR_GAP for bar in bars],
        "hoverinfo": "text",
        "textposition": "inside",
        "insidetextanchor": "middle",
        "textangle": 0,
        "constraintext": "none",
    }


def _task_bars(
    name: str, colour: str, tasks: list[tuple[Placement, _Bar]], scale: Scale, unit: str, notes: Mapping[str, list[str]]
) -> dict[str, Any]:
    return _bars(scale, [bar for _, bar in tasks]) | {
        "name": chart_text(name),
        "showlegend": bool(name),
        "marker": {"color": colour},
        "text": [bar_label(step.node, *bar.size(scale)) for step, bar in tasks],
        "textfont": {"color": ink_on(colour), "size": FONT_SIZE},
        "hovertext": [_task_details(step, bar.station, unit, notes.get(step.node.task, [])) for step, bar in tasks],
    }


def _task_details(step: Placement, station: StationView, unit: str, notes: list[str]) -> str:
    node = step.node
    return hover_text(
        f"Task {node.task}" + (f": {node.name}" if node.name else ""),
        f"Takes {brief_time(step.time, unit)}, from {brief_time(step.start)} to {brief_time(step.end)}",
        ", ".join(f"{model} {time_text(time, unit)}" for model, time in node.model_times.items()),
        f"Station {station.number}" + (f", built {times_text(station.copies)}" if station.copies > 1 else ""),
        route_label(node.subassembly, node.route) if node.route else "",
        *notes[:_MOST_NOTES],
        f"and {len(notes) - _MOST_NOTES:,} more" if len(notes) > _MOST_NOTES else "",
    )


def _idle_bars(stations: list[StationView], scale: Scale, unit: str) -> dict[str, Any]:
    middles = centres(stations)
    idle = [station for station in stations if station.idle > 0]
    empty = "Empty" if scale.upright else "Empty station"
    return _bars(scale, [_Bar(each, middles[each.number], each.load, each.idle) for each in idle]) | {
        "name": "Idle",
        "marker": {"color": "rgba(125,136,152,0.08)", "pattern": _HATCH},
        "text": ["" if station.steps or scale.label_every > 1 else empty for station in idle],
        "textfont": {"size": FONT_SIZE + 1},
        "hovertext": [
            hover_text(
                f"Station {station.number} is idle for {brief_time(station.idle, unit)}",
                f"Load {brief_time(station.load, unit)}, {percent(station.utilisation)} of its time"
                if station.steps
                else "It stays empty, so that later tasks reach their stations",
            )
            for station in idle
        ],
    }


def _axes(stations: list[StationView], labels: list[list[str]], scale: Scale, unit: str) -> dict[str, Any]:
    ends, spare = [0.5, scale.rows + 0.5], range(sum(station.copies for station in stations), scale.rows)
    ticks = list(zip(centres(stations).values(), labels, strict=True))
    ticks += [(row + 1, [str(number)]) for number, row in enumerate(spare, len(stations) + 1)]
    ticks = ticks[:: scale.label_every]
    xaxis, yaxis = scale.oriented(
        axis(with_unit("Time", unit), range=[0, scale.past_bars(scale.figures)], showgrid=True, tickvals=scale.ticks()),
        axis(
            "Station",
            range=ends if scale.upright else ends[::-1],
            showgrid=False,
            tickvals=[middle for middle, _ in ticks],
            ticktext=["<br>".join(map(chart_text, label)) for _, label in ticks],
        ),
    )
    return {"xaxis": xaxis, "yaxis": yaxis}


def _limits(question: Question, result: Result, scale: Scale) -> dict[str, Any]:
    """The line at the cycle time, with its label, and one at the most overload if a model comes near it."""
    references = {"xref": "paper", "yref": "y"} if scale.upright else {"xref": "x", "yref": "paper"}

    def lines() -> Iterator[tuple[float, dict[str, Any]]]:
        yield limit, {"color": LIMIT_COLOUR, "width": 2, "dash": "dash"}
        if question.max_overload and (most := limit * float(1 + question.max_overload)) <= scale.time:
            yield most, {"color": LIMIT_COLOUR, "width": 1, "dash": "dot"}

    limit, shapes = float(result.cycle_time), []
    for time, line in lines():
        (x0, y0), (x1, y1) = scale.oriented(time, 0), scale.oriented(time, 1)
        shapes.append({"type": "line", "x0": x0, "x1": x1, "y0": y0, "y1": y1, "line": line, **references})
    text = f"Cycle time {format_time(result.cycle_time)} {question.graph.unit}".rstrip()
    x, y = scale.oriented(limit, 1)
    label = {
        "text": chart_text(text),
        "font": {"color": LIMIT_COLOUR, "size": 12},
        "xanchor": "right" if scale.upright or text_width(text) <= scale.pixels(limit) else "left",
        "yanchor": "bottom",
        "yshift": 0 if scale.upright else -3,
        "showarrow": False,
    }
    return {"shapes": shapes, "annotations": [{"x": x, "y": y, **label, **references}]}
