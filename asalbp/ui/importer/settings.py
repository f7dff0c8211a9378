"""The guessed sheet, header and columns, each of which can be changed."""

from collections.abc import Mapping
from typing import Any

import streamlit as st

from asalbp.files.options import BASIC_ROLES, NONE
from asalbp.files.sheets.decoding import LATIN_PAGES, OTHER_PAGES
from asalbp.files.sheets.delimited import SEPARATORS
from asalbp.files.sheets.grid import letter
from asalbp.files.sheets.sources import Source
from asalbp.files.tables.table import Table
from asalbp.ui.importer.draft import Draft

_WIDTH = 150
_MOST_CHOICES = 200
_AUTOMATIC = {None: "automatic"}


def show_settings(draft: Draft, prefix: str) -> None:
    reading = draft.reading
    if (table := reading.table) is None:
        return
    with st.container(horizontal=True, vertical_alignment="bottom"):
        if len(reading.sheets) > 1:
            sheets = {sheet.name: sheet.name + " (hidden)" * sheet.hidden for sheet in reading.sheets}
            _select(draft, prefix, "Sheet", "sheet", sheets, table.sheet.name)
        rows = {0: "none"} | {
            row: f"row {row}" for row in (*list(table.sheet.rows)[:_MOST_CHOICES], table.header_row) if row
        }
        _select(draft, prefix, "Header", "header_row", rows, table.header_row, width=100)
        for role in BASIC_ROLES[:3]:
            _select_column(draft, prefix, table, role)
        with st.popover("More", icon=":material/tune:", key=f"{prefix}_more"), st.container(horizontal=True, width=500):
            for role in BASIC_ROLES[3:]:
                _select_column(draft, prefix, table, role)
            _show_rarer_settings(draft, prefix, table)
        if len(draft.sources) == 1 and reading.project and not reading.project.graph.arcs:
            key = f"{prefix}_arcs"
            st.file_uploader("File with the arcs", key=key, on_change=_take_arcs, args=(draft, key))


def _take_arcs(draft: Draft, key: str) -> None:
    if file := st.session_state[key]:
        draft.add_arcs(Source(file.name, file.getvalue()))


def _select_column(draft: Draft, prefix: str, table: Table, role: str) -> None:
    choices: dict[Any, str] = {} if role in ("task", "time") else {NONE: "none"}
    chosen = draft.reading.columns.of(role) if draft.reading.columns else []
    for column in sorted({*range(min(len(table.headings), _MOST_CHOICES)), *chosen}):
        choices[column + 1] = f"{letter(column)}  {table.headings[column][:40]}".strip()
    _select(draft, prefix, role.capitalize(), f"{role}_column", choices, chosen[0] + 1 if chosen else NONE)


def _show_rarer_settings(draft: Draft, prefix: str, table: Table) -> None:
    settings: list[tuple[str, str, Mapping[Any, str]]] = [
        ("Unit", "unit", {"s": "seconds", "min": "minutes", "h": "hours"}),
        ("Decimal sign", "decimal", {".": "point: 1.5", ",": "comma: 1,5"}),
        ("1:15 means", "clock", {"m:ss": "75 seconds", "h:mm": "75 minutes"}),
    ]
    if table.sheet.separator:
        encodings = ("utf-8", "utf-16", *LATIN_PAGES, *OTHER_PAGES)
        settings.append(("Encoding", "encoding", dict(zip(encodings, encodings, strict=True))))
        settings.append(("Separator", "separator", dict(zip(SEPARATORS, SEPARATORS, strict=True))))
    if others := [sheet.name for sheet in draft.reading.sheets if sheet.name != table.sheet.name]:
        settings.append(("Sheet with the arcs", "arcs_sheet", {name: name for name in (NONE, *others)}))
    for label, option, choices in settings:
        _select(draft, prefix, label, option, {**_AUTOMATIC, **choices}, getattr(draft.options, option))


def _select(
    draft: Draft, prefix: str, label: str, option: str, choices: Mapping[Any, str], value: Any, width: int = _WIDTH
) -> None:
    key, values = f"{prefix}_{option}", list(choices)
    st.selectbox(
        label,
        range(len(values)),
        index=values.index(value) if value in choices else None,
        format_func=lambda index: choices[values[index]],
        placeholder="Choose",
        key=key,
        width=width,
        on_change=lambda: draft.answer(option, None if (index := st.session_state[key]) is None else values[index]),
    )
