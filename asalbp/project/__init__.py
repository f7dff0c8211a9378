"""A project: the graph with everything else that the engineer would not want to lose."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from asalbp.domain.line import Line
from asalbp.domain.question import PreferenceName, ProblemName, Question
from asalbp.domain.result import Result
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
    station_limits: Mapping[str, Decimal] = field(default_factory=dict)
    demand: Mapping[str, Decimal] = field(default_factory=dict)  # units of each product model; with none, all are equal
    max_overload: Decimal | None = None
    prefer: PreferenceName | None = None


@dataclass(frozen=True)
class Scenario:
    """A named result, kept with its question, graph and all, so that it can always be drawn and judged again."""

    name: str
    question: Question
    result: Result

    @property
    def graph(self) -> SGraph:
        return self.question.graph


@dataclass(frozen=True)
class FaultyRow:
    """A row of the table that the graph does not hold as typed.

    If it edits a `node`, `cells` has only what that node does not hold: of the predecessors 1;66, just 66.
    Otherwise it has the whole row, and `place` is the number of nodes above it.
    """

    cells: Mapping[str, str]  # by column
    fault: str
    node: NodeKey | None = None
    place: int | None = None


@dataclass(frozen=True)
class HandLine:
    """A line arranged by hand, which may break rules. Its `pinned` tasks stay put when the rest is balanced."""

    line: Line
    pinned: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Project:
    graph: SGraph = field(default_factory=SGraph)
    title: str = "Untitled product"
    positions: Positions = field(default_factory=dict)
    settings: Settings = field(default_factory=Settings)
    scenarios: tuple[Scenario, ...] = ()
    faulty_rows: tuple[FaultyRow, ...] = ()
    dismissed_doubts: frozenset[str] = frozenset()  # by key
    collapsed: frozenset[str] = frozenset()  # the subassemblies that are drawn as one box
    hand_line: HandLine | None = None
    current_routes: Mapping[str, str] = field(default_factory=dict)  # those of today's line, where the user has said

    @property
    def is_empty(self) -> bool:
        return not (self.graph.nodes or self.graph.subassemblies or self.faulty_rows or self.scenarios)
