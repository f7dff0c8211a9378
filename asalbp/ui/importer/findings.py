"""A file's questions, faults and warnings, each with the buttons that settle it."""

import streamlit as st

from asalbp.files.findings import Finding
from asalbp.files.reading import Reading
from asalbp.ui.importer.draft import Draft
from asalbp.ui.shared.text import plain

_WITH_CONTROLS = 5
_LISTED = 300
_LINE_LENGTH = 150  # in characters, with the buttons
_ICONS = {
    "account": ":gray[:material/info:]",
    "question": ":blue[:material/help:]",
    "fault": ":red[:material/error:]",
    "warning": ":orange[:material/warning:]",
}


def show_findings(draft: Draft, prefix: str) -> None:
    findings = draft.reading.findings
    obstacles = findings.obstacles
    if faults := sum(finding.kind == "fault" for finding in obstacles):
        count = "a fault" if faults == 1 else f"{faults:,} faults"
        st.error(f"The file has {count}, so it was not opened.", icon=":material/error:")
    accounts = [finding for finding in findings.warnings if finding.kind == "account"]
    everything = obstacles + [finding for finding in findings.warnings if finding.kind != "account"]
    if everything or accounts:
        with st.container(gap="xsmall"):
            for number, finding in enumerate(everything[:_WITH_CONTROLS] + accounts):
                _show_finding(finding, draft, f"{prefix}_finding_{number}")
    if rest := everything[_WITH_CONTROLS:]:
        with st.expander(f"{len(rest):,} more", type="compact"):
            st.markdown("  \n".join(map(_line, rest[:_LISTED])))


def _line(finding: Finding) -> str:
    text = str(finding)[:600]
    start = text if finding.place and finding.place.sheet else text[0].upper() + text[1:]
    return f"{_ICONS[finding.kind]} {plain(start + ('' if text.endswith('?') else '.'))}"


def _show_finding(finding: Finding, draft: Draft, key: str) -> None:
    has_own_line = (
        not finding.place and len(finding.message) + sum(len(c.label) + 8 for c in finding.choices) > _LINE_LENGTH
    )
    if has_own_line:
        st.markdown(_line(finding))
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        if not has_own_line:
            st.markdown(_line(finding), width="stretch" if finding.place else "content")
        # Of a long row of answers, the last ones take several columns together.
        for number, choice in enumerate((*finding.choices[:11], *finding.choices[11:][-1:])):
            st.button(
                plain(choice.label[:60]),
                key=f"{key}_{number}",
                type="primary" if finding.kind == "question" else "secondary",
                icon=":material/add:" if finding.kind == "account" and choice.option != "sheet" else None,
                on_click=draft.answer,
                args=(choice.option, choice.value),
            )
        place = finding.place
        if place and place.column is not None and draft.reading.table and finding.kind in ("fault", "question"):
            st.text_input(
                f"Correct cell {plain(place.address)}",
                _cell_text(draft.reading, finding),
                key=key,
                width=170,
                icon=":material/edit:",
                label_visibility="collapsed",
                placeholder="Correct the cell",
                on_change=lambda: draft.answer("cells", {place.address: st.session_state[key]}),
            )


def _cell_text(reading: Reading, finding: Finding) -> str:
    assert reading.table and finding.place
    label, row, column = finding.place
    sheet = next(sheet for sheet in (reading.table.sheet, *reading.sheets) if sheet.label == label)
    return sheet.cell(row, column or 0).replace("\n", ";")
