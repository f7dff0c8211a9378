"""A result's stations with their tasks in working order, as the charts, tables and reports show them."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from asalbp.domain.evaluation import Violation
from asalbp.domain.node import Node
from asalbp.domain.question import Question
from asalbp.domain.restrictions import restriction_text, restrictions
from asalbp.domain.result import Result
from asalbp.domain.times import rounded_to_places
from asalbp.views.today import station_labels


class Placement(NamedTuple):
    """A task in its station, counted from 1, with when in the station's work it starts and how long it takes."""

    node: Node
    station: int
    start: Decimal
    time: Decimal

    @property
    def end(self) -> Decimal:
        return self.start + self.time


class StationView(NamedTuple):
    """`name` tells which of today's stations it is, where the number does not. Times are for one unit."""

    number: int
    name: str
    copies: int
    load: Decimal
    available: Decimal  # the cycle time, once for each copy
    steps: tuple[Placement, ...]

    @property
    def idle(self) -> Decimal:
        """Negative at an overloaded station."""
        return self.available - self.load

    @property
    def utilisation(self) -> float:
        return float(self.load / self.available) if self.available else 1.0


def station_views(question: Question, result: Result, model: str | None = None) -> list[StationView]:
    """With the times of one product model, or else with the means over the demand."""
    if not result.loads:
        return []
    line, nodes = result.line, question.graph.performed(result.routes)

    def time_of(node: Node) -> Decimal:
        if model is not None:
            return node.model_times[model]
        return rounded_to_places(question.mean_time(node)) if question.shares else node.time

    def steps(number: int, tasks: tuple[str, ...]) -> Iterator[Placement]:
        start = Decimal(0)
        for node in (nodes[task] for task in tasks if task in nodes):
            yield (placed := Placement(node, number, start, time_of(node)))
            start = placed.end

    loads = result.loads if model is None else result.model_loads[model]
    stations = zip(station_labels(question.graph, line), line.copies, loads, line.stations, strict=True)
    return [
        StationView(number, name, copies, load, result.cycle_time * copies, tuple(steps(number, tasks)))
        for number, (name, copies, load, tasks) in enumerate(stations, 1)
    ]


def task_restrictions(question: Question) -> dict[str, list[str]]:
    """The restrictions that name each task, in words."""
    found = defaultdict(list)
    for restriction in restrictions(question):
        for task in restriction.tasks:
            found[task].append(restriction_text(question, restriction))
    return dict(found)


def task_violations(result: Result) -> dict[str, list[Violation]]:
    """The broken rules that single out each task. An overload is its whole station's."""
    found = defaultdict(list)
    for violation in result.violations:
        if violation.kind not in ("cycle_time", "max_overload", "max_copies"):
            for task in violation.tasks:
                found[task].append(violation)
    return dict(found)
