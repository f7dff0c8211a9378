"""What moving at most so many tasks can gain, as a chart and in words. Only a proven point is stated as the best."""

import math
from collections.abc import Sequence
from itertools import groupby
from typing import Any

import plotly.graph_objects as go

from asalbp.domain.result import Result
from asalbp.solving.moves import Gain
from asalbp.views.charts.style import axis, chart_text, frame, hover_text
from asalbp.views.palette import ACCENT_COLOUR, LIMIT_COLOUR, MUTED_COLOUR
from asalbp.views.wording import counted, objective_text, time_text, with_unit

_HEIGHT = 330
_BAND_COLOUR = "rgba(230,159,0,0.28)"
_MOST_TICKS = 12


def gain_steps(gains: Sequence[Gain]) -> list[Gain]:
    """The first of each run of equally good lines."""
    return [next(run) for _, run in groupby(gains, key=lambda gain: gain.result.objective)]


def gain_text(gain: Gain, unit: str) -> str:
    """Such as "At most 3 moves: 58 s, proven best"."""
    start = f"{_allowance(gain.most_moves)}: {objective_text(gain.result, unit)}"
    if gain.proven:
        return f"{start}, proven best"
    bound = f"{gain.lower_bound:,}" if gain.result.problem == "ASALBP-1" else time_text(gain.lower_bound, unit)
    return f"{start} found; {bound} is not ruled out"


def next_gain_text(gains: Sequence[Gain], chosen: Gain, unit: str) -> str:
    better = next((gain for gain in gains if gain.result.objective < chosen.result.objective), None)
    if better:
        more = counted(better.most_moves - chosen.most_moves, "more move")
        return f"With {more}, {objective_text(better.result, unit)} would do."
    is_best = chosen.result.status == "optimal"
    return "More moves gain nothing." if is_best else "No better line was found with more moves."


def gain_chart(gains: Sequence[Gain], chosen: Gain, today: Result, unit: str) -> go.Figure:
    """Each column carries its number of moves, for clicks."""
    is_first = today.problem == "ASALBP-1"
    moves, values = [gain.most_moves for gain in gains], [float(gain.result.objective) for gain in gains]
    marks = [*values, *(float(gain.lower_bound) for gain in gains), float(today.objective)]
    margin = max((max(marks) - min(marks)) / 8, 0.5 if is_first else max(marks) / 50)
    bottom, top, right = max(0.0, min(marks) - margin), max(marks) + margin, moves[-1] + 0.5
    unproven = [gain for gain in gains if not gain.proven]
    unseen = {"color": "rgba(0,0,0,0)", "line": {"width": 0}}
    details = {"customdata": moves, "hovertext": [hover_text(gain_text(gain, unit)) for gain in gains]}
    columns = {"x": moves, "y": [top - bottom] * len(moves), "base": bottom, "marker": unseen, **details}
    band = {
        "x": [gain.most_moves for gain in unproven],
        "base": [float(gain.lower_bound) for gain in unproven],
        "y": [float(gain.result.objective - gain.lower_bound) for gain in unproven],
        "marker": {"color": _BAND_COLOUR, "line": {"width": 0}},
    }
    symbols = ["circle" if gain.proven else "circle-open" for gain in gains]
    marker = {"color": ACCENT_COLOUR, "size": 8 if len(gains) <= 30 else 4, "symbol": symbols}
    line = {"shape": "hv", "color": ACCENT_COLOUR, "width": 2}
    ring = {"symbol": "circle-open", "size": 15, "color": LIMIT_COLOUR, "line": {"width": 2.5}}
    traces = [
        go.Bar(columns, name="Columns", width=1, hoverinfo="text", showlegend=False),
        go.Bar(band, name="Not ruled out", width=1, hoverinfo="skip"),
        go.Scatter(
            x=moves, y=values, mode="lines+markers", marker=marker, line=line, hoverinfo="skip", showlegend=False
        ),
        go.Scatter(
            x=[chosen.most_moves],
            y=[float(chosen.result.objective)],
            name="This line",
            mode="markers",
            marker=ring,
            hoverinfo="skip",
        ),
    ]
    whole = {"tick0": 0, "dtick": math.ceil((top - bottom) / _MOST_TICKS)} if is_first else {}
    layout = frame(_HEIGHT, legend=True) | {
        "xaxis": axis(
            "Tasks moved, at most", range=[-0.5, right], showgrid=False, tick0=0, dtick=math.ceil(right / _MOST_TICKS)
        ),
        "yaxis": axis("Stations" if is_first else with_unit("Cycle time", unit), range=[bottom, top], **whole),
        "margin": {"l": 46, "r": 8, "t": 12, "b": 78, "pad": 2},
    }
    return go.Figure(traces, layout | _today_mark(today, unit))


def _allowance(moves: int) -> str:
    return f"At most {counted(moves, 'move')}" if moves else "No moves"


def _today_mark(today: Result, unit: str) -> dict[str, Any]:
    level = float(today.objective)
    text = f"Today: {objective_text(today, unit)}" + (", breaking rules" if today.violations else "")
    line = {"color": MUTED_COLOUR, "width": 1.5, "dash": "dot"}
    label = {"xanchor": "right", "yanchor": "bottom", "showarrow": False, "font": {"size": 12, "color": MUTED_COLOUR}}
    return {
        "shapes": [{"type": "line", "xref": "paper", "x0": 0, "x1": 1, "y0": level, "y1": level, "line": line}],
        "annotations": [{"text": chart_text(text), "xref": "paper", "x": 1, "y": level, **label}],
    }
