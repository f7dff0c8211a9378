"""Widgets that show a value kept elsewhere, which other widgets may change too."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import streamlit as st


@dataclass
class _Binding:
    shown: object
    version: int = 0


def synced(name: str, value: object, change: Callable[[Any], object]) -> dict[str, Any]:
    """The `key` and `on_change` for a widget whose default is `value`.

    When the value changes elsewhere, the widget is replaced. Setting its state instead would be a race: a browser
    that had not heard yet would send the old value back, as if the user had entered it.
    """
    binding = st.session_state.setdefault(f"{name}_binding", _Binding(value))
    if binding.shown != value:
        binding.shown, binding.version = value, binding.version + 1
    key = f"{name}_{binding.version}"

    def on_change() -> None:
        binding.shown = st.session_state[key]
        change(binding.shown)

    return {"key": key, "on_change": on_change}
