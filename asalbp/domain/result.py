"""The answer to a question: a checked line, how good it is known to be, and its key figures."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Literal

from asalbp.domain.times import json_number

ProblemName = Literal["ASALBP-1", "ASALBP-2"]
Status = Literal["optimal", "feasible", "infeasible"]


@dataclass(frozen=True, kw_only=True)
class Result:
    """`cycle_time` is the one given (ASALBP-1) or the largest load (ASALBP-2).

    `lower_bound` is proven, in stations (ASALBP-1) or time (ASALBP-2). When no line exists, `reason` says why,
    the assignment is empty and the bound is 0.
    """

    problem: ProblemName
    engine: str
    cycle_time: Decimal
    lower_bound: int | Decimal = 0
    max_stations: int | None = None
    routes: Mapping[str, str] = field(default_factory=dict)
    assignment: tuple[tuple[str, ...], ...] = ()
    loads: tuple[Decimal, ...] = ()
    seconds: float = 0.0
    reason: str = ""

    @property
    def stations(self) -> int:
        return len(self.assignment)

    @property
    def objective(self) -> int | Decimal:
        return self.stations if self.problem == "ASALBP-1" else self.cycle_time

    @property
    def status(self) -> Status:
        if self.reason:
            return "infeasible"
        return "optimal" if self.lower_bound == self.objective else "feasible"

    @property
    def total_work(self) -> Decimal:
        return sum(self.loads, Decimal(0))

    @property
    def idle_times(self) -> tuple[Decimal, ...]:
        return tuple(self.cycle_time - load for load in self.loads)

    @property
    def efficiency(self) -> float:
        """The share of the stations' time that is work; 1 for a line with no time to lose."""
        capacity = self.stations * self.cycle_time
        return float(self.total_work / capacity) if capacity else 1.0

    @property
    def balance_delay(self) -> float:
        return 1.0 - self.efficiency

    @property
    def smoothness_index(self) -> float:
        """The root of the summed squares of each load's distance from the largest load."""
        largest = max(self.loads, default=Decimal(0))
        return float(sum(((largest - load) ** 2 for load in self.loads), Decimal(0)).sqrt())

    def to_dict(self) -> dict[str, Any]:
        """The result as JSON data. Figures that need a line are None when there is none."""
        figures = {
            "stations": self.stations,
            "lower_bound": json_number(self.lower_bound),
            "efficiency": self.efficiency,
            "balance_delay": self.balance_delay,
            "smoothness_index": self.smoothness_index,
        }
        return {
            "problem": self.problem,
            "status": self.status,
            "engine": self.engine,
            "cycle_time": json_number(self.cycle_time),
            **({} if self.max_stations is None else {"max_stations": self.max_stations}),
            **({**dict.fromkeys(figures), "reason": self.reason} if self.reason else figures),
            "routes": dict(self.routes),
            "assignment": [list(station) for station in self.assignment],
            "loads": [json_number(load) for load in self.loads],
            "idle_times": [json_number(idle) for idle in self.idle_times],
            "seconds": round(self.seconds, 4),
        }
