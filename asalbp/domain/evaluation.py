"""The one judge of a line: its loads, and every rule that it breaks."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple

from asalbp.domain.line import Line
from asalbp.domain.node import Node, NodeKey
from asalbp.domain.question import Question
from asalbp.domain.restrictions import stations_text
from asalbp.domain.times import format_time, rounded_up, time_text

ViolationKind = Literal[
    "routes",
    "tasks",
    "fixed_route",
    "precedence",
    "cycle_time",
    "stations",
    "empty_station",
    "allowed_stations",
    "pin",
    "same_station_as",
    "apart_from",
    "station_type",
    "station_limit",
    "max_overload",
    "max_copies",
]


class Violation(NamedTuple):
    """A broken rule, with the ids of the tasks that break it and the position of their station, from 1."""

    kind: ViolationKind
    message: str
    tasks: tuple[str, ...] = ()
    station: int | None = None


class Station(NamedTuple):
    """The work at one position of the line, for all its copies together."""

    number: int
    nodes: tuple[Node, ...]
    copies: int
    load: Fraction  # the mean over the demand
    model_loads: Mapping[str, Decimal]
    measures: Mapping[str, Decimal]
    cycle_time: Fraction  # the shortest that it can keep


@dataclass(frozen=True)
class Evaluation:
    """Figures are exact. A line that does not choose its routes has no stations here."""

    stations: tuple[Station, ...]
    violations: tuple[Violation, ...]

    @property
    def cycle_time(self) -> Fraction:
        """The shortest that the line can keep."""
        return max((station.cycle_time for station in self.stations), default=Fraction())

    @property
    def squared_loads(self) -> Fraction:
        """What even loads makes least."""
        return sum((station.load**2 / station.copies for station in self.stations), Fraction())


def evaluate(question: Question, line: Line) -> Evaluation:
    graph = question.graph
    if set(line.routes) != set(graph.routes) or any(
        line.routes[name] not in graph.routes[name] for name in line.routes
    ):
        return Evaluation((), (Violation("routes", "the line does not choose one route for each subassembly"),))
    if len(line.copies) != len(line.stations) or min(line.copies, default=1) < 1:
        return Evaluation((), (Violation("max_copies", "the line does not give 1 or more copies for each station"),))
    nodes = graph.performed(line.routes)
    stations = tuple(
        station_work(question, number, tuple(nodes[task] for task in tasks if task in nodes), copies)
        for number, (tasks, copies) in enumerate(zip(line.stations, line.copies, strict=True), 1)
    )
    violations = [*_line_violations(question, line, nodes), *_pair_violations(question, stations)]
    for station in stations:
        violations += station_violations(question, station)
    return Evaluation(stations, tuple(violations))


def station_work(question: Question, number: int, nodes: tuple[Node, ...], copies: int = 1) -> Station:
    """Times have at most 19 digits, so their Decimal sums are exact."""
    graph, zero = question.graph, Decimal(0)
    model_loads = {model: sum((node.model_times[model] for node in nodes), zero) for model in graph.models}
    measures = {name: sum((node.measures.get(name, zero) for node in nodes), zero) for name in graph.measures}
    load = question.mean_load(model_loads) if model_loads else Fraction(sum([node.time for node in nodes], zero))
    needed = question.time_needed(load, model_loads)
    return Station(number, nodes, copies, load, model_loads, measures, needed / copies if copies > 1 else needed)


def station_violations(question: Question, station: Station) -> Iterator[Violation]:
    """The rules that one station breaks by itself, whatever the others hold."""
    names, number = question.graph.task_names, station.number

    def broken(kind: ViolationKind, message: str, nodes: tuple[Node, ...] = station.nodes) -> Violation:
        return Violation(kind, message, tuple(node.task for node in nodes), number)

    if question.cycle_time is not None and station.cycle_time > question.cycle_time:
        yield from (broken(kind, message) for kind, message in _overloads(question, station, question.cycle_time))
    for name, limit in question.station_limits.items():
        if (amount := station.measures[name]) > limit:
            message = f"station {number} has {name} {format_time(amount)}, over the limit of {format_time(limit)}"
            yield broken("station_limit", message, tuple(node for node in station.nodes if name in node.measures))
    typed = tuple(node for node in station.nodes if node.station_type)
    if len(types := dict.fromkeys(node.station_type for node in typed)) > 1:
        yield broken("station_type", f"station {number} mixes the types {' and '.join(types)}", typed)
    if station.copies > 1 and station.copies > (most := max((node.max_copies for node in station.nodes), default=1)):
        yield broken("max_copies", f"station {number} is built {station.copies} times, and its tasks allow {most}")
    for node in station.nodes:
        if node.allowed_stations and number not in node.allowed_stations:
            message = f"{names[node.task]} must be at {stations_text(node.allowed_stations)}, not {number}"
            yield broken("allowed_stations", message, (node,))
        if question.pins and (pin := question.pins.get(node.task, number)) != number:
            yield broken("pin", f"{names[node.task]} is pinned to station {pin}, not {number}", (node,))


def _overloads(question: Question, station: Station, cycle_time: Decimal) -> Iterator[tuple[ViolationKind, str]]:
    unit, room = question.graph.unit, Fraction(cycle_time) * station.copies
    cycles = "the cycle time" if station.copies == 1 else f"{station.copies} times the cycle time"
    cycles += f" {time_text(cycle_time, unit)}"
    if station.load > room:
        yield "cycle_time", f"station {station.number} holds {time_text(rounded_up(station.load), unit)}, over {cycles}"
    if question.max_overload is not None:
        for model in question.shares:
            if (load := station.model_loads[model]) > room * (1 + Fraction(question.max_overload)):
                over = f"more than {format_time(question.max_overload * 100)}% over {cycles}"
                yield "max_overload", f"{model} takes {time_text(load, unit)} at station {station.number}, {over}"


def _line_violations(question: Question, line: Line, nodes: Mapping[str, Node]) -> Iterator[Violation]:
    counts = Counter(task for station in line.stations for task in station)
    if counts != Counter(nodes.keys()):
        wrong = tuple(task for task in {**nodes, **counts} if counts[task] != (task in nodes))
        listed = ", ".join(wrong[:10]) + (", ..." if len(wrong) > 10 else "")
        yield Violation("tasks", f"the line does not hold the tasks of its routes, once each: {listed}", wrong)
    for name, route in question.fixed_routes.items():
        if line.routes[name] != route:
            yield Violation("fixed_route", f"the line does not use its fixed routes: {name} must use {route}")
    if question.stations is not None and sum(line.copies) > question.stations:
        yield Violation("stations", f"the line has {sum(line.copies)} stations, more than {question.stations}")
    empty = [number for number, tasks in enumerate(line.stations, 1) if not tasks]
    if empty and (question.pins or any(node.allowed_stations for node in question.graph.nodes)):
        empty = [number for number in empty if number == len(line.stations)]
    for number in empty:
        yield Violation("empty_station", f"station {number} is an empty station that nothing calls for", (), number)


def _pair_violations(question: Question, stations: tuple[Station, ...]) -> Iterator[Violation]:
    graph = question.graph
    # A plain pair equals a NodeKey, and is much quicker to make.
    at = {(n.task, n.route): (station.number, step) for station in stations for step, n in enumerate(station.nodes)}
    broken: list[tuple[ViolationKind, NodeKey, NodeKey, str]] = [
        ("precedence", after, before, "comes before its predecessor")
        for before, after in graph.arcs
        if before in at and after in at and at[before] > at[after]
    ]
    broken += [
        ("same_station_as", first, second, "must share a station with")
        for first, second in graph.together
        if first in at and second in at and at[first][0] != at[second][0]
    ]
    broken += [
        ("apart_from", first, second, "must be apart from")
        for first, second in graph.apart
        if first in at and second in at and at[first][0] == at[second][0]
    ]
    for kind, first, second, words in broken:
        message = f"{graph.task_names[first.task]} {words} {graph.task_names[second.task]}"
        yield Violation(kind, message, (first.task, second.task), at[first][0])
