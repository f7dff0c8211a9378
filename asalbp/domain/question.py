"""What the user asks of a graph, checked once so that nothing further on has to."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from asalbp.domain.result import ProblemName
from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import RESOLUTION, Number, format_time, to_decimal, trimmed
from asalbp.errors import InputError

_LARGEST_NUMBER = 10**18


@dataclass(frozen=True)
class Question:
    """Exactly one of `cycle_time` and `stations` is set."""

    graph: SGraph
    cycle_time: Decimal | None
    stations: int | None
    fixed_routes: Mapping[str, str]

    @classmethod
    def ask(
        cls,
        graph: SGraph,
        cycle_time: Number | None = None,
        stations: Number | None = None,
        routes: Mapping[str, str] | None = None,
    ) -> "Question":
        if not isinstance(graph, SGraph):
            raise TypeError(f"expected an S-graph, as asalbp.read returns, not {type(graph).__name__}")
        if (cycle_time is None) == (stations is None):
            raise InputError("give either a cycle time or a number of stations")
        return cls(
            graph,
            None if cycle_time is None else _cycle_time(cycle_time),
            None if stations is None else whole_number(stations, "the number of stations"),
            _fixed_routes(graph, routes or {}),
        )

    @property
    def problem(self) -> ProblemName:
        return "ASALBP-1" if self.stations is None else "ASALBP-2"

    def allowed_routes(self, subassembly: str) -> list[str]:
        """The routes that the user left open and that have no task over the cycle time."""
        return [
            route
            for route, nodes in self.graph.routes[subassembly].items()
            if self.fixed_routes.get(subassembly, route) == route
            and (self.cycle_time is None or all(node.time <= self.cycle_time for node in nodes))
        ]

    def why_infeasible(self) -> str:
        """Why no line exists; "" if one does."""
        node = self.graph.bottleneck(self.fixed_routes)
        if self.cycle_time is None or node is None or node.time <= self.cycle_time:
            return ""
        where = f" in route {node.route} of {node.subassembly}" if node.route else ""
        return (
            f"task {node.task}{where} takes {format_time(node.time)}, more than the cycle time "
            f"{format_time(self.cycle_time)}; the shortest cycle time that works is {format_time(node.time)}"
        )


def whole_number(value: Number, what: str) -> int:
    number = to_decimal(value, what)
    if not 1 <= number <= _LARGEST_NUMBER or number != int(number):
        raise InputError(f"{what} must be a whole number, 1 or more, not {value}")
    return int(number)


def _cycle_time(value: Number) -> Decimal:
    number = to_decimal(value, "the cycle time")
    if number <= 0:
        raise InputError(f"the cycle time must be more than 0, not {value}")
    if not RESOLUTION <= number <= _LARGEST_NUMBER:
        raise InputError(f"the cycle time must lie between {RESOLUTION} and {_LARGEST_NUMBER:,}, not {value}")
    return trimmed(number)


def _fixed_routes(graph: SGraph, routes: Mapping[str, str]) -> dict[str, str]:
    faults = []
    for name, route in routes.items():
        if name not in graph.routes:
            faults.append(f"there is no subassembly '{name}'; the graph has {', '.join(graph.routes) or 'none'}")
        elif route not in graph.routes[name]:
            faults.append(f"subassembly {name} has no route '{route}'; it has {', '.join(graph.routes[name])}")
    if faults:
        raise InputError(*faults)
    return dict(routes)
