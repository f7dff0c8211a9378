"""Fragments that poll, and go on polling on an overloaded server."""

from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.runtime.scriptrunner import get_script_run_ctx


def answer_poll(seconds: float) -> bool:
    """Whether this run is a poll, not the page's own run. If so, ask the browser to keep polling.

    The browser drops its timers when a page starts to run, and gets them back in the course of that run. A late poll
    can make Streamlit discard the rest of the run's messages, which would leave the page waiting for ever.
    """
    context = get_script_run_ctx()
    if context is None or not context.fragment_ids_this_run:
        return False
    for fragment_id in context.fragment_ids_this_run:
        message = ForwardMsg()
        message.auto_rerun.interval = seconds
        message.auto_rerun.fragment_id = fragment_id
        context.enqueue(message)
    return True
