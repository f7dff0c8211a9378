"""The guessed sheet, header and columns, each of which can be changed."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import streamlit as st

from asalbp.files.columns.roles import Columns
from asalbp.files.options import NONE, ROLE_NAMES
from asalbp.files.sheets.decoding import LATIN_PAGES, OTHER_PAGES
from asalbp.files.sheets.delimited import SEPARATORS
from asalbp.files.sheets.grid import letter
from asalbp.files.sheets.sources import Source
from asalbp.files.tables.table import Table
from asalbp.ui.importer.draft import EXTRA_ROLES, Draft
from asalbp.ui.shared.text import plain

_WIDTH = 150
_MOST_CHOICES = 200
_MOST_OTHER_COLUMNS = 42
_OTHERS_WIDTH = 545
_ABOUT_ROLES = (
    "A column counts only once it has a role. Tasks of two *station types* never share a station. "
    "A *measure*, such as shelf space, adds up at each station, and can be limited on Balance."
)
_AUTOMATIC = {None: "automatic"}


def show_settings(draft: Draft, prefix: str) -> None:
    reading = draft.reading
    if (table := reading.table) is None:
        return
    with st.container(horizontal=True, vertical_alignment="bottom"):
        if len(reading.sheets) > 1:
            sheets = {sheet.name: sheet.name + " (hidden)" * sheet.hidden for sheet in reading.sheets}
            _select_option(draft, prefix, "Sheet", "sheet", sheets, table.sheet.name)
        rows = {0: "none"} | {
            row: f"row {row}" for row in (*list(table.sheet.rows)[:_MOST_CHOICES], table.header_row) if row
        }
        _select_option(draft, prefix, "Header", "header_row", rows, table.header_row, width=100)
        for role in ("task", "time", "predecessors"):
            _select_column(draft, prefix, table, role)
        _show_other_columns(draft, prefix, table)
        with st.popover("More", icon=":material/tune:", key=f"{prefix}_more"), st.container(horizontal=True, width=500):
            for role in ("successors", "name", "subassembly", "route"):
                _select_column(draft, prefix, table, role)
            _show_rarer_settings(draft, prefix, table)
        if len(draft.sources) == 1 and reading.project and not reading.project.graph.arcs:
            key = f"{prefix}_arcs"
            st.file_uploader("File with the arcs", key=key, on_change=_take_arcs, args=(draft, key))


def _show_other_columns(draft: Draft, prefix: str, table: Table) -> None:
    """A role for each column that has none, or that has one of a plant's. A plain table has no such column."""
    columns = draft.reading.columns
    roles = {column: role for role in EXTRA_ROLES for column in columns.of(role)} if columns else {}
    if not (others := sorted({*draft.reading.unused_columns[:_MOST_OTHER_COLUMNS], *roles})):
        return
    choices = {None: "not used"} | {role: ROLE_NAMES[role] for role in EXTRA_ROLES}
    # Its key outlasts an answer, so that it stays open while one column after another is given its role.
    with st.popover("Other columns", icon=":material/view_column:", key=f"{prefix.rpartition('_')[0]}_others"):
        st.caption(_ABOUT_ROLES, width=_OTHERS_WIDTH)
        with st.container(horizontal=True, width=_OTHERS_WIDTH):
            for column in others:
                label, on_choice = plain(_column_label(table, column)), partial(draft.assign, column)
                _select(f"{prefix}_role_{column}", label, choices, roles.get(column), on_choice, width=170)


def _column_label(table: Table, column: int) -> str:
    return f"{letter(column)}  {table.headings[column][:40]}".strip()


def _take_arcs(draft: Draft, key: str) -> None:
    if file := st.session_state[key]:
        draft.add_arcs(Source(file.name, file.getvalue()))


def _select_column(draft: Draft, prefix: str, table: Table, role: str) -> None:
    columns = draft.reading.columns or Columns()
    chosen = columns.of(role)
    value: Any = chosen[0] + 1 if chosen else NONE
    choices: dict[Any, str] = {NONE: "count the rows" if role == "task" else "none"}
    if role == "time":
        several = "product models" if columns.model else "parts"
        choices = {} if chosen or not columns.times else {NONE: f"{len(columns.times)} {several}"}
    elif role == "task" and not chosen and columns.count_from is None:
        value = None
    for column in sorted({*range(min(len(table.headings), _MOST_CHOICES)), *chosen}):
        choices[column + 1] = _column_label(table, column)
    _select_option(draft, prefix, role.capitalize(), f"{role}_column", choices, value)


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
        _select_option(draft, prefix, label, option, {**_AUTOMATIC, **choices}, getattr(draft.options, option))


def _select_option(
    draft: Draft, prefix: str, label: str, option: str, choices: Mapping[Any, str], value: Any, width: int = _WIDTH
) -> None:
    _select(f"{prefix}_{option}", label, choices, value, partial(draft.answer, option), width)


def _select(
    key: str, label: str, choices: Mapping[Any, str], value: Any, on_choice: Callable[[Any], None], width: int
) -> None:
    values = list(choices)
    st.selectbox(
        label,
        range(len(values)),
        index=values.index(value) if value in choices else None,
        format_func=lambda index: choices[values[index]],
        placeholder="Choose",
        key=key,
        width=width,
        on_change=lambda: on_choice(None if (index := st.session_state[key]) is None else values[index]),
    )
