"""Chooses among equally good lines: even loads, or the fewest moves from today's line."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from asalbp.engines.cache import is_cached

_may_compile = ContextVar("may_compile", default=True)


@contextmanager
def without_compiling() -> Iterator[None]:
    """For an answer that cannot wait: until the kernels are compiled, a solve gives its engine's line as it is."""
    token = _may_compile.set(False)
    try:
        yield
    finally:
        _may_compile.reset(token)


def load_preferences() -> bool:
    """Call this before the clock starts. True if the other modules of this package are ready for use."""
    if not _may_compile.get() and not is_cached("preferences"):
        return False
    from asalbp.engines.warmup import load_kernels  # it runs as a script too, so asalbp must not import it

    load_kernels("preferences")
    return True
