"""Dataclasses and named tuples as JSON objects, field by field, so that a new field is saved with no work here."""

import operator
from collections.abc import Callable, Iterable, Mapping
from dataclasses import MISSING, dataclass, field, fields, is_dataclass
from decimal import Decimal
from functools import cache, reduce
from types import UnionType
from typing import Annotated, Any, Literal, NamedTuple, Union, get_args, get_origin, get_type_hints

import msgspec
from msgspec import UNSET, Struct

_SCALARS = frozenset((str, int, float, bool, Decimal, type(None)))


@dataclass(frozen=True)
class Layout:
    """Where the JSON object of a class differs from the plain list of its fields."""

    format_1: tuple[str, ...] = ()  # the keys that format 1 has; any other makes a file format 2
    required: tuple[str, ...] = ()  # written even when they have their default
    left_out: tuple[str, ...] = ()  # saved elsewhere, or worked out on opening
    types: Mapping[str, Any] = field(default_factory=dict)  # keys that are added, or saved as another type


Layouts = Mapping[type, Layout]
_PLAIN = Layout()


class _Encoded(NamedTuple):
    part: tuple[Any, ...]  # held, so that no other object can take its ids
    text: msgspec.Raw
    version: int


class Writer:
    """Turns values into JSON data. `version` is the oldest format that holds all that has been written."""

    def __init__(self, layouts: Layouts) -> None:
        self.layouts = layouts
        self.version = 1
        self._encoded: dict[str, dict[tuple[int, ...], _Encoded]] = {}

    def encoded(self, kind: str, parts: Iterable[tuple[Any, ...]], record: Callable[..., Any]) -> list[msgspec.Raw]:
        """The JSON of `record(*part)` for each part. A part whose very objects were here last time costs nothing."""
        earlier, now, texts = self._encoded.get(kind, {}), {}, []
        for part in parts:
            key = tuple(map(id, part))
            if (found := earlier.get(key)) is None:
                version, self.version = self.version, 1
                found = _Encoded(part, msgspec.Raw(msgspec.json.encode(record(*part))), self.version)
                self.version = version
            now[key] = found
            texts.append(found.text)
        self._encoded[kind] = now
        self.version = max(self.version, max((each.version for each in now.values()), default=1))
        return texts

    def record(self, value: Any, **given: Any) -> dict[str, Any]:
        """The fields that differ from their defaults. `given` replaces or adds some, and None leaves one out."""
        layout = self.layouts.get(type(value), _PLAIN)
        record = {}
        for name, default in _defaults(type(value)).items():  # type: ignore[arg-type]
            if name in given:
                record[name] = given[name]
            elif (own := getattr(value, name)) is default and name not in layout.required:
                continue
            elif name not in layout.left_out and (own != default or name in layout.required):
                record[name] = self._data(own)
        record = {name: data for name, data in (record | given).items() if data is not None or name not in given}
        if record.keys() - layout.format_1:
            self.version = 2
        return record

    def _data(self, value: Any) -> Any:
        if type(value) in _SCALARS:
            return value
        if _has_fields(type(value)):
            return self.record(value)
        if isinstance(value, Mapping):
            return {key: self._data(item) for key, item in value.items()}
        items = sorted(value) if isinstance(value, set | frozenset) else value
        return [self._data(item) for item in items]


def record_type(hint: Any, layouts: Layouts, strict: bool) -> Any:
    """The type that msgspec checks a saved value against. A `strict` one refuses unknown keys."""
    if _has_fields(hint):
        layout, defaults = layouts.get(hint, _PLAIN), _defaults(hint)
        hints = {name: own for name, own in get_type_hints(hint).items() if name not in layout.left_out}
        keys = []
        for name, own in {**hints, **layout.types}.items():
            is_required = name in layout.required or (name in hints and defaults[name] is MISSING)
            keys.append((name, record_type(own, layouts, strict), msgspec.NODEFAULT if is_required else UNSET))
        return msgspec.defstruct(
            hint.__name__, keys, namespace={"saved_class": hint}, kw_only=True, forbid_unknown_fields=strict
        )
    origin = get_origin(hint)
    if origin in (None, Literal, Annotated):
        return hint
    arguments = tuple(record_type(argument, layouts, strict) for argument in get_args(hint))
    return reduce(operator.or_, arguments) if origin in (Union, UnionType) else origin[arguments]


def saved_fields(record: Any, *but: str) -> dict[str, Any]:
    """The values that a decoded record holds, as the keywords for its class."""
    saved = msgspec.structs.asdict(record)
    return {name: _rebuilt(value) for name, value in saved.items() if value is not UNSET and name not in but}


def _rebuilt(value: Any) -> Any:
    if type(value) in _SCALARS:
        return value
    if isinstance(value, Struct):
        return value.saved_class(**saved_fields(value))  # type: ignore[attr-defined]
    if isinstance(value, dict):
        return {key: _rebuilt(item) for key, item in value.items()}
    return type(value)(map(_rebuilt, value))


def _has_fields(kind: Any) -> bool:
    return isinstance(kind, type) and (is_dataclass(kind) or hasattr(kind, "_fields"))


@cache
def _defaults(kind: Any) -> dict[str, Any]:
    if not is_dataclass(kind):
        return {name: kind._field_defaults.get(name, MISSING) for name in kind._fields}
    return {
        each.name: each.default if each.default_factory is MISSING else each.default_factory() for each in fields(kind)
    }
