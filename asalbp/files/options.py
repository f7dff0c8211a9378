"""The choices that settle how a file is read."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from asalbp.errors import InputError

NONE = "none"
ROLES = ("task", "time", "predecessors", "successors", "name", "subassembly", "route")
ALLOWED = {
    "decimal": (".", ","),
    "clock": ("m:ss", "h:mm"),
    "blank_routes": ("common", "above"),
    "arcs_direction": ("forward", "backward"),
}

ColumnName = str | int


@dataclass(frozen=True)
class Options:
    """None means "find out". Rows count from 1. A column is its heading, its letter, its number, or "none"."""

    sheet: str | None = None
    header_row: int | None = None
    encoding: str | None = None
    separator: str | None = None
    decimal: str | None = None
    unit: str | None = None
    clock: str | None = None
    task_column: ColumnName | None = None
    time_column: ColumnName | None = None
    predecessors_column: ColumnName | None = None
    successors_column: ColumnName | None = None
    name_column: ColumnName | None = None
    subassembly_column: ColumnName | None = None
    route_column: ColumnName | None = None
    blank_routes: str | None = None
    arcs_sheet: str | None = None
    arcs_direction: str | None = None
    skip_rows: Collection[int] = ()
    keep_rows: Collection[int] = ()
    cells: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for option, allowed in ALLOWED.items():
            if (value := getattr(self, option)) not in (None, *allowed):
                raise InputError(f"{option} must be '{allowed[0]}' or '{allowed[1]}', not '{value}'")

    def column(self, role: str) -> ColumnName | None:
        return getattr(self, f"{role}_column")

    def answered(self, option: str, value: Any) -> "Options":
        """These options with one more answer. Rows and cells add to those given before."""
        if option == "cells":
            value = {**self.cells, **value}
        elif option in ("skip_rows", "keep_rows"):
            value = (*getattr(self, option), *value)
        return replace(self, **{option: value})
