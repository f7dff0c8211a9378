"""A line as a Gantt chart, with a row for each station, or upright as a yamazumi chart."""

import math
import textwrap
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import plotly.graph_objects as go

from asalbp.result import Result
from asalbp.sgraph import Node, SGraph
from asalbp.views.chart_style import axis, chart_text, frame, hover_text, shortened
from asalbp.views.palette import COMMON_COLOUR, LIMIT_COLOUR, MUTED_COLOUR, ink_on, page_colour, route_colours
from asalbp.views.tables import Placement, placements
from asalbp.views.wording import percent, route_label, task_label, time_text, with_unit

_FONT_SIZE, _LETTER_WIDTH, _LINE_HEIGHT = 11, 5.7, 14
_BAR_SHARE = 0.8
_FRAME_HEIGHT, _FRAME_WIDTH = 100, 70  # what the axes and the legend take
_PLOT_HEIGHT, _TALLEST_PLOT = 340, 1020
_THINNEST_ROW, _THICKEST_ROW = 17, 72
_MOST_LEGEND_ROUTES = 12


@dataclass(frozen=True)
class _Scale:
    """The extent of the chart in stations and time, and roughly in pixels."""

    stations: int
    time: float
    upright: bool
    width: int

    @property
    def height(self) -> int:
        if self.upright:
            return _PLOT_HEIGHT
        row = min(max(_PLOT_HEIGHT / self.stations, _THINNEST_ROW), _THICKEST_ROW)
        return round(min(row * self.stations, _TALLEST_PLOT))

    @property
    def station_pixels(self) -> float:
        return (self.width if self.upright else self.height) / self.stations

    def bar_size(self, time: Decimal) -> tuple[float, float]:
        length = float(time) / self.time * (self.height if self.upright else self.width)
        return self.oriented(length, self.station_pixels * _BAR_SHARE)

    def oriented(self, along_time: Any, along_stations: Any) -> tuple[Any, Any]:
        """The two as (x, y)."""
        return (along_stations, along_time) if self.upright else (along_time, along_stations)


def gantt(
    graph: SGraph,
    result: Result,
    *,
    upright: bool = False,
    dark: bool = False,
    width: int = 800,
    same_scale_as: Sequence[Result] = (),
    colours: Mapping[tuple[str, str], str] | None = None,
) -> go.Figure:
    """`width` is the width expected, in pixels: it decides which bars have room for their task's name."""
    lines = [result, *same_scale_as]
    longest = float(max(line.cycle_time for line in lines)) or 1.0
    scale = _Scale(max(1, *(line.stations for line in lines)), longest * 1.02, upright, width - _FRAME_WIDTH)
    bars = [
        _task_bars(name, colour, tasks, scale, graph.unit)
        for (name, colour), tasks in _groups(graph, result, colours or route_colours(graph)).items()
    ]
    bars.append(_idle_bars(result, scale, graph.unit))
    for bar in bars:
        bar["marker"]["line"] = {"color": page_colour(dark), "width": 1 if scale.station_pixels > 5 else 0}
    return go.Figure(bars, _layout(result, scale, graph.unit))


def _groups(
    graph: SGraph, result: Result, colours: Mapping[tuple[str, str], str]
) -> dict[tuple[str, str], list[Placement]]:
    """The tasks by legend entry and colour. Too many routes for a legend are grouped by colour alone."""
    groups: dict[tuple[str, str], list[Placement]] = defaultdict(list)
    for placed in sorted(placements(graph, result), key=lambda placed: bool(placed.node.route)):
        route = placed.node.subassembly, placed.node.route
        if not placed.node.route:
            groups["Common tasks" if result.routes else "Tasks", COMMON_COLOUR].append(placed)
        else:
            groups[route_label(*route) if len(result.routes) <= _MOST_LEGEND_ROUTES else "", colours[route]].append(
                placed
            )
    return groups


def _bars(
    scale: _Scale, stations: Sequence[int], starts: Sequence[Decimal], times: Sequence[Decimal]
) -> dict[str, Any]:
    x, y = scale.oriented([float(time) for time in times], list(stations))
    return {
        "type": "bar",
        "orientation": "v" if scale.upright else "h",
        "x": x,
        "y": y,
        "base": [float(start) for start in starts],
        "width": _BAR_SHARE,
        "hoverinfo": "text",
        "textposition": "inside",
        "insidetextanchor": "middle",
        "textangle": 0,
    }


def _task_bars(name: str, colour: str, tasks: list[Placement], scale: _Scale, unit: str) -> dict[str, Any]:
    nodes, stations, starts = zip(*tasks, strict=True)
    return _bars(scale, stations, starts, [node.time for node in nodes]) | {
        "name": chart_text(shortened(name, 48)),
        "showlegend": bool(name),
        "marker": {"color": colour},
        "text": [_bar_label(node, *scale.bar_size(node.time)) for node in nodes],
        "textfont": {"color": ink_on(colour), "size": _FONT_SIZE},
        "hovertext": [_task_details(placed, unit) for placed in tasks],
    }


def _idle_bars(result: Result, scale: _Scale, unit: str) -> dict[str, Any]:
    idle = [(station, load) for station, load in enumerate(result.loads, 1) if load < result.cycle_time]
    stations, loads = [station for station, _ in idle], [load for _, load in idle]
    hatch = {
        "shape": "/",
        "size": 6,
        "solidity": 0.18,
        "fgcolor": MUTED_COLOUR,
        "fgopacity": 0.6,
        "fillmode": "overlay",
    }
    return _bars(scale, stations, loads, [result.cycle_time - load for load in loads]) | {
        "name": "Idle",
        "marker": {"color": "rgba(125,136,152,0.08)", "pattern": hatch},
        "hovertext": [
            hover_text(
                f"Station {station} is idle for {time_text(result.cycle_time - load, unit)}",
                f"Load {time_text(load, unit)}, {percent(float(load / result.cycle_time))} of the cycle",
            )
            for station, load in idle
        ],
    }


def _bar_label(node: Node, width: float, height: float) -> str:
    """The task's name if it has room, else its id, else nothing."""
    letters, lines = int((width - 6) / _LETTER_WIDTH), max(1, int((height - 2) / _LINE_HEIGHT))
    for text in (node.name, node.task):
        if 0 < len(text) <= letters * lines:
            wrapped = textwrap.wrap(text, letters, break_long_words=False)
            if wrapped and len(wrapped) <= lines and max(map(len, wrapped)) <= letters:
                return "<br>".join(map(chart_text, wrapped))
    return ""


def _task_details(placed: Placement, unit: str) -> str:
    node = placed.node
    return hover_text(
        task_label(node),
        f"{time_text(node.time, unit)}, from {time_text(placed.start)} to {time_text(placed.end)}",
        f"Station {placed.station}",
        route_label(node.subassembly, node.route) if node.route else "",
    )


def _layout(result: Result, scale: _Scale, unit: str) -> dict[str, Any]:
    ends = [0.5, scale.stations + 0.5]
    every = math.ceil((22 if scale.upright else _THINNEST_ROW - 1) / scale.station_pixels)
    xaxis, yaxis = scale.oriented(
        axis(with_unit("Time", unit), range=[0, scale.time], showgrid=True),
        axis("Station", range=ends if scale.upright else ends[::-1], showgrid=False, tick0=1, dtick=every),
    )
    limit = float(result.cycle_time)
    (x0, y0), (x1, y1) = scale.oriented(limit, 0), scale.oriented(limit, 1)
    references = {"xref": "paper", "yref": "y"} if scale.upright else {"xref": "x", "yref": "paper"}
    line = {"color": LIMIT_COLOUR, "width": 2, "dash": "dash"}
    label = {
        "text": chart_text(f"Cycle time {time_text(result.cycle_time, unit)}"),
        "font": {"color": LIMIT_COLOUR, "size": 12},
        "xanchor": "right",
        "yanchor": "bottom",
        "showarrow": False,
    }
    return frame(scale.height + _FRAME_HEIGHT, legend=True) | {
        "xaxis": xaxis,
        "yaxis": yaxis,
        "shapes": [{"type": "line", "x0": x0, "x1": x1, "y0": y0, "y1": y1, "line": line, **references}],
        "annotations": [{"x": x1, "y": y1, **label, **references}],
        "uniformtext": {"mode": "hide", "minsize": _FONT_SIZE - 2},
    }
