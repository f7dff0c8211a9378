"""The raw table as the file has it, with the header, the skipped rows and the doubtful cells marked."""

import pandas as pd
import streamlit as st

from asalbp.files.options import ROLE_NAMES
from asalbp.files.reading import Reading
from asalbp.files.sheets.grid import Sheet, letter
from asalbp.ui.shared.text import plain

_FIRST_ROWS = 100
_MARKED_CELLS = 100
_COLUMNS = 30
_ROW_HEIGHT = 28
# Translucent, so that they suit both themes.
_MARKS = {
    "warning": "background-color: rgba(240, 170, 30, 0.35)",
    "question": "background-color: rgba(50, 130, 230, 0.25)",
    "fault": "background-color: rgba(230, 60, 60, 0.35)",
}
_HEADER = "background-color: rgba(128, 140, 155, 0.22); font-weight: bold"
_SKIPPED = "color: rgba(128, 140, 155, 0.85)"


def show_grids(reading: Reading) -> None:
    if reading.table is None:
        return
    _show_grid(reading.table.sheet, reading, is_main=True)
    for sheet in reading.sheets:
        if reading.arc_table and sheet.name == reading.arc_table.sheet.name:
            st.caption(f"Arcs, from {plain(sheet.name)}")
            _show_grid(sheet, reading, is_main=False)


def _show_grid(sheet: Sheet, reading: Reading, *, is_main: bool) -> None:
    findings = [*reading.findings.obstacles, *reading.findings.warnings]
    marks = [(f.place, f.kind) for f in findings if f.place and f.place.sheet == sheet.label][:_MARKED_CELLS]
    skipped = set(reading.skipped if is_main else ())
    wanted = {*list(sheet.rows)[:_FIRST_ROWS], *(place.row for place, _ in marks), *sorted(skipped)[-20:]}
    rows = sorted(wanted & sheet.rows.keys())
    width = max((len(sheet.rows[row]) for row in rows), default=0)
    columns = sorted({*range(min(width, _COLUMNS)), *(place.column or 0 for place, _ in marks)})
    cells = pd.DataFrame(
        [[sheet.cell(row, column)[:200] for column in columns] for row in rows], rows, columns, dtype=str
    )
    styles = pd.DataFrame("", rows, columns)
    roles: dict[int, str] = {}
    if is_main and reading.table and reading.columns:
        roles = {c: name for role, name in (ROLE_NAMES | {"unit": "unit"}).items() for c in reading.columns.of(role)}
        if not reading.columns.times:
            roles |= dict.fromkeys(reading.columns.possible_times, "time?")
            for column in set(reading.columns.possible_times) & set(columns):
                styles.loc[styles.index > reading.table.header_row, column] = _MARKS["question"]
        styles.loc[styles.index.isin(skipped), :] = _SKIPPED
        styles.loc[:, styles.columns.isin(reading.unused_columns)] = _SKIPPED
        styles.loc[styles.index == reading.table.header_row, :] = _HEADER
    for place, kind in reversed(marks):
        styles.loc[styles.index == place.row, columns if place.column is None else [place.column]] = _MARKS[kind]
    cells.columns = styles.columns = [f"{letter(c)} · {roles[c]}" if c in roles else letter(c) for c in columns]
    height = 38 + _ROW_HEIGHT * min(len(rows), 13)
    st.dataframe(cells.style.apply(lambda _: styles, axis=None), height=height, row_height=_ROW_HEIGHT)
    grey = [noun for noun, there in (("rows", skipped), ("columns", is_main and reading.unused_columns)) if there]
    notes = [f"Grey {' and '.join(grey)} are not used."] if grey else []
    if len(rows) < len(sheet.rows):
        notes.append(f"{len(rows):,} of {len(sheet.rows):,} rows are shown.")
    if notes:
        st.caption(" ".join(notes))
