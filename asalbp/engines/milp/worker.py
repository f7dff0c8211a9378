"""The process in which models are built and solved. It answers one request after another, and ends with its parent."""

import contextlib
import os
import queue
import tempfile
import time

from asalbp.engines.milp import solvers
from asalbp.engines.milp.messages import Finished, Request
from asalbp.errors import InputError
from asalbp.processes import Parent


def serve() -> None:
    requests: queue.SimpleQueue[Request | None] = queue.SimpleQueue()  # None only asks whether we are ready
    parent = Parent(requests.put)
    os.chdir(tempfile.gettempdir())  # the parent's folder may be gone before we are
    while True:
        request = requests.get()
        parent.send(_answer(request, parent) if request else Finished())


def _answer(request: Request, parent: Parent) -> Finished:
    deadline = time.monotonic() + request.seconds
    try:
        model = request.build(request.problem, request.scope)
        seconds = max(0.0, deadline - time.monotonic())
        with contextlib.chdir(request.folder):
            return Finished(solvers.solve(model, request.solver, seconds, parent.send))
    except InputError as refusal:
        return Finished(refusal=refusal)
    except Exception as error:  # each solver has error classes of its own
        return Finished(failure=str(error) or type(error).__name__)


if __name__ == "__main__":
    serve()
