"""The engines by name. Each is a module with `run(problem, limits, progress) -> Outcome`, imported on first use."""

from importlib import import_module

from asalbp.engines.progress import Engine
from asalbp.errors import InputError

AUTO = "search"
_MODULES = {
    "search": "asalbp.engines.search.driver",
    "mm": "asalbp.engines.milp.mm",
    "mp": "asalbp.engines.milp.mp",
    "rules": "asalbp.engines.rules",
}
ENGINE_NAMES = ("auto", *_MODULES)


def resolve_engine(name: str) -> str:
    """The name of the engine that will run."""
    if name not in ENGINE_NAMES:
        raise InputError(f"there is no engine '{name}'; choose from {', '.join(ENGINE_NAMES)}")
    return AUTO if name == "auto" else name


def load_engine(name: str) -> Engine:
    return import_module(_MODULES[resolve_engine(name)]).run
