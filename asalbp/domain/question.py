"""The graph and all that is asked of it, as one value that is checked when it is made."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, fields, replace
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, partial
from typing import Any, Literal, get_args

from immutabledict import immutabledict

from asalbp.domain.node import MAX_CURRENT_STATION, NO_AMOUNTS, Node, amounts, check_range
from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import RESOLUTION, Number, to_decimal, to_time, trimmed
from asalbp.errors import InputError

ProblemName = Literal["ASALBP-1", "ASALBP-2"]
PreferenceName = Literal["even-loads", "fewest-moves"]
PREFERENCES: tuple[PreferenceName, ...] = get_args(PreferenceName)

LARGEST_NUMBER = 10**18
_NOTHING: Mapping[Any, Any] = immutabledict()


@dataclass(frozen=True)
class Question:
    """ASALBP-1 has a `cycle_time` and ASALBP-2 has `stations`. Derive one question from another with `replace`."""

    graph: SGraph
    problem: ProblemName
    cycle_time: Decimal | None = None
    stations: int | None = None
    fixed_routes: Mapping[str, str] = _NOTHING
    station_limits: Mapping[str, Decimal] = NO_AMOUNTS  # by measure
    demand: Mapping[str, Decimal] = NO_AMOUNTS  # by product model; with none, all are equal
    max_overload: Decimal | None = None
    prefer: PreferenceName | None = None
    pins: Mapping[str, int] = _NOTHING  # the station at which a task must be, if it is performed

    def __post_init__(self) -> None:
        put = partial(object.__setattr__, self)
        given = {"ASALBP-1": self.cycle_time, "ASALBP-2": self.stations}
        if [problem for problem, value in given.items() if value is not None] != [self.problem]:
            raise InputError("give either a cycle time or a number of stations")
        if self.cycle_time is not None:
            put("cycle_time", _cycle_time(self.cycle_time))
        if self.stations is not None:
            put("stations", whole_number(self.stations, "the number of stations"))
        if self.max_overload is not None:
            put("max_overload", to_time(self.max_overload, "the most overload"))
        put("fixed_routes", immutabledict(self.fixed_routes))
        put("station_limits", amounts(self.station_limits, "the limit on"))
        put("demand", amounts(self.demand, "the demand for"))
        put("pins", immutabledict(self.pins))
        if faults := list(self._faults()):
            raise InputError(*faults)

    @classmethod
    def ask(
        cls,
        graph: SGraph,
        cycle_time: Number | None = None,
        stations: Number | None = None,
        routes: Mapping[str, str] | None = None,
        **keywords: Any,
    ) -> "Question":
        """From the keywords of the public functions, where None is the same as leaving one out."""
        if not isinstance(graph, SGraph):
            raise TypeError(f"expected an S-graph, as asalbp.read returns, not {type(graph).__name__}")
        if graph.models and keywords.get("demand") == {}:
            keywords["demand"] = dict.fromkeys(graph.models, 0)
        keywords |= {"cycle_time": cycle_time, "stations": stations, "fixed_routes": routes}
        for name in ("fixed_routes", "station_limits", "demand"):
            if not isinstance(keywords.get(name) or {}, Mapping):
                raise InputError(f"{name.removeprefix('fixed_')} must be a mapping by name, not {keywords[name]!r}")
        problem: ProblemName = "ASALBP-1" if stations is None else "ASALBP-2"
        return cls(graph, problem, **{name: value for name, value in keywords.items() if value is not None})

    def at_cycle_time(self, cycle_time: Decimal) -> "Question":
        """The same question, as ASALBP-1."""
        return replace(self, problem="ASALBP-1", cycle_time=cycle_time, stations=None)

    def with_stations(self, stations: int) -> "Question":
        """The same question, as ASALBP-2."""
        return replace(self, problem="ASALBP-2", cycle_time=None, stations=stations)

    @property
    def fingerprint(self) -> Hashable:
        """Equal for equal questions, and small: it does not keep the graph alive."""
        others = (getattr(self, field.name) for field in fields(self) if field.name != "graph")
        return self.graph.fingerprint, hash(self.graph), *others

    @cached_property
    def shares(self) -> Mapping[str, Fraction]:
        """The share of each product model that is in demand; empty for a graph with one time for each task."""
        units = {model: Fraction(self.demand.get(model, 0) if self.demand else 1) for model in self.graph.models}
        return {model: count / sum(units.values()) for model, count in units.items() if count}

    def mean_time(self, node: Node) -> Fraction:
        """The node's time, as a mean over the demand."""
        return self.mean_load(node.model_times) if self.shares else Fraction(node.time)

    def mean_load(self, model_loads: Mapping[str, Decimal]) -> Fraction:
        return sum((share * Fraction(model_loads[model]) for model, share in self.shares.items()), Fraction())

    def time_needed(self, mean_load: Fraction, model_loads: Mapping[str, Decimal]) -> Fraction:
        """The shortest cycle time at which one copy of a station can do this work."""
        if self.max_overload is None or not self.shares:
            return mean_load
        heaviest = max(model_loads[model] for model in self.shares)
        return max(mean_load, Fraction(heaviest) / (1 + Fraction(self.max_overload)))

    def allowed_stations(self, node: Node) -> tuple[int, ...] | None:
        """Where the node may be, given its pin too; None is anywhere."""
        if (pin := self.pins.get(node.task)) is None:
            return node.allowed_stations or None
        return (pin,) if pin in (node.allowed_stations or (pin,)) else ()

    def _faults(self) -> Iterable[str]:
        graph = self.graph
        for names, known, what in (
            (self.fixed_routes, graph.routes, "subassembly"),
            (self.station_limits, graph.measures, "measure"),
            (self.demand, graph.models, "product model"),
        ):
            listed = ", ".join(known) or "none"
            yield from (f"there is no {what} '{name}'; the graph has {listed}" for name in names if name not in known)
        for name, route in self.fixed_routes.items():
            if route not in graph.routes.get(name, [route]):
                yield f"subassembly {name} has no route '{route}'; it has {', '.join(graph.routes[name])}"
        if self.demand and not any(self.demand.values()):
            yield "there is no demand at all: give at least one product model some units"
        if self.prefer not in (None, *PREFERENCES):
            yield f"there is no preference '{self.prefer}'; choose from {', '.join(PREFERENCES)}"
        if self.prefer == "fewest-moves" and not graph.current_stations:
            yield "fewest-moves needs today's line, and no task has a current_station"
        for task, station in self.pins.items():
            check_range(station, MAX_CURRENT_STATION, f"task {task}: the pinned station")
            if task not in graph.task_names:
                yield f"there is no task '{task}' to pin"


def whole_number(value: Number, what: str) -> int:
    number = to_decimal(value, what)
    if not 1 <= number <= LARGEST_NUMBER or number != int(number):
        raise InputError(f"{what} must be a whole number, 1 or more, not {value}")
    return int(number)


def _cycle_time(value: Number) -> Decimal:
    number = to_decimal(value, "the cycle time")
    if number <= 0:
        raise InputError(f"the cycle time must be more than 0, not {value}")
    if not RESOLUTION <= number <= LARGEST_NUMBER:
        raise InputError(f"the cycle time must lie between {RESOLUTION} and {LARGEST_NUMBER:,}, not {value}")
    return trimmed(number)
