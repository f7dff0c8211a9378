"""Decorators that compile a function with Numba. Compiled code may call only compiled code of its own package."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba import types
from numba.core import cgutils
from numba.core.typing.templates import AttributeTemplate
from numba.extending import infer_getattr, intrinsic, lower_getattr_generic, models, register_model
from numpy.typing import NDArray

from asalbp.engines.cache import cache_folder

Array = NDArray[Any]
Record = Any  # one element of a structured array: named fields that compiled code can change in place
# Numba would compile a callee once more for a literal argument.
non_literal = cast(Callable[[int], int], np.int64)
_Function = TypeVar("_Function", bound=Callable[..., Any])
_Tuple = TypeVar("_Tuple")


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


def _typed(function: Any) -> Callable[[_Tuple], _Tuple]:
    return cast(Callable[[_Tuple], _Tuple], function)


@_typed
@intrinsic
def by_reference(_typing: Any, value: Any) -> Any:
    """In a kernel, `by_reference(value)` stands for a named tuple, with the same fields, until the kernel returns.

    By value, each call spells out every field of every array, and compiling takes a third longer. Once all calls are
    inlined, LLVM puts the fields back in registers.
    """
    return _Reference(value)(value), lambda _context, builder, _, values: cgutils.alloca_once_value(builder, values[0])


class _Reference(types.Type):
    def __init__(self, to: Any) -> None:
        self.to = to
        super().__init__(f"Reference({to})")

    @property
    def mangling_args(self) -> tuple[str, tuple[()]]:
        return self.to.instance_class.__name__, ()


@register_model(_Reference)
class _Pointer(models.PrimitiveModel):
    def __init__(self, manager: Any, reference: _Reference) -> None:
        super().__init__(manager, reference, manager.lookup(reference.to).get_value_type().as_pointer())


@infer_getattr
class _Fields(AttributeTemplate):
    key = _Reference

    def generic_resolve(self, reference: _Reference, name: str) -> Any:  # type: ignore[override]
        field = dict(zip(reference.to.fields, reference.to.types, strict=True)).get(name)
        return _Reference(field) if isinstance(field, types.BaseNamedTuple) else field


@lower_getattr_generic(_Reference)
def _field(_context: Any, builder: Any, reference: _Reference, pointer: Any, name: str) -> Any:
    place = reference.to.fields.index(name)
    address = cgutils.gep_inbounds(builder, pointer, 0, place)
    return address if isinstance(reference.to.types[place], types.BaseNamedTuple) else builder.load(address)
