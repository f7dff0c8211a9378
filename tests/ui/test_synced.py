import pytest
import streamlit as st

from asalbp.ui.shared.synced import synced


@pytest.fixture(autouse=True)
def plain_state(monkeypatch):
    monkeypatch.setattr(st, "session_state", {})


def send(widget, value):
    st.session_state[widget["key"]] = value
    widget["on_change"]()


def test_a_widget_keeps_its_key_and_so_its_focus_through_its_own_changes():
    entered = []
    widget = synced("field", 80, entered.append)
    send(widget, 81)
    assert entered == [81]
    assert synced("field", 81, entered.append)["key"] == widget["key"]


def test_a_lagging_browser_does_not_undo_a_change_made_elsewhere():
    entered = []
    old = synced("slider", 80, entered.append)
    assert synced("slider", 81, entered.append)["key"] != old["key"]
    send(old, 80)
    assert entered == []
    send(old, 90)  # the user did move it, just before it was replaced
    assert entered == [90]
