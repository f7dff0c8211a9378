"""What passes between an engine and its worker process."""

import contextlib
import pickle
import queue
from typing import IO, Any, NamedTuple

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


def send(stream: IO[bytes], message: object) -> None:
    stream.write(pickle.dumps(message))
    stream.flush()


def receive(stream: IO[bytes], messages: "queue.SimpleQueue[Any]") -> None:
    """Queue each message until the other side is gone."""
    with contextlib.suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            messages.put(pickle.load(stream))
