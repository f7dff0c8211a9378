from streamlit.runtime.scriptrunner import StopException
from streamlit.testing.v1 import AppTest

from asalbp.ui.importer import dialog


def panel():
    import streamlit as st

    from asalbp.ui.importer.dialog import import_panel
    from asalbp.ui.shared import session

    import_panel("start")
    st.text(len(session.graph().tasks))


def test_a_table_that_is_handed_in_outlives_a_run_that_is_cut_short(monkeypatch):
    def cut_short(*_, **__):
        raise StopException

    app = AppTest.from_function(panel, default_timeout=30).run()
    with monkeypatch.context() as patch:
        patch.setattr(dialog, "Draft", cut_short)
        app.text_area[0].set_value("task,time,predecessors\na,1,\nb,2,a\n")
        app.button[0].click()
        states = app._tree.get_widget_states()
        app.run()
    assert not app.text
    del states.widgets[[state.HasField("trigger_value") for state in states.widgets].index(True)]
    assert app._run(states).text[0].value == "2"  # a browser sends its widgets again, but not the press
