"""Solving from a page: the work goes to the server's workers, and the page follows it without ever blocking."""

import threading
from collections.abc import Callable
from functools import partial
from typing import Any

import streamlit as st

from asalbp.domain.question import Question
from asalbp.errors import InputError
from asalbp.ui.shared.polling import connection_check, poll
from asalbp.ui.shared.text import plain
from asalbp.workers.caps import Caps
from asalbp.workers.job import Job
from asalbp.workers.visitor import Service, Visitor, awaits_search

__all__ = ["Job", "caps", "follow", "start_background_work", "submit"]

QUICK_SECONDS = 0.3  # an answer within this time is drawn with no progress bar before it
POLL_SECONDS = 0.3
REDRAW_SECONDS = 0.8

# Not in st.cache_resource: any visitor can clear that, and each clearing would start more workers.
_services: list[Service] = []
_starting = threading.Lock()


def start_background_work() -> None:
    """Start the worker processes and the compile, once for the server."""
    _service()


def caps() -> Caps:
    return _service().caps


def submit(slot: str, function: Callable[..., object], question: Question, **arguments: Any) -> Job:
    """Run `function(question, **arguments, on_progress=..., should_stop=...)` in a worker process.

    Call it on every run: the same call gives the same job. Another call in the same slot stops the one before.
    """
    return _visitor().submit(slot, function, question, **arguments)


def follow(job: Job, render: Callable[[Any], object], key: str, wait: float = QUICK_SECONDS) -> None:
    """Give a new job `wait` seconds to finish, say how it is going, and below that render its latest value, if any.

    Only the progress bar polls. It reruns the page when there is something new to draw, so `render` is ordinary
    page code: its widgets work as anywhere else.
    """
    finished = job.wait(wait - job.age)
    latest = job.latest
    with st.container():  # always there, so that what is rendered keeps its place in the page
        if not finished:
            poll(partial(_progress, job, key), partial(_has_news, job, latest), POLL_SECONDS)
        elif job.state != "done":
            _ending(job, key)
        elif awaits_search(job) and (not _service().compiler.is_over() or _visitor().can_improve(job)):
            poll(_provisional_note, lambda _: _service().compiler.is_over(), POLL_SECONDS)
    if latest is not None:
        render(latest)


def _has_news(job: Job, drawn: object, seconds_polled: float) -> bool:
    is_due = drawn is None or seconds_polled + POLL_SECONDS >= REDRAW_SECONDS
    return job.finished or (job.latest is not drawn and is_due)


def _progress(job: Job, key: str) -> None:
    with st.container(horizontal=True, vertical_alignment="center"):
        st.progress(job.fraction, _activity(job), width="stretch")
        st.button("Stop", key=f"{key}_stop", icon=":material/stop_circle:", on_click=_stop, args=(job,))


def _activity(job: Job) -> str:
    if job.state == "running":
        limit = f" of at most {job.time_limit:g} s" if job.time_limit and not job.provisional else ""
        return f"Solving: {job.seconds:.0f} s{limit}"
    if not job.can_start():
        return "Waiting for the search engine, which is being compiled for its first use"
    return "Waiting for a free solver" + ("" if job.latest is None else " to improve on this first answer")


def _stop(job: Job) -> None:
    job.stop()
    job.wait(1)


def _ending(job: Job, key: str) -> None:
    so_far = "" if job.latest is None else "This is the best found so far."
    with st.container(horizontal=True, vertical_alignment="center"):
        if job.state == "failed":
            st.error(f"{plain(job.message[:1].upper() + job.message[1:])}\n\n{so_far}", icon=":material/error:")
        else:
            st.caption(f"Stopped. {so_far}", width="stretch")
        st.button("Solve again", key=f"{key}_again", icon=":material/refresh:", on_click=job.discard)


def _provisional_note() -> None:
    st.caption(":material/hourglass_top: A first answer. The search engine takes over once it is compiled.")


def _service() -> Service:
    with _starting:
        if not _services:
            try:
                _services.append(Service.start())
            except InputError as error:
                st.error(f"The server is set up wrongly: {plain(str(error))}")
                st.stop()
        return _services[0]


def _visitor() -> Visitor:
    if "jobs_visitor" not in st.session_state:
        st.session_state["jobs_visitor"] = Visitor(_service(), connection_check())
    return st.session_state["jobs_visitor"]
