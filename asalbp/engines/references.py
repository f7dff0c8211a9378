"""Lets compiled code pass a named tuple of arrays by reference.

By value, each call spells out every field of every array, and compiling takes several times as long. Once all calls
are inlined, LLVM puts the fields back in registers, so the machine code is as good either way.
"""

from typing import Any

from numba import types
from numba.core import cgutils
from numba.core.typing.templates import AttributeTemplate
from numba.extending import infer_getattr, intrinsic, lower_getattr_generic, models, register_model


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

    def generic_resolve(self, reference: _Reference, name: str) -> Any:
        field = dict(zip(reference.to.fields, reference.to.types, strict=True)).get(name)
        return _Reference(field) if isinstance(field, types.BaseNamedTuple) else field


@lower_getattr_generic(_Reference)
def _field(_context: Any, builder: Any, reference: _Reference, pointer: Any, name: str) -> Any:
    place = reference.to.fields.index(name)
    address = cgutils.gep_inbounds(builder, pointer, 0, place)
    return address if isinstance(reference.to.types[place], types.BaseNamedTuple) else builder.load(address)


@intrinsic
def by_reference(_typing: Any, value: Any) -> Any:
    """`by_reference(value)`, in a kernel: it has the same fields, and lasts until the kernel returns."""
    return _Reference(value)(value), lambda _context, builder, _, values: cgutils.alloca_once_value(builder, values[0])
