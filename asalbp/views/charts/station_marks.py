"""What a line's chart shows besides its bars: each station's figures, its product models, and the restricted tasks."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import cycle
from typing import Any

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.times import format_time
from asalbp.views.charts.bar_labels import FONT_SIZE, text_width
from asalbp.views.charts.scale import BAR_GAP, Scale, centres
from asalbp.views.charts.style import chart_text, hover_text, shortened
from asalbp.views.palette import LIMIT_COLOUR, MUTED_COLOUR, ink_on, page_colour
from asalbp.views.stations import StationView
from asalbp.views.wording import brief_time, counted, percent

RESTRICTED, BROKEN = "Restricted", "Breaks a rule"
LINE_HEIGHT = 15
_MOST_MEASURES, _LONGEST_NAME, _COLUMN_GAP = 4, 14, 14
_SYMBOLS = (
    "circle",
    "diamond",
    "square",
    "triangle-up",
    "x",
    "star",
    "cross",
    "triangle-down",
    "pentagon",
    "hourglass",
)


@dataclass(frozen=True)
class Column:
    """A figure for each station, with whether it is over its limit."""

    heading: str
    texts: list[str]
    over: list[bool]
    prefix: str = ""  # where there is no room for the heading

    @property
    def width(self) -> int:
        return round(1.15 * max(map(text_width, [self.heading, *self.texts]))) + _COLUMN_GAP


def figure_columns(question: Question, result: Result, stations: list[StationView]) -> list[Column]:
    """The load, and the limited measures: of many, those that come nearest to their limits."""
    unit, limits = question.graph.unit, question.station_limits
    loads = [brief_time(each.load, unit) + (f" ÷ {each.copies}" if each.copies > 1 else "") for each in stations]
    columns = [Column("Load", loads, [station.idle < 0 for station in stations])]
    sums = {name: amounts for name, amounts in result.measures.items() if name in limits and amounts}
    tightest = sorted(sums, key=lambda name: -max(sums[name]) / (limits[name] or Decimal("1e-9")))[:_MOST_MEASURES]
    for name in (name for name in sums if name in tightest):
        short, over = shortened(name, _LONGEST_NAME), [amount > limits[name] for amount in sums[name]]
        heading = f"{short} ≤ {format_time(limits[name])}"
        columns.append(Column(heading, list(map(format_time, sums[name])), over, f"{short} "))
    return columns


def figure_texts(columns: list[Column], stations: list[StationView], scale: Scale, dark: bool) -> dict[str, Any]:
    """Flat, in columns at the end of the rows; upright, in lines above the stations."""
    middles, ink = list(centres(stations).values()), ink_on(page_colour(dark))
    cells, offset = [], LINE_HEIGHT if scale.upright else 0
    for column in columns:
        offset += LINE_HEIGHT if scale.upright else column.width
        place, texts = scale.past_bars(offset), column.texts
        if scale.upright:
            named = [column.prefix + text for text in texts]
            texts = named if max(map(text_width, named), default=0) < scale.row_pixels - 6 else texts
            every = 1 + int(max(map(text_width, texts), default=0) / scale.row_pixels)
        else:
            every = scale.label_every
            cells.append((place, 0.5, column.heading, MUTED_COLOUR, "top left"))
        anchor = "bottom center" if scale.upright else "middle left"
        rows = list(zip(middles, texts, column.over, strict=True))[::every]
        cells += [(place, middle, text, LIMIT_COLOUR if over else ink, anchor) for middle, text, over in rows]
    places, rows_at, words, colours, anchors = zip(*cells, strict=True) if cells else ((),) * 5
    return _points(scale, places, rows_at) | {
        "name": "Figures",
        "mode": "text",
        "text": list(map(chart_text, words)),
        "textposition": list(anchors),
        "textfont": {"size": FONT_SIZE + (scale.row_pixels > 14), "color": list(colours)},
        "hoverinfo": "skip",
        "showlegend": False,
    }


def model_marks(
    question: Question, result: Result, stations: list[StationView], scale: Scale, dark: bool
) -> Iterator[dict[str, Any]]:
    """Each model's load, on the edge of its station's bar, where it covers no task's name."""
    middles, page = centres(stations), page_colour(dark)
    edges = [middles[station.number] + (station.copies - BAR_GAP) / 2 for station in stations]
    # A thread from each station's bar to its farthest mark tells whose marks they are.
    times: list[float | None] = []
    for place, station in enumerate(stations):
        most = max(result.model_loads[model][place] for model in question.shares)
        times += [0, float(most / station.copies), None]
    thread = {"mode": "lines", "line": {"color": MUTED_COLOUR, "width": 1}, "hoverinfo": "skip", "showlegend": False}
    yield _points(scale, times, [edge for edge in edges for _ in range(3)]) | thread
    for model, symbol in zip(question.graph.models, cycle(_SYMBOLS)):
        if model not in question.shares:
            continue
        loads = list(zip(result.model_loads[model], stations, strict=True))
        yield _points(scale, [float(load / station.copies) for load, station in loads], edges) | {
            "name": chart_text(shortened(model, 2 * _LONGEST_NAME)),
            "marker": {
                "symbol": symbol,
                "size": min(9, max(4, scale.row_pixels / 2)),
                "color": ink_on(page),
                "line": {"color": page, "width": 1},
            },
            "hovertext": [_model_details(model, load, station, question.graph.unit) for load, station in loads],
            "hoverinfo": "text",
        }


def restriction_flags(
    restricted: Collection[str], stations: list[StationView], scale: Scale, dark: bool
) -> Iterator[dict[str, Any]]:
    """A folded corner on each restricted task."""
    middles, size = centres(stations), min(7, max(3, scale.row_pixels / 3))
    inset = size / 3 + 1.5
    corners = [
        (
            float((step.end if scale.upright else step.start) / station.copies)
            + (-inset if scale.upright else inset) / scale.pixels(1),
            middles[station.number] - (station.copies - BAR_GAP) / 2 + inset / scale.row_pixels,
        )
        for station in stations
        for step in station.steps
        if step.node.task in restricted and step.time
    ]
    if corners:
        marker = {"symbol": "triangle-nw", "size": size, "color": ink_on(page_colour(dark))}
        yield _points(scale, *zip(*corners, strict=True)) | {"name": RESTRICTED, "marker": marker, "hoverinfo": "skip"}


def load_profile(stations: list[StationView], scale: Scale, colour: str, unit: str) -> dict[str, Any]:
    """In place of bars that would be too small to see, and slow to draw: the stations' loads as one shape."""
    middles = centres(stations)
    rows = [middles[each.number] + side * each.copies / 2 for each in stations for side in (-1, 1)]
    loads = [float(each.load / each.copies) for each in stations for _ in range(2)]
    texts = [
        f"Station {each.number}: {brief_time(each.load, unit)}, {counted(len(each.steps), 'task')}" for each in stations
    ]
    return _points(scale, loads, rows) | {
        "name": "Load (the tasks are too many to draw)",
        "mode": "lines",
        "line": {"color": colour, "width": 0.5},
        "fill": "tozeroy" if scale.upright else "tozerox",
        "fillcolor": colour,
        "hovertext": [chart_text(text) for text in texts for _ in range(2)],
        "hoverinfo": "text",
    }


def _points(scale: Scale, times: Collection[float | None], rows: Collection[float]) -> dict[str, Any]:
    x, y = scale.oriented(list(times), list(rows))
    return {"type": "scatter", "mode": "markers", "x": x, "y": y, "cliponaxis": False}


def _model_details(model: str, load: Decimal, station: StationView, unit: str) -> str:
    over = f"{percent(float(load / station.available - 1))} over" if load > station.available > 0 else "Within"
    return hover_text(
        f"{model} takes {brief_time(load, unit)} at station {station.number}",
        f"{over} the {brief_time(station.available, unit)} that the station has",
    )
