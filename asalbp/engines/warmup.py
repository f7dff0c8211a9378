"""Compiles the kernels ahead of any time limit.

A package of kernels is a folder of engines/ with a module `warmup`, whose `run_kernels()` calls each kernel once.
"""

import logging
from contextlib import ExitStack
from functools import cache
from importlib import import_module

from asalbp.engines import load_engine
from asalbp.engines.cache import ENGINES, is_cached, mark_cached
from asalbp.machine import usable_cores, usable_memory_mb
from asalbp.processes import start_module

PACKAGES = sorted((module.parent.name for module in ENGINES.glob("*/warmup.py")), key=lambda name: name != "search")


def search_is_ready() -> bool:
    """Whether all kernels would load from the cache in a moment. It does not import Numba."""
    return all(map(is_cached, PACKAGES))


def compile_search() -> None:
    """Make the search and the other kernels ready for a first solve."""
    _load_all()
    load_engine("search")


def _load_all() -> None:
    """Load all kernels, compiling those that are not cached. Given a second core, another process helps."""
    with ExitStack() as helper:
        if not any(map(is_cached, PACKAGES)) and len(PACKAGES) > 1 and _has_room_for_two():
            helper.enter_context(start_module(__name__))  # leaving the context waits for it
        _load(PACKAGES[0])
    for package in PACKAGES[1:]:
        _load(package)


def _has_room_for_two() -> bool:
    return usable_cores() > 1 and usable_memory_mb() >= 2048  # a compile takes up to 400 MB


@cache
def load_kernels(package: str) -> None:
    """Call this before the clock starts. If it has to compile, it says so in the log, by default on stderr."""
    if not is_cached(package):
        logging.getLogger("asalbp").warning(
            "asalbp is compiling for this computer: about 20 s, once, outside the time limit."
        )
        _load_all()
    _load(package)


@cache
def _load(package: str) -> None:
    import_module(f"asalbp.engines.{package}.warmup").run_kernels()
    if not is_cached(package):
        mark_cached(package)


if __name__ == "__main__":
    for name in PACKAGES[1:]:
        _load(name)
