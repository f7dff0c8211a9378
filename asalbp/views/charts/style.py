"""What the Plotly charts share: their frame, and users' text as text."""

import textwrap
from collections.abc import Callable
from functools import wraps
from typing import Any, ParamSpec

import plotly.graph_objects as go

Spec = dict[str, Any]  # a figure as Plotly's JSON has it: "data" and "layout"
_Arguments = ParamSpec("_Arguments")

# Plotly reads tags and entities, $...$ is MathJax, and Streamlit swaps codes such as #000001 for theme colours.
_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "$": "&#36;", "#": "&#35;", "%": "&#37;"})
_HOVER_COLUMNS, _HOVER_LINES = 60, 4
GRID_COLOUR = "rgba(125,136,152,0.18)"


def chart_text(text: str) -> str:
    return text.translate(_ENTITIES)


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1].rstrip() + "…"


def hover_text(title: str, *details: str) -> str:
    """A bold title over lines of detail, each wrapped so that the label stays on the screen."""
    return "<br>".join([f"<b>{_wrapped(title)}</b>", *map(_wrapped, filter(None, details))])


def as_figure(make_spec: Callable[_Arguments, Spec]) -> Callable[_Arguments, go.Figure]:
    """A Figure checks every value, which takes longer than making the chart: a busy page takes the spec."""

    @wraps(make_spec)
    def make_figure(*arguments: _Arguments.args, **named: _Arguments.kwargs) -> go.Figure:
        return go.Figure(make_spec(*arguments, **named))

    return make_figure


def frame(height: int, legend: bool = False) -> dict[str, Any]:
    """The layout that every chart starts from. It has no template, so that the page's theme shows through."""
    return {
        "template": {},
        "height": height,
        "margin": {"l": 8, "r": 12, "t": 24, "b": 8, "pad": 2},
        "barmode": "overlay",
        "hovermode": "closest",
        "hoverlabel": {"align": "left"},
        "dragmode": False,
        "showlegend": legend,
        "legend": {
            "orientation": "h",
            "yref": "container",
            "y": 0,
            "yanchor": "bottom",
            "x": 0,
            "itemclick": False,
            "itemdoubleclick": False,
        },
    }


def axis(title: str, **settings: Any) -> dict[str, Any]:
    return {
        "title": {"text": chart_text(title), "standoff": 6},
        "automargin": True,
        "fixedrange": True,
        "zeroline": False,
        "gridcolor": GRID_COLOUR,
        "exponentformat": "none",
        **settings,
    }


def _wrapped(text: str) -> str:
    if len(text) <= _HOVER_COLUMNS:
        return chart_text(text)
    return "<br>".join(map(chart_text, textwrap.wrap(text, _HOVER_COLUMNS, max_lines=_HOVER_LINES, placeholder="…")))
