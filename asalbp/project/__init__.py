"""A project: the graph with everything else that the engineer would not want to lose."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from asalbp.domain.result import ProblemName, Result
from asalbp.domain.sgraph import NodeKey, SGraph

Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class RouteKey:
    """A route of a subassembly. Not a tuple, so that it never equals a NodeKey with the same two words."""

    subassembly: str
    route: str


# What has a position of its own: a node, or a route with no node for its box to be drawn around.
Spot = NodeKey | RouteKey
Positions = Mapping[Spot, Point]


@dataclass(frozen=True)
class Takt:
    """What the takt time is worked out from, for one shift."""

    demand: int
    shift_minutes: Decimal
    break_minutes: Decimal
    availability_percent: Decimal


@dataclass(frozen=True)
class Settings:
    """The question last asked. None means that the user has not chosen yet."""

    problem: ProblemName = "ASALBP-1"
    cycle_time: Decimal | None = None
    stations: int | None = None
    engine: str = "auto"
    time_limit: float = 10.0
    fixed_routes: Mapping[str, str] = field(default_factory=dict)
    takt: Takt | None = None


@dataclass(frozen=True)
class Scenario:
    """A named result, kept with the graph that it was made from so that it can always be drawn."""

    name: str
    graph: SGraph
    result: Result
    fixed_routes: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Project:
    graph: SGraph = field(default_factory=SGraph)
    title: str = "Untitled product"
    positions: Positions = field(default_factory=dict)
    settings: Settings = field(default_factory=Settings)
    scenarios: tuple[Scenario, ...] = ()
