"""The shape of a project file: each class's fields, but for what LAYOUTS says. See docs/projects.md.

Saved files must open for ever. A field that is renamed or removed in a class must still be read under its old key.
"""

from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Annotated, Any, get_type_hints

from msgspec import Meta, Struct

from asalbp.domain.line import Line
from asalbp.domain.node import MAX_ALLOWED_STATION, MAX_COPIES, MAX_CURRENT_STATION, Node
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.sgraph import PAIR_FIELDS, SGraph, Subassembly
from asalbp.errors import InputError
from asalbp.files.formats.project_records import Layout, Layouts, record_type
from asalbp.project import Point, Project, Scenario, Settings, Takt

MAX_SCENARIOS = 1_000
LARGEST_NUMBER = 10**18

Coordinate = Annotated[float, Meta(ge=-1e9, le=1e9)]
Position = tuple[Coordinate, Coordinate] | None
Count = Annotated[int, Meta(ge=1, le=LARGEST_NUMBER)]
Index = Annotated[int, Meta(ge=0)]
Seconds = Annotated[float, Meta(ge=0)]
AllowedStation = Annotated[int, Meta(ge=1, le=MAX_ALLOWED_STATION)]
Copies = tuple[Annotated[int, Meta(ge=1, le=MAX_COPIES)], ...]
Stations = Annotated[tuple[tuple[str, ...], ...], Meta(max_length=MAX_CURRENT_STATION)]

# What `evaluate` finds out about a line is never read from a file.
EVALUATED = ("loads", "model_loads", "measures", "violations")

# A scenario's question is saved among the scenario's own keys, but for what its result already tells.
_ELSEWHERE = ("graph", "problem", "cycle_time", "stations")
QUESTION_TYPES = {name: hint for name, hint in get_type_hints(Question).items() if name not in _ELSEWHERE}


class Header(Struct):
    format: str
    version: int


@dataclass(frozen=True)
class Route:
    """Only a route with no tasks has a position."""

    name: str
    position: Point | None = None


LAYOUTS: Layouts = {
    Project: Layout(
        format_1=("title", "graph", "settings", "scenarios"),
        required=("title", "graph"),
        left_out=("positions",),
        types={"format": str, "version": int, "settings": Settings | None},
    ),
    SGraph: Layout(
        format_1=("nodes", "arcs", "subassemblies", "unit"),
        required=("nodes",),
        types=dict.fromkeys(PAIR_FIELDS, list[tuple[Index, Index]]),
    ),
    Node: Layout(
        format_1=("task", "time", "subassembly", "route", "name", "position"),
        types={"position": Position, "allowed_stations": tuple[tuple[AllowedStation, AllowedStation], ...]},
    ),
    Subassembly: Layout(format_1=("name", "routes"), types={"routes": list[Route]}),
    Route: Layout(format_1=("name", "position"), types={"position": Position}),
    Settings: Layout(
        format_1=("problem", "cycle_time", "stations", "engine", "time_limit", "fixed_routes", "takt"),
        required=("problem", "engine", "time_limit"),
        types={"stations": Count | None, "time_limit": Seconds},
    ),
    Takt: Layout(
        format_1=("demand", "shift_minutes", "break_minutes", "availability_percent"), types={"demand": Index}
    ),
    Scenario: Layout(
        format_1=("name", "result", "graph", "fixed_routes"),
        left_out=("question",),
        types={**QUESTION_TYPES, "graph": SGraph | None},
    ),
    Question: Layout(format_1=("fixed_routes",), left_out=_ELSEWHERE),
    Result: Layout(
        format_1=(
            *("problem", "engine", "cycle_time", "lower_bound", "max_stations"),
            *("routes", "assignment", "seconds", "reason"),
        ),
        required=("lower_bound",),
        left_out=(*EVALUATED, "question"),
        types={
            "lower_bound": Decimal,
            "max_stations": Count | None,
            "assignment": Stations,
            "copies": Copies,
            "seconds": Seconds,
            "invalid": bool,
        },
    ),
    Line: Layout(types={"stations": Stations, "copies": Copies}),
}


@cache
def project_type(version: int) -> Any:
    """Format 1 has always passed over keys that it does not know."""
    return record_type(Project, LAYOUTS, strict=version > 1)


def damaged(cause: str) -> InputError:
    return InputError(f"the project file is damaged: {cause}")


def check_amount(number: Decimal | int, what: str) -> None:
    if not Decimal(number).is_finite() or not 0 <= number <= LARGEST_NUMBER:
        raise damaged(f"{what} is {number}")
