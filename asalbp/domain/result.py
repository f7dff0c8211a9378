"""The answer to a question: an evaluated line, how good it is known to be, and its key figures."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from asalbp.domain.evaluation import Violation, evaluate
from asalbp.domain.line import Line
from asalbp.domain.moves import moves
from asalbp.domain.question import PreferenceName, ProblemName, Question
from asalbp.domain.restrictions import Restriction
from asalbp.domain.times import RESOLUTION, json_number, rounded_to_places, rounded_up, trimmed

# Only a line that was given to be judged, and never an engine's, can be "invalid".
if TYPE_CHECKING:
    import pandas as pd

Status = Literal["optimal", "feasible", "infeasible", "unknown", "invalid"]


class Preference(NamedTuple):
    """`lower_bound` is proven among the lines that have this line's objective."""

    name: PreferenceName
    value: int | Decimal
    lower_bound: int | Decimal = 0


@dataclass(frozen=True, kw_only=True)
class Result:
    """`cycle_time` is the one given (ASALBP-1) or the shortest that the line can keep (ASALBP-2).

    `lower_bound` is proven, in stations (ASALBP-1) or time (ASALBP-2). When no line exists, `reason` says why,
    the assignment is empty and the bound is 0. A load is that of all the copies of its station together.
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
    conflict: tuple[Restriction, ...] = ()  # those that `reason` names
    undecided: bool = False  # the run ended with no line, and no proof that none exists
    copies: tuple[int, ...] = ()  # empty if the graph allows none
    model_loads: Mapping[str, tuple[Decimal, ...]] = field(default_factory=dict)
    measures: Mapping[str, tuple[Decimal, ...]] = field(default_factory=dict)
    preference: Preference | None = None
    violations: tuple[Violation, ...] = ()
    warnings: tuple[str, ...] = ()
    # Only on results of the public functions, to draw them. Others travel between processes, and must stay small.
    question: Question | None = field(default=None, compare=False, repr=False)

    @classmethod
    def of(cls, question: Question, line: Line, engine: str, seconds: float = 0.0) -> "Result":
        """The line as `evaluate` finds it, with no bound yet."""
        graph, found = question.graph, evaluate(question, line)
        stations, preference = found.stations, None
        if question.prefer:
            is_even = question.prefer == "even-loads"
            value = rounded_up(found.squared_loads) if is_even else len(moves(graph, line))
            preference = Preference(question.prefer, value)
        return cls(
            problem=question.problem,
            engine=engine,
            cycle_time=question.cycle_time or rounded_up(found.cycle_time),
            max_stations=question.stations,
            routes=dict(line.routes),
            assignment=line.stations,
            loads=tuple(rounded_to_places(station.load) for station in stations),
            seconds=seconds,
            copies=line.copies if max((graph.most_copies, *line.copies)) > 1 else (),
            model_loads={name: tuple(trimmed(each.model_loads[name]) for each in stations) for name in graph.models},
            measures={name: tuple(trimmed(each.measures[name]) for each in stations) for name in graph.measures},
            preference=preference,
            violations=found.violations,
            warnings=graph.omissions,
        )

    @classmethod
    def without_line(cls, question: Question, engine: str, reason: str = "", **known: Any) -> "Result":
        """Infeasible if there is a `reason`, and otherwise unknown."""
        return cls(
            problem=question.problem,
            engine=engine,
            cycle_time=question.cycle_time or Decimal(0),
            max_stations=question.stations,
            reason=reason,
            undecided=not reason,
            warnings=question.graph.omissions,
            **known,
        )

    @property
    def has_line(self) -> bool:
        return not self.reason and not self.undecided

    @property
    def line(self) -> Line:
        return Line(self.routes, self.assignment, self.copies)

    @property
    def stations(self) -> int:
        """Every copy counts, and so does an empty station."""
        return sum(self.copies) or len(self.assignment)

    @property
    def objective(self) -> int | Decimal:
        return self.stations if self.problem == "ASALBP-1" else self.cycle_time

    @property
    def status(self) -> Status:
        if not self.has_line:
            return "infeasible" if self.reason else "unknown"
        if self.violations:
            return "invalid"
        return "optimal" if self.lower_bound == self.objective else "feasible"

    @property
    def total_work(self) -> Decimal:
        return sum(self.loads, Decimal(0))

    @property
    def idle_times(self) -> tuple[Decimal, ...]:
        return tuple(self.cycle_time * copies - load for load, copies in self._loads_and_copies)

    @property
    def efficiency(self) -> float:
        """The share of the stations' time that is work; 1 for a line with no time to lose."""
        capacity = self.stations * self.cycle_time
        # Means, and loads shared among copies, are told to six places: less idle time than that is only rounding.
        rounding = 2 * RESOLUTION * self.stations if self.model_loads or self.copies else 0
        return float(self.total_work / capacity) if capacity and abs(capacity - self.total_work) > rounding else 1.0

    @property
    def balance_delay(self) -> float:
        return 1.0 - self.efficiency

    @property
    def smoothness_index(self) -> float:
        """The root of the summed squares of each load's distance from the largest. Copies share their load."""
        shares = [load / copies for load, copies in self._loads_and_copies for _ in range(copies)]
        largest = max(shares, default=Decimal(0))
        return float(sum(((largest - share) ** 2 for share in shares), Decimal(0)).sqrt())

    @property
    def _loads_and_copies(self) -> list[tuple[Decimal, int]]:
        return list(zip(self.loads, self.line.copies, strict=False))

    def to_dataframe(self) -> "pd.DataFrame":
        """A row for each task that is performed, in working order, with its station."""
        from asalbp.views.notebook import result_frame

        return result_frame(self)

    def _repr_html_(self) -> str | None:
        """What Jupyter shows."""
        from asalbp.views.notebook import result_html

        return result_html(self) if self.question else None

    def to_dict(self) -> dict[str, Any]:
        """The result as JSON data. Figures that need a line are None when there is none."""
        figures: dict[str, Any] = {
            "stations": self.stations,
            "lower_bound": json_number(self.lower_bound),
            "efficiency": self.efficiency,
            "balance_delay": self.balance_delay,
            "smoothness_index": self.smoothness_index,
        }
        if not self.has_line:
            figures = dict.fromkeys(figures) | ({"lower_bound": figures["lower_bound"]} if self.undecided else {})
        where_used = {
            "reason": self.reason,
            "conflict": [{**each._asdict(), "tasks": list(each.tasks)} for each in self.conflict],
            "copies": list(self.copies),
            "model_loads": {name: list(map(json_number, loads)) for name, loads in self.model_loads.items()},
            "measures": {name: list(map(json_number, sums)) for name, sums in self.measures.items()},
            "preference": self.preference and _preference_data(self.preference),
            "violations": [{**each._asdict(), "tasks": list(each.tasks)} for each in self.violations],
            "warnings": list(self.warnings),
        }
        return {
            "problem": self.problem,
            "status": self.status,
            "engine": self.engine,
            "cycle_time": json_number(self.cycle_time) if self.has_line or self.problem == "ASALBP-1" else None,
            **({} if self.max_stations is None else {"max_stations": self.max_stations}),
            **figures,
            "routes": dict(self.routes),
            "assignment": [list(station) for station in self.assignment],
            "loads": [json_number(load) for load in self.loads],
            "idle_times": [json_number(idle) for idle in self.idle_times],
            **{key: value for key, value in where_used.items() if value},
            "seconds": round(self.seconds, 4),
        }


def _preference_data(preference: Preference) -> dict[str, Any]:
    name, value, bound = preference
    return {"name": name, "value": json_number(value), "lower_bound": json_number(bound)}
