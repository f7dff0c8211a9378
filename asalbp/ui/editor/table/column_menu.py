"""The one door to the table's optional columns."""

from collections.abc import Callable, Sequence
from functools import partial

import streamlit as st

from asalbp.errors import InputError
from asalbp.project import Project
from asalbp.project.edits import columns as edits
from asalbp.ui.editor.table.columns import OPTIONAL
from asalbp.ui.editor.table.widget import open_columns, used_columns
from asalbp.ui.shared import session
from asalbp.ui.shared.synced import synced
from asalbp.ui.shared.text import plain

_REFUSAL = "column_refusal"


def column_menu(project: Project) -> None:
    menu = st.popover("More columns", icon=":material/view_column:", key="column_menu", on_change="rerun")
    if not menu.open:
        return
    graph = project.graph
    with menu.container(horizontal=True, gap="medium", width=560):
        with st.container(gap="xsmall", width=210):
            st.markdown("**Restrictions and today's line**")
            _switches()
        with st.container(gap="xsmall"):
            st.markdown("**Product models**", help="A time for each model that the line builds")
            _names("model", graph.models, edits.rename_model, edits.remove_model)
            example = "Add a model" if graph.models else "Add models, such as Basic, Top"
            _adder("model", example, _add_models)
            st.markdown("**Measures**", help="Amounts that add up at a station, and can be limited on Balance")
            _names("measure", graph.measures, edits.rename_measure, edits.remove_measure)
            _adder("measure", "Add a measure, such as Shelf space", edits.add_measure)
    if refusal := st.session_state.pop(_REFUSAL, ""):
        menu.error(plain(refusal[0].upper() + refusal[1:]))


def _switches() -> None:
    def switch(key: str, is_on: bool) -> None:
        (open_columns().add if is_on else open_columns().discard)(key)

    shown, used = open_columns(), used_columns()
    for key, (title, hint) in OPTIONAL.items():
        tip = f"{hint}. Empty the column to hide it." if key in used else f"{hint}."
        binding = synced(f"column_{key}", key in shown, partial(switch, key))
        st.checkbox(title, key in shown, help=tip, disabled=key in used, **binding)


def _names(
    kind: str,
    names: Sequence[str],
    rename: Callable[[Project, str, str], Project],
    remove: Callable[[Project, str], Project],
) -> None:
    for place, name in enumerate(names):
        with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
            binding = synced(f"{kind}_name_{place}", name, partial(_edit, rename, name))
            st.text_input(f"Name of {kind} {place + 1}", name, label_visibility="collapsed", **binding)
            st.button(
                "Remove", key=f"remove_{kind} {name}", type="tertiary", on_click=partial(_edit, remove, name), width=60
            )


def _adder(kind: str, example: str, add: Callable[[Project, str], Project]) -> None:
    def take() -> None:
        if text := st.session_state.get(key, "").strip():
            _edit(add, text)
        if _REFUSAL not in st.session_state:
            st.session_state[f"{kind}s_added"] = turn + 1

    turn = st.session_state.get(f"{kind}s_added", 0)
    key = f"add_{kind}_{turn}"
    st.text_input(f"Add a {kind}", key=key, placeholder=example, label_visibility="collapsed", on_change=take)


def _add_models(project: Project, text: str) -> Project:
    names = [name for name in text.replace(";", ",").split(",") if name.strip()]
    if len(project.graph.models) + len(names) < 2:
        raise InputError("name at least two models, with a comma between them")
    return edits.add_models(project, *names)


def _edit(edit: Callable[..., Project], *names: str) -> None:
    try:
        session.edit(edit(session.project(), *names))
    except InputError as error:
        st.session_state[_REFUSAL] = str(error)
