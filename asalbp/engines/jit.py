"""Decorators that compile a function with Numba. Compiled code may call only compiled code of its own package."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
from numpy.typing import NDArray

from asalbp.engines.cache import cache_folder

Array = NDArray[Any]
Record = Any  # one element of a structured array: named fields that compiled code can change in place
_Function = TypeVar("_Function", bound=Callable[..., Any])


def kernel(function: _Function) -> _Function:
    """Compile a function that Python calls: cached on disk, and free of the interpreter's lock."""
    package = function.__module__.split(".")[2]  # asalbp.engines.PACKAGE
    usual_folder = numba.config.CACHE_DIR  # type: ignore[attr-defined]
    numba.config.CACHE_DIR = str(cache_folder(package))  # type: ignore[attr-defined]
    try:
        return _compiled(function, cache=True, nogil=True)
    finally:
        numba.config.CACHE_DIR = usual_folder  # type: ignore[attr-defined]


def inlined(function: _Function) -> _Function:
    """Compile a function that only compiled code calls. Inlining spares it copying its tuples of arrays."""
    return _compiled(function, forceinline=True, no_cpython_wrapper=True)


def spliced(function: _Function) -> _Function:
    """Like `inlined`, but Numba does the inlining, and never compiles the function by itself.

    That saves seconds for a large function with one caller, and only so may a function return part of an array.
    """
    return _compiled(function, inline="always")


def _compiled(function: _Function, **options: Any) -> _Function:
    # Compiled code allocates nothing, so it can do without reference counts, which would cost more than the search.
    options |= {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}
    return cast(_Function, numba.njit(**options)(function))
