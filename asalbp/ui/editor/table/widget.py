"""The table as a Streamlit widget."""

import pandas as pd
import streamlit as st
from pandas.io.formats.style import Styler

from asalbp.errors import InputError
from asalbp.ui.editor.table.rows import Row
from asalbp.ui.editor.table.sheet import Sheet
from asalbp.ui.shared import session
from asalbp.ui.shared.text import plain
from asalbp.views.palette import LIMIT_COLOUR
from asalbp.views.wording import counted, with_unit

MOST_FAULTS_LISTED = 10
HEIGHT = 385


def take_rows() -> None:
    """Apply the table's edits. Call it before anything is drawn from the project; again does no harm."""
    workspace, sheet = session.workspace(), _sheet()
    revision, differences = sheet.revision, st.session_state.get(_key(sheet))
    try:
        with workspace.lock:
            if differences and sheet.revision == revision and sheet.graph == workspace.history.present.graph:
                workspace.history = workspace.history.record(sheet.take(workspace.history.present, differences))
    except InputError as error:  # Past the size limits, no single row is at fault.
        st.session_state["table_refusal"] = str(error)


def show_table() -> None:
    sheet, graph = _sheet(), session.graph()
    # Streamlit forgets the table's edits while another page is shown.
    if sheet.graph != graph or _key(sheet) not in st.session_state:
        sheet.start_from(graph)
    text = st.column_config.TextColumn
    st.data_editor(
        _marked(sheet),
        key=_key(sheet),
        on_change=take_rows,
        num_rows="dynamic",
        height=HEIGHT,
        hide_index=True,
        placeholder="",
        column_order=[*Row._fields, "row"],
        column_config={
            "task": text("Task", width=70),
            "time": text(with_unit("Time", graph.unit), width=90, alignment="right"),
            "predecessors": text("Predecessors", help="Such as `4; 7`. `7@Belt` is task 7 in route Belt alone."),
            "subassembly": text("Subassembly"),
            "route": text("Route"),
            "name": text("Name"),
            "row": text("Row", width=210, disabled=True),
        },
    )
    if refusal := st.session_state.pop("table_refusal", ""):
        st.error(f"The table's last edit is not in the graph: {plain(refusal)}.")
    _list_faults(sheet)


def _sheet() -> Sheet:
    """A new one for each project that is opened."""
    openings = session.workspace().openings
    owner, sheet = st.session_state.get("table_sheet", (None, Sheet()))
    if owner != openings:
        sheet = Sheet(revision=sheet.revision + 1)
        st.session_state["table_sheet"] = (openings, sheet)
    return sheet


def _key(sheet: Sheet) -> str:
    return f"table_{sheet.revision}"


def _marked(sheet: Sheet) -> pd.DataFrame | Styler:
    """Marks are styles, which can change without the table starting afresh."""
    frame = pd.DataFrame(sheet.base, columns=list(Row._fields), dtype=object)
    frame["row"] = [str(number + 1) for number in frame.index]
    faults = sheet.faults
    faulty = pd.IndexSlice[[number for number in faults if number < len(frame)], ["row"]]
    if not faulty[0]:
        return frame
    style = frame.style.format(lambda row: f"{row} ⚠ {faults[int(str(row)) - 1].fault}", subset=faulty)
    return style.set_properties(subset=faulty, **{"background-color": LIMIT_COLOUR, "color": "#ffffff"})


def _list_faults(sheet: Sheet) -> None:
    if not (faults := sheet.faults):
        return
    lines = [
        f"- **Row {number + 1}**"
        + (f", task {plain(entry.row.task)}" if entry.row.task else "")
        + f": {plain(entry.fault)}"
        for number, entry in list(faults.items())[:MOST_FAULTS_LISTED]
    ]
    heading = f"{counted(len(faults), 'row')} to correct. The graph leaves out the faulty cells until then."
    st.warning("\n".join([heading, *lines]), icon=":material/edit_note:")
