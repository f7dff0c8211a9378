"""Widgets that show a value kept elsewhere, which other widgets may change too."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import streamlit as st


@dataclass
class _Widget:
    shown: object
    version: int = 0


def synced(name: str, value: object, change: Callable[[Any], object]) -> dict[str, Any]:
    """The `key` and `on_change` for a widget whose default is `value`.

    A browser that lags behind keeps sending what it last showed, and Streamlit takes that for the user's input.
    So a widget is replaced, never set, when the value changes elsewhere, and only a value new to it counts.
    """
    widget = st.session_state.setdefault(f"{name}_widget", _Widget(value))
    if widget.shown != value:
        widget = st.session_state[f"{name}_widget"] = _Widget(value, widget.version + 1)
    key = f"{name}_{widget.version}"

    def on_change() -> None:
        entered = st.session_state.get(key, widget.shown)
        if entered != widget.shown:
            widget.shown = entered
            change(entered)

    return {"key": key, "on_change": on_change}


def clearable(name: str, value: object, change: Callable[[Any], object]) -> dict[str, Any]:
    """As `synced`, with the `value` too, for a number field that can be emptied: only one whose default is None can."""
    widget = synced(name, value, change)
    st.session_state.setdefault(widget["key"], value)
    return widget | {"value": None}
