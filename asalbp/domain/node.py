"""A node of the S-graph: one task as one route performs it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial
from itertools import groupby
from typing import NamedTuple

from immutabledict import immutabledict

from asalbp.domain.times import Number, to_time
from asalbp.errors import InputError

MAX_ALLOWED_STATION = 1_000
MAX_CURRENT_STATION = 10_000
MAX_COPIES = 8

NO_AMOUNTS: Mapping[str, Decimal] = immutabledict()


class NodeKey(NamedTuple):
    """A task in one route; the route is "" for a common task."""

    task: str
    route: str = ""

    def __str__(self) -> str:
        return f"{self.task}@{self.route}" if self.route else self.task


@dataclass(frozen=True, slots=True)
class Node:
    """A task as one route performs it, or a common task, which has no subassembly and no route.

    With `model_times`, `time` is their plain mean and only for show: a question weights them by its demand.
    """

    task: str
    time: Decimal
    subassembly: str = ""
    route: str = ""
    name: str = ""
    allowed_stations: tuple[int, ...] = ()  # from 1; with none, the task may be at any
    station_type: str = ""
    measures: Mapping[str, Decimal] = NO_AMOUNTS  # one that is left out is 0
    model_times: Mapping[str, Decimal] = NO_AMOUNTS
    max_copies: int = 1
    current_station: int | None = None  # the same for all nodes of a task

    def __post_init__(self) -> None:
        put, who = partial(object.__setattr__, self), f"task {self.task}:"
        measures = amounts(self.measures, f"{who} the measure")
        put("measures", immutabledict(item for item in measures.items() if item[1]) if measures else measures)
        put("model_times", times := amounts(self.model_times, f"{who} the time of model"))
        put("time", to_time(sum(times.values()) / len(times) if times else self.time, f"{who} the time"))
        put("allowed_stations", allowed := tuple(sorted(set(self.allowed_stations))))
        for station in allowed[:1] + allowed[-1:]:
            check_range(station, MAX_ALLOWED_STATION, f"{who} an allowed station")
        check_range(self.max_copies, MAX_COPIES, f"{who} the number of copies")
        if self.current_station is not None:
            check_range(self.current_station, MAX_CURRENT_STATION, f"{who} the current station")

    @property
    def key(self) -> NodeKey:
        return NodeKey(self.task, self.route)

    def excludes(self, other: "Node") -> bool:
        """Whether the two lie in different routes of one subassembly, so that no line performs both."""
        return self.subassembly == other.subassembly and self.route != other.route

    def with_time(self, time: Decimal) -> "Node":
        """The node with this time, for every product model."""
        return replace(self, time=time, model_times=dict.fromkeys(self.model_times, time))


def amounts(given: Mapping[str, Number], what: str) -> Mapping[str, Decimal]:
    """Named numbers, each zero or more and kept to six places, as a mapping that can be hashed."""
    if not given:
        return NO_AMOUNTS
    return immutabledict({name: to_time(value, f"{what} {name}:") for name, value in given.items()})


def check_range(number: int, most: int, what: str) -> None:
    if not 1 <= number <= most:
        raise InputError(f"{what} must lie between 1 and {most:,}, not {number}")


def station_runs(stations: Iterable[int]) -> list[tuple[int, int]]:
    """The first and last of each run of consecutive stations."""
    runs = ([station for _, station in run] for _, run in groupby(enumerate(stations), lambda at: at[1] - at[0]))
    return [(run[0], run[-1]) for run in runs]
