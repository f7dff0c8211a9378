"""The process in which models are built and solved. It answers one request after another, and ends with its parent."""

import contextlib
import os
import queue
import tempfile
import threading
import time
from typing import IO

import psutil

from asalbp.engines.milp import solvers
from asalbp.engines.milp.messages import Finished, Request, receive, send
from asalbp.errors import InputError
from asalbp.processes import kill_family, take_pipes


def serve() -> None:
    incoming, answers = take_pipes()
    os.chdir(tempfile.gettempdir())  # the parent's folder may be gone before we are
    requests: queue.SimpleQueue[Request | None] = queue.SimpleQueue()  # None only asks whether we are ready

    def listen() -> None:
        try:
            receive(incoming, requests)
        finally:
            kill_family(psutil.Process())

    threading.Thread(target=listen, daemon=True).start()
    while True:
        request = requests.get()
        send(answers, _answer(request, answers) if request else Finished())


def _answer(request: Request, answers: IO[bytes]) -> Finished:
    deadline = time.monotonic() + request.seconds
    try:
        model = request.build(request.problem, request.scope)
        seconds = max(0.0, deadline - time.monotonic())
        with contextlib.chdir(request.folder):
            return Finished(solvers.solve(model, request.solver, seconds, lambda found: send(answers, found)))
    except InputError as refusal:
        return Finished(refusal=refusal)
    except Exception as error:  # each solver has error classes of its own
        return Finished(failure=str(error) or type(error).__name__)


if __name__ == "__main__":
    serve()
