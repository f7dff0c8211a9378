"""The engines by name. Each is a function `(problem, limits, progress) -> Outcome`, imported on first use."""

from pkgutil import resolve_name

from asalbp.engines.problem import Problem
from asalbp.engines.progress import Engine
from asalbp.errors import InputError

AUTO = "search"
_FUNCTIONS = {
    "search": "asalbp.engines.search.driver:run",
    "mm": "asalbp.engines.milp.mm:run",
    "mm-printed": "asalbp.engines.milp.mm:run_as_printed",
    "mp": "asalbp.engines.milp.mp:run",
    "rules": "asalbp.engines.rules:run",
}
ENGINE_NAMES = ("auto", *_FUNCTIONS)
_PLAIN_ONLY = ("mm-printed", "mp")  # they stay as the paper has them


def resolve_engine(name: str) -> str:
    """The name of the engine that will run."""
    if name not in ENGINE_NAMES:
        raise InputError(f"there is no engine '{name}'; choose from {', '.join(ENGINE_NAMES)}")
    return AUTO if name == "auto" else name


def check_engine(name: str, problem: Problem) -> None:
    """Refuse by name what an engine cannot take, so that nothing is dropped on the way to it."""
    if name in _PLAIN_ONLY and problem.extensions:
        lacking = ", ".join(problem.extensions)
        raise InputError(f"engine {name} is the paper's own model, which has no {lacking}; use engine mm or search")


def load_engine(name: str) -> Engine:
    return resolve_name(_FUNCTIONS[resolve_engine(name)])
