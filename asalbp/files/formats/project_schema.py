"""The shape of a project file of format 1. Saved files must open for ever: add optional fields, change none."""

from decimal import Decimal
from typing import Annotated

from msgspec import Meta, Struct

from asalbp.domain.question import ProblemName

Coordinate = Annotated[float, Meta(ge=-1e9, le=1e9)]
Count = Annotated[int, Meta(ge=1)]
Index = Annotated[int, Meta(ge=0)]


class Record(Struct, omit_defaults=True):
    pass


class Header(Record):
    format: str
    version: int


class NodeRecord(Record):
    task: str
    time: Decimal
    name: str = ""
    subassembly: str = ""
    route: str = ""
    position: tuple[Coordinate, Coordinate] | None = None


class RouteRecord(Record):
    name: str
    position: tuple[Coordinate, Coordinate] | None = None


class SubassemblyRecord(Record):
    name: str
    routes: list[RouteRecord]


class GraphRecord(Record):
    nodes: list[NodeRecord]
    arcs: list[tuple[Index, Index]] = []
    subassemblies: list[SubassemblyRecord] = []
    unit: str = ""


class TaktRecord(Record):
    demand: Index
    shift_minutes: Decimal
    break_minutes: Decimal
    availability_percent: Decimal


class SettingsRecord(Record):
    problem: ProblemName
    engine: str
    time_limit: Annotated[float, Meta(ge=0)]
    cycle_time: Decimal | None = None
    stations: Count | None = None
    fixed_routes: dict[str, str] = {}
    takt: TaktRecord | None = None


class ResultRecord(Record):
    problem: ProblemName
    engine: str
    cycle_time: Decimal
    lower_bound: Decimal
    routes: dict[str, str] = {}
    assignment: tuple[tuple[str, ...], ...] = ()
    max_stations: Count | None = None
    seconds: Annotated[float, Meta(ge=0)] = 0.0
    reason: str = ""


class ScenarioRecord(Record):
    name: str
    result: ResultRecord
    fixed_routes: dict[str, str] = {}
    graph: GraphRecord | None = None


class ProjectRecord(Header):
    title: str
    graph: GraphRecord
    settings: SettingsRecord | None = None
    scenarios: list[ScenarioRecord] = []
