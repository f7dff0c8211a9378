"""What passes between an engine and its worker process."""

from typing import NamedTuple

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
