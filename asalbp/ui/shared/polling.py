"""Fragments that poll, and go on polling on an overloaded server."""

import time
from collections.abc import Callable
from contextlib import suppress

import streamlit as st


def poll(draw: Callable[[], object], is_outdated: Callable[[float], bool], seconds: float) -> None:
    """Draw a fragment now and every so many seconds, and rerun the page once it is outdated.

    `is_outdated` is asked at each poll, never in the page's own run, and gets the time since the first poll.
    """
    st.fragment(_polling, run_every=seconds)(draw, is_outdated, seconds, [])


def _polling(
    draw: Callable[[], object], is_outdated: Callable[[float], bool], seconds: float, runs: list[float]
) -> None:
    """`runs` outlives the call: it gets the time of the page's own run, and then that of the first poll."""
    if len(runs) < 2:
        runs.append(time.monotonic())
    if len(runs) == 2:
        _renew_timer(seconds)
        if is_outdated(time.monotonic() - runs[1]):
            st.rerun()
    draw()


def _renew_timer(seconds: float) -> None:
    """Ask the browser to keep polling. This uses Streamlit's internals; without them only an overload can tell.

    The browser drops its timers when a page starts to run, and gets them back in the course of that run. A late poll
    can make Streamlit discard the rest of the run's messages, which would leave the page waiting until the next click.
    """
    with suppress(ImportError, AttributeError, TypeError):
        from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
        from streamlit.runtime.scriptrunner import get_script_run_ctx

        if context := get_script_run_ctx():
            for fragment_id in context.fragment_ids_this_run or ():
                message = ForwardMsg()
                message.auto_rerun.interval = seconds
                message.auto_rerun.fragment_id = fragment_id
                context.enqueue(message)


def connection_check() -> Callable[[], bool]:
    """A test of whether this visitor is connected, which any thread may call.

    It uses Streamlit's internals too. Without them a visitor always counts as connected, and a solve that nobody
    waits for runs to its time limit.
    """
    with suppress(ImportError, AttributeError, TypeError):
        from streamlit import runtime
        from streamlit.runtime.scriptrunner import get_script_run_ctx

        if (context := get_script_run_ctx()) and runtime.exists():
            is_active, session = runtime.get_instance().is_active_session, context.session_id
            is_active(session)  # so that a changed signature fails here, and not in the scheduler
            return lambda: is_active(session)
    return lambda: True
