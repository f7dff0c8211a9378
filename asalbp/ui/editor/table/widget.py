"""The table as a Streamlit component."""

from collections.abc import Collection
from pathlib import Path

import msgspec
import streamlit as st

from asalbp.ui.editor.table.columns import OPTIONAL, all_columns
from asalbp.ui.editor.table.inbox import TableInbox
from asalbp.ui.editor.table.sheet import Sheet
from asalbp.ui.importer.dialog import import_preview, start_import
from asalbp.ui.shared import session
from asalbp.ui.shared.component import mount
from asalbp.ui.storage import browser_copy

SCRIPT = Path(__file__).with_name("table.js")
STYLES = SCRIPT.with_suffix(".css").read_text(encoding="utf-8")
KEY = "table"


def take_rows() -> None:
    """Apply what the table has sent. Call it before anything is drawn from the project; again does no harm."""
    inbox, workspace = _inbox(), session.workspace()
    inbox.take_from(KEY)
    with workspace.lock:
        workspace.history = inbox.caught_up(workspace.history)


def used_columns() -> set[str]:
    cells = _inbox().sheet.cells
    return {key for key in OPTIONAL if any(cells[key])}


def open_columns() -> set[str]:
    """The optional columns in view. One that was used stays when it is emptied, until another project is opened."""
    openings = session.workspace().openings
    owner, keys = st.session_state.get("table_columns", (None, set()))
    keys = used_columns() | (keys if owner == openings else set())
    st.session_state["table_columns"] = openings, keys
    return keys


def show_table() -> None:
    inbox = _inbox()
    with st.container():
        if inbox.to_import:
            start_import(KEY, inbox.to_import)
            inbox.to_import = ""
        if import_preview(KEY):
            st.rerun()
    # The receipt first: rows that are newer than it are harmless, and older ones would flicker.
    _, receipt = inbox.answer()
    data = {"ready": browser_copy.has_answered(), "sheet": _encoded(inbox.sheet, open_columns()), **receipt}
    mount(SCRIPT, key=KEY, data=data, css=STYLES, on_delivery_change=take_rows)


def _inbox() -> TableInbox:
    if "table_inbox" not in st.session_state:
        st.session_state["table_inbox"] = TableInbox()
    return st.session_state["table_inbox"]


def _encoded(sheet: Sheet, optional: Collection[str]) -> str:
    """As text, so that the grid sees at a glance when nothing has changed."""
    columns = [
        {
            "key": key,
            "title": column.title,
            "hint": column.hint,
            "isNumber": column.is_number,
            "cells": sheet.cells[key],
        }
        for key, column in all_columns(sheet.graph, sheet.graph.unit).items()
        if key in optional or key not in OPTIONAL
    ]
    faults = {row.id: row.faults for row in sheet.rows if row.faults}
    return msgspec.json.encode({"columns": columns, "ids": [row.id for row in sheet.rows], "faults": faults}).decode()
