"""The choices that settle how a file is read."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from asalbp.errors import InputError

NONE = "none"
BASIC_ROLES = ("task", "time", "predecessors", "successors", "name", "subassembly", "route", "quantity")
PLANT_ROLES = ("allowed_stations", "same_station_as", "apart_from", "station_type", "current_station", "max_copies")
ROLES = (*BASIC_ROLES, *PLANT_ROLES)
LIST_ROLES = ("measure", "model", "time_part")  # each takes several columns
TIME_ROLES = ("time", "model", "time_part")  # the time is given in one of these ways
ROLE_NAMES = {role: role for role in BASIC_ROLES} | {
    "allowed_stations": "allowed stations",
    "same_station_as": "keep together",
    "apart_from": "keep apart",
    "station_type": "station type",
    "current_station": "today's station",
    "max_copies": "most copies",
    "measure": "measure",
    "model": "product model",
    "time_part": "part of the time",
}
ALLOWED = {
    "decimal": (".", ","),
    "clock": ("m:ss", "h:mm"),
    "blank_routes": ("common", "above"),
    "arcs_direction": ("forward", "backward"),
}

ColumnName = str | int


def option_of(role: str) -> str:
    return f"{role}_columns" if role in LIST_ROLES else f"{role}_column"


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
    quantity_column: ColumnName | None = None
    allowed_stations_column: ColumnName | None = None
    same_station_as_column: ColumnName | None = None
    apart_from_column: ColumnName | None = None
    station_type_column: ColumnName | None = None
    current_station_column: ColumnName | None = None
    max_copies_column: ColumnName | None = None
    measure_columns: Sequence[ColumnName] | None = None
    model_columns: Sequence[ColumnName] | None = None
    time_part_columns: Sequence[ColumnName] | None = None
    count_from: int | None = None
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
        if self.count_from is not None and not (isinstance(self.count_from, int) and 0 <= self.count_from < 10**7):
            raise InputError(f"count_from must be the first task's number, such as 0 or 1, not {self.count_from!r}")

    def names(self, role: str) -> bool:
        """Whether the role's columns are given, be it as "none"."""
        return getattr(self, option_of(role), None) is not None

    def columns(self, role: str) -> list[ColumnName]:
        given = getattr(self, option_of(role))
        return [] if given is None else [given] if isinstance(given, str | int) else list(given)

    def answered(self, option: str, value: Any) -> "Options":
        """These options with one more answer. Rows and cells add to those given before; a time replaces any."""
        if option == "cells":
            value = {**self.cells, **value}
        elif option in ("skip_rows", "keep_rows"):
            value = (*getattr(self, option), *value)
        time_options = [option_of(role) for role in TIME_ROLES]
        outdated = time_options if option in time_options else ["count_from"] * (option == "task_column")
        changes: dict[str, Any] = {**dict.fromkeys(outdated), option: value}
        return replace(self, **changes)
