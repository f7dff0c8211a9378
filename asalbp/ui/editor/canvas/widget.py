"""The canvas as a Streamlit component."""

from pathlib import Path

import msgspec
import streamlit as st

from asalbp.project.doubts import open_doubts
from asalbp.ui.editor.canvas.gestures import ref_of
from asalbp.ui.editor.canvas.inbox import Delivery, Inbox
from asalbp.ui.shared import session
from asalbp.ui.shared.component import mount
from asalbp.ui.storage import browser_copy
from asalbp.views.graph.scene import scene_of

SCRIPT = Path(__file__).with_name("canvas.js")
STYLES = SCRIPT.with_suffix(".css").read_text(encoding="utf-8")
KEY = "canvas"


def take_gestures() -> None:
    """Apply what the canvas has sent. Call it before anything is drawn from the project; again does no harm."""
    workspace, inbox = session.workspace(), _inbox()
    try:
        delivery = msgspec.convert(st.session_state.get(KEY, {}).get("delivery"), Delivery)
    except msgspec.ValidationError:
        return
    # After a restart the browser repeats its last delivery, which the restored copy may already hold.
    if delivery.token == workspace.token:
        with workspace.lock:
            workspace.history = inbox.take(delivery, workspace.history)


def ask_for_png() -> None:
    st.session_state["canvas_png"] = st.session_state.get("canvas_png", 0) + 1


def show_canvas(file_stem: str) -> None:
    workspace, inbox = session.workspace(), _inbox()
    with workspace.lock:
        history, receipt = workspace.history, {"client": inbox.client, "number": inbox.acknowledged}
        remarks = list(inbox.remarks)
    project = history.present
    data = {
        "ready": browser_copy.has_answered(),
        "token": workspace.token,
        "receipt": receipt,
        "remarks": remarks,
        "scene": msgspec.json.encode(scene_of(project)).decode(),
        "warnings": [[ref_of(part), doubt.message] for doubt in open_doubts(project) for part in doubt.parts],
        "openings": history.openings,
        "depth": history.depth,
        "canUndo": bool(history.past),
        "canRedo": bool(history.future),
        "canPaste": bool(inbox.copied.positions),
        "png": {"requests": st.session_state.get("canvas_png", 0), "fileName": f"{file_stem}.png"},
    }
    mount(SCRIPT, key=KEY, data=data, css=STYLES, on_delivery_change=take_gestures)


def _inbox() -> Inbox:
    return st.session_state.setdefault("canvas_inbox", Inbox())
