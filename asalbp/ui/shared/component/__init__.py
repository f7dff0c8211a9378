"""Mounting a JavaScript module of ours as a two-way Streamlit component."""

from pathlib import Path
from typing import Any

import streamlit as st

from asalbp.views.javascript import bundle


def mount(
    script: Path, *, key: str, data: dict[str, Any], css: str | None = None, isolated: bool = True, **callbacks: Any
) -> Any:
    # Declared on each mount: the registry belongs to the running server, and a module can be imported before it.
    component = st.components.v2.component(f"asalbp_{script.stem}", js=bundle(script), css=css, isolate_styles=isolated)
    return component(key=key, data=data, **callbacks)
