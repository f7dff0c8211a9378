"""Bringing a file in: a clean one opens at once, and any other is shown with its questions."""

from typing import NamedTuple

import streamlit as st

from asalbp.domain.sgraph import SGraph
from asalbp.files.sheets.sources import Source
from asalbp.ui.importer.draft import Draft
from asalbp.ui.importer.findings import show_findings
from asalbp.ui.importer.grid import show_grids
from asalbp.ui.importer.settings import show_settings
from asalbp.ui.shared import session
from asalbp.ui.shared.text import plain

_LAST_IMPORT = "last_import"
_PASTED = "Pasted table"
_FORMATS = (
    "CSV or text, .xlsx, .xls, .ods, a project file, .IN2 or .alb. If the arcs are in a second file, choose both."
)


class _Import(NamedTuple):
    graph: SGraph
    summary: str
    warnings: list[str]


def import_panel(key: str) -> bool:
    """The upload, the preview and the questions. True on the run that opened a graph."""
    _take_intake(key)
    _show_intake(key)
    return import_preview(key)


def start_import(key: str, text: str) -> None:
    """Hand pasted text to `import_preview(key)`. It replaces the open product only once the user presses Import."""
    _start(key, [_pasted(text)], reviewed=True)


def import_preview(key: str) -> bool:
    """The preview and the questions of the import under way, if there is one. True on the run that opened a graph."""
    draft: Draft | None = st.session_state.get(f"{key}_draft")
    if draft is None:
        return False
    if draft.opened:
        if draft.sources and _last_import():
            label = f"Change how {plain(draft.name)} was read"
            st.button(label, key=f"{key}_review", icon=":material/tune:", type="tertiary", on_click=draft.review)
        return False
    with st.spinner("Reading…"):
        opens_at_once = draft.is_clean and not draft.reviewed
    if not (opens_at_once or _show_preview(key, draft)):
        return False
    _open(draft)
    return True


def show_import_summary() -> None:
    """What was read, for as long as that graph is the open one."""
    if last := _last_import():
        st.caption(f":material/check_circle: {plain(last.summary)}")
        if last.warnings:
            with st.expander(f"Notes on reading the file ({len(last.warnings)})", type="compact"):
                st.markdown("\n".join(f"- {plain(warning)}" for warning in last.warnings[:50]))


def _last_import() -> _Import | None:
    last: _Import | None = st.session_state.get(_LAST_IMPORT)
    return last if last and last.graph is session.graph() else None


def _pasted(text: str) -> Source:
    return Source(_PASTED, text.encode(errors="replace"))


def _start(key: str, sources: list[Source], *, reviewed: bool = False) -> None:
    turn = st.session_state.get(f"{key}_turn", 0)
    st.session_state[f"{key}_draft"] = Draft(sources, revision=1000 * turn, reviewed=reviewed)
    st.session_state[f"{key}_turn"] = turn + 1


def _intake_keys(key: str) -> tuple[str, str]:
    """The widgets are replaced after each use, so that the next file takes the place of this one."""
    turn = st.session_state.get(f"{key}_turn", 0)
    return f"{key}_upload_{turn}", f"{key}_paste_{turn}"


def _take_intake(key: str) -> None:
    """On every run, and not in a callback: Streamlit does not call one again if a newer run cuts it short."""
    upload, paste = _intake_keys(key)
    if files := st.session_state.get(upload):
        _start(key, [Source(file.name, file.getvalue()) for file in files])
    elif (text := st.session_state.get(paste, "")).strip():
        _start(key, [_pasted(text)])


def _show_intake(key: str) -> None:
    upload, paste = _intake_keys(key)
    left, right = st.columns([3, 1], vertical_alignment="bottom")
    left.file_uploader("Task table or project file", key=upload, accept_multiple_files=True, help=_FORMATS)
    with (
        right.popover("Paste a table", icon=":material/content_paste:", width="stretch", key=f"{paste}_popover"),
        st.form(f"{paste}_form", border=False, width=460),
    ):
        example = "Task\tTime\tPredecessors\nA\t12\nB\t30\tA"
        st.text_area("Cells copied from a spreadsheet or a document", key=paste, height=200, placeholder=example)
        st.form_submit_button("Read the table", type="primary")


def _show_preview(key: str, draft: Draft) -> bool:
    """True once the user has accepted the reading."""
    reading, prefix = draft.reading, f"{key}_{draft.revision}"
    with st.container(border=True, key=f"{key}_preview"):
        with st.container(horizontal=True, vertical_alignment="center"):
            st.markdown(f"**{plain(draft.name)}**", width="content" if reading.project else "stretch")
            if reading.project:
                st.success(plain(reading.summary()), icon=":material/check_circle:")
            if len(draft.history) > 1:
                st.button("Undo", key=f"{key}_undo", icon=":material/undo:", on_click=draft.undo)
            st.button("Cancel", key=f"{key}_cancel", on_click=st.session_state.pop, args=(f"{key}_draft", None))
            accepted = st.button("Import", key=f"{key}_open", type="primary", disabled=reading.project is None)
        show_findings(draft, prefix)
        show_settings(draft, prefix)
        show_grids(reading)
    return accepted and reading.project is not None


def _open(draft: Draft) -> None:
    reading = draft.reading
    assert reading.project is not None
    session.open_project(reading.project, "changed" if draft.sources[0].name == _PASTED else "filed")
    warnings = [str(warning) for warning in reading.findings.warnings]
    st.session_state[_LAST_IMPORT] = _Import(session.graph(), f"Read {draft.name}: {reading.summary()}.", warnings)
    if reading.table is None:
        draft.sources = []
    draft.close()
