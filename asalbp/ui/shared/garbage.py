"""Python's garbage collector, set for a server that rebuilds large graphs."""

import gc
from functools import cache

_ALLOCATIONS_BETWEEN_COLLECTIONS = 20_000


@cache
def tune_collector() -> None:
    """By default, each edit of 5,000 tasks sets off a full collection, which takes longer than the edit itself."""
    gc.freeze()  # The modules loaded so far stay for good, and need no scanning.
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS, 5, 10)
