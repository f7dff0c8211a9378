"""The process in which models are built and solved. It answers one request after another, and ends with its parent."""

import contextlib
import os
import pickle
import queue
import signal
import sys
import threading
import time
from typing import Any, BinaryIO, NamedTuple

import psutil

from asalbp.engines.milp import solvers
from asalbp.engines.milp.model import Builder
from asalbp.engines.milp.scope import Scope
from asalbp.engines.problem import Problem
from asalbp.errors import InputError


class Request(NamedTuple):
    build: Builder
    problem: Problem
    scope: Scope
    solver: str
    seconds: float
    folder: str  # for the files that some solvers leave


class Finished(NamedTuple):
    """The last answer to a request; before it come lines and bounds."""

    solved: bool = False
    refusal: InputError | None = None
    failure: str = ""


def send(stream: BinaryIO, message: object) -> None:
    stream.write(pickle.dumps(message))
    stream.flush()


def receive(stream: BinaryIO, messages: "queue.SimpleQueue[Any]") -> None:
    """Queue each message until the other side is gone."""
    with contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            messages.put(pickle.load(stream))


def kill_with_descendants(process: psutil.Process) -> None:
    with contextlib.suppress(psutil.Error):
        for each in (*process.children(recursive=True), process):
            with contextlib.suppress(psutil.Error):
                each.kill()


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    # Solvers print to standard output whatever they are told, so answers go through a copy of it.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    requests: queue.SimpleQueue[Request] = queue.SimpleQueue()

    def listen() -> None:
        try:
            receive(sys.stdin.buffer, requests)
        finally:
            kill_with_descendants(psutil.Process())

    threading.Thread(target=listen, daemon=True).start()
    while True:
        send(answers, _answer(requests.get(), answers))


def _answer(request: Request, answers: BinaryIO) -> Finished:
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
