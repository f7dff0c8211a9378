"""The canvas as a Streamlit component."""

from pathlib import Path
from typing import Any

import msgspec
import streamlit as st

from asalbp.project import Project
from asalbp.project.doubts import dismissed_doubts, open_doubts
from asalbp.ui.editor.canvas.cells import cells_of
from asalbp.ui.editor.canvas.inbox import CanvasInbox
from asalbp.ui.editor.canvas.refs import ref_of
from asalbp.ui.shared.component import mount
from asalbp.ui.shared.doubts import TO_SHOW
from asalbp.ui.storage import browser_copy
from asalbp.views.graph.scene import scene_of

SCRIPT = Path(__file__).with_name("canvas.js")
STYLES = SCRIPT.with_suffix(".css").read_text(encoding="utf-8")
KEY = "canvas"
_MOST_DOUBTS = 200


def take_gestures() -> None:
    """Apply what the canvas has sent. Call it before anything is drawn from the project; again does no harm."""
    _inbox().take_from(KEY)


def ask_for_png() -> None:
    st.session_state["canvas_png"] = st.session_state.get("canvas_png", 0) + 1


def show_canvas(file_stem: str) -> None:
    """The data is the Reply of editor.js."""
    inbox = _inbox()
    history, receipt = inbox.answer()
    project = history.present
    data = receipt | {
        "ready": browser_copy.has_answered(),
        "notes": [(number, text) for client, number, text in list(inbox.notes) if client == inbox.client],
        "scene": msgspec.json.encode(scene_of(project)).decode(),
        "columns": msgspec.json.encode(_columns(project)).decode(),
        "doubts": _doubts(project),
        "dismissed": len(dismissed_doubts(project)) if project.dismissed_doubts else 0,
        "doubtToShow": st.session_state.pop(TO_SHOW, ""),
        "openings": history.openings,
        "depth": history.depth,
        "canUndo": bool(history.past),
        "canRedo": bool(history.future),
        "canPaste": bool(inbox.copied.positions),
        "png": {"requests": st.session_state.get("canvas_png", 0), "fileName": f"{file_stem}.png"},
    }
    mount(SCRIPT, key=KEY, data=data, css=STYLES, on_delivery_change=take_gestures)


def _columns(project: Project) -> dict[str, Any]:
    graph = project.graph
    rows = [(node.task, node.route, cells) for node in graph.nodes if (cells := cells_of(node))]
    return {"models": graph.models, "measures": graph.measures, "rows": rows}


def _doubts(project: Project) -> list[dict[str, Any]]:
    return [
        {
            "key": doubt.key,
            "message": doubt.message,
            "refs": list(map(ref_of, doubt.parts)),
            "mends": [mend.label for mend in doubt.mends],
        }
        for doubt in open_doubts(project)[:_MOST_DOUBTS]
    ]


def _inbox() -> CanvasInbox:
    return st.session_state.setdefault("canvas_inbox", CanvasInbox())
