"""A line as a Gantt chart, with a row for each station, or upright as a yamazumi chart."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import plotly.graph_objects as go

from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.views.charts.bar_labels import FONT_SIZE, bar_label, text_width
from asalbp.views.charts.style import axis, chart_text, frame, hover_text, shortened
from asalbp.views.palette import (
    COMMON_COLOUR,
    DARK_COMMON_COLOUR,
    LIMIT_COLOUR,
    MUTED_COLOUR,
    ink_on,
    page_colour,
    route_colours,
)
from asalbp.views.tables import Placement, placements
from asalbp.views.wording import percent, route_label, time_text, with_unit

_BAR_SHARE = 0.82
_TOP, _AXIS_HEIGHT, _AXIS_WIDTH = 24, 56, 60
_LEGEND_ROW, _SWATCH_WIDTH, _LONGEST_ENTRY = 19, 46, 48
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
    scale = _Scale(max(1, *(line.stations for line in lines)), longest * 1.02, upright, width - _AXIS_WIDTH)
    common = DARK_COMMON_COLOUR if dark else COMMON_COLOUR
    bars = [
        _task_bars(name, colour, tasks, scale, graph.unit)
        for (name, colour), tasks in _groups(graph, result, colours or route_colours(graph), common).items()
    ]
    bars.append(_idle_bars(result, scale, graph.unit))
    for bar in bars:
        bar["marker"]["line"] = {"color": page_colour(dark), "width": 1 if scale.station_pixels > 5 else 0}
    legend_rows = max(_legend_rows(line, scale.width) for line in lines)
    return go.Figure(bars, _layout(result, scale, graph.unit, legend_rows))


def _groups(
    graph: SGraph, result: Result, colours: Mapping[tuple[str, str], str], common: str
) -> dict[tuple[str, str], list[Placement]]:
    """The tasks by legend entry and colour. Too many routes for a legend are grouped by colour alone."""
    groups: dict[tuple[str, str], list[Placement]] = defaultdict(list)
    for placed in sorted(placements(graph, result), key=lambda placed: bool(placed.node.route)):
        route = placed.node.subassembly, placed.node.route
        if not placed.node.route:
            groups["Common tasks" if result.routes else "Tasks", common].append(placed)
        else:
            entry = _legend_entry(*route) if len(result.routes) <= _MOST_LEGEND_ROUTES else ""
            groups[entry, colours[route]].append(placed)
    return groups


def _legend_entry(subassembly: str, route: str) -> str:
    """A long name of a subassembly gives way to its route, which is what was chosen."""
    room = max(_LONGEST_ENTRY // 2, _LONGEST_ENTRY - len(route_label("", route)))
    return shortened(route_label(shortened(subassembly, room), route), _LONGEST_ENTRY)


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
        "constraintext": "none",
    }


def _task_bars(name: str, colour: str, tasks: list[Placement], scale: _Scale, unit: str) -> dict[str, Any]:
    nodes, stations, starts = zip(*tasks, strict=True)
    return _bars(scale, stations, starts, [node.time for node in nodes]) | {
        "name": chart_text(name),
        "showlegend": bool(name),
        "marker": {"color": colour},
        "text": [bar_label(node, *scale.bar_size(node.time)) for node in nodes],
        "textfont": {"color": ink_on(colour), "size": FONT_SIZE},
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


def _legend_rows(result: Result, width: int) -> int:
    """Plotly puts the entries in one row if they fit, and otherwise in columns as wide as the widest."""
    routes = result.routes.items() if len(result.routes) <= _MOST_LEGEND_ROUTES else ()
    names = ["Common tasks", "Idle", *(_legend_entry(*route) for route in routes)]
    widths = [text_width(name) + _SWATCH_WIDTH for name in names]
    return 1 if sum(widths) <= width else math.ceil(len(widths) / max(1, width // max(widths)))


def _task_details(placed: Placement, unit: str) -> str:
    node = placed.node
    return hover_text(
        f"Task {node.task}" + (f": {node.name}" if node.name else ""),
        f"Takes {time_text(node.time, unit)}, from {time_text(placed.start)} to {time_text(placed.end)}",
        f"Station {placed.station}",
        route_label(node.subassembly, node.route) if node.route else "",
    )


def _layout(result: Result, scale: _Scale, unit: str, legend_rows: int) -> dict[str, Any]:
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
    text = f"Cycle time {time_text(result.cycle_time, unit)}"
    fits_before_line = scale.upright or text_width(text) <= limit / scale.time * scale.width
    label = {
        "text": chart_text(text),
        "font": {"color": LIMIT_COLOUR, "size": 12},
        "xanchor": "right" if fits_before_line else "left",
        "yanchor": "bottom",
        "showarrow": False,
    }
    bottom = _AXIS_HEIGHT + legend_rows * _LEGEND_ROW
    return frame(_TOP + scale.height + bottom, legend=True) | {
        "margin": {"l": 44, "r": 8, "t": _TOP, "b": bottom, "pad": 2},
        "xaxis": xaxis,
        "yaxis": yaxis,
        "shapes": [{"type": "line", "x0": x0, "x1": x1, "y0": y0, "y1": y1, "line": line, **references}],
        "annotations": [{"x": x1, "y": y1, **label, **references}],
    }
