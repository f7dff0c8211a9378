"""Between a question about a graph and the engines' integer problem, in both directions."""

import math
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from asalbp.domain.bottleneck import open_routes
from asalbp.domain.line import Line
from asalbp.domain.node import Node, NodeKey
from asalbp.domain.question import Question
from asalbp.domain.sgraph import Pair
from asalbp.domain.times import PLACES, RESOLUTION, format_time, millionths, rounded_up
from asalbp.engines.problem import COMMON, Measure, Plan, Problem
from asalbp.errors import InputError

# Leaves the compiled search room to add a few such totals in 64 bits.
_MOST_WORK = 2**59


class Encoding:
    """For a question with no task that is too long. `nodes`, `routes` and `unit` say what the numbers mean."""

    def __init__(self, question: Question) -> None:
        graph = question.graph
        self.routes = open_routes(question)
        route_number = {route: number for number, route in enumerate(self.routes)} | {("", ""): COMMON}
        ordered = (graph.node[key] for key in graph.order)
        self.nodes = [node for node in ordered if (node.subassembly, node.route) in route_number]
        self.unit, times, *model_times = _whole_times(question, self.nodes)

        self._number = number = {node.key: number for number, node in enumerate(self.nodes)}
        task_number = {task: number for number, task in enumerate(dict.fromkeys(node.task for node in self.nodes))}
        alternatives: dict[str, list[int]] = {name: [] for name in graph.routes}
        for route, (name, _) in enumerate(self.routes):
            alternatives[name].append(route)
        numbered = list(enumerate(self.nodes))
        types = list(dict.fromkeys(node.station_type for node in self.nodes if node.station_type))
        allowed = ((at, question.allowed_stations(n)) for at, n in numbered if n.allowed_stations or question.pins)
        predecessors: list[list[int]] = [[] for _ in self.nodes]
        for before, after in graph.arcs:
            if before in number and after in number:
                predecessors[number[after]].append(number[before])
        problem = Problem(
            times=times,
            task_of=tuple(task_number[node.task] for node in self.nodes),
            route_of=tuple(route_number[node.subassembly, node.route] for node in self.nodes),
            predecessors=tuple(tuple(sorted(each)) for each in predecessors),
            alternatives=tuple(map(tuple, alternatives.values())),
            allowed={at: tuple(each - 1 for each in stations) for at, stations in allowed if stations is not None},
            together=self._pairs(graph.together),
            apart=self._pairs(graph.apart),
            station_type={at: types.index(n.station_type) for at, n in numbered if n.station_type and len(types) > 1},
            measures=tuple(filter(None, (_measure(self.nodes, *limit) for limit in question.station_limits.items()))),
            model_times=tuple(model_times),
            max_copies={at: node.max_copies for at, node in numbered if node.max_copies > 1},
            current_station={at: node.current_station - 1 for at, node in numbered if node.current_station},
            current_tasks=len(graph.current_stations),
        )
        # Room beyond all the work, or stations beyond all that the tasks can fill, change nothing.
        if question.cycle_time is not None:
            room = Fraction(question.cycle_time) // self.unit
            self.problem = replace(problem, cycle_time=max(1, min(room, problem.longest_cycle_time)))
        else:
            assert question.stations is not None
            self.problem = replace(problem, stations=min(question.stations, problem.most_stations))

    def line(self, plan: Plan) -> Line:
        stations = tuple(tuple(self.nodes[node].task for node in station) for station in plan.stations)
        return Line(dict(self.routes[route] for route in plan.routes), stations, plan.copies)

    def plan(self, line: Line) -> Plan:
        """For a line that answers the question."""
        route_of = {node.task: line.routes.get(node.subassembly, "") for node in self.nodes}
        stations = (sorted(self._number[NodeKey(task, route_of[task])] for task in tasks) for tasks in line.stations)
        routes = sorted(map(self.routes.index, line.routes.items()))
        return Plan(tuple(routes), tuple(map(tuple, stations)), line.copies if self.problem.max_copies else ())

    def bound(self, bound: int, plan: Plan | None = None) -> int | Decimal:
        """An engine's bound in the user's terms: stations, or time. Rounding never makes it meet the plan's."""
        if self.problem.stations is None:
            return bound
        told = rounded_up(bound * self.unit)
        if plan and self.unit < RESOLUTION and bound < (found := self.problem.objective(plan)):
            return min(told, rounded_up(found * self.unit) - RESOLUTION)
        return told

    def _pairs(self, pairs: Sequence[Pair]) -> tuple[tuple[int, int], ...]:
        known = ((self._number[a], self._number[b]) for a, b in pairs if a in self._number and b in self._number)
        return tuple(sorted((min(pair), max(pair)) for pair in known))


def _whole_times(
    question: Question, nodes: Sequence[Node]
) -> tuple[Fraction, tuple[int, ...], *tuple[tuple[int, ...], ...]]:
    """The coarsest unit that loses nothing, and in that unit `Problem.times` and each of `Problem.model_times`."""
    if question.shares:
        exact = [[question.mean_time(node) for node in nodes]]
        if question.max_overload is not None and len(question.shares) > 1:
            room = 1 + Fraction(question.max_overload)
            exact += [[Fraction(node.model_times[model]) / room for node in nodes] for model in question.shares]
        scale = math.lcm(*(time.denominator for times in exact for time in times))
        rows = [[int(time * scale) for time in times] for times in exact]
    else:
        scale, rows = 10**PLACES, [[millionths(node.time) for node in nodes]]
    step = math.gcd(*(time for times in rows for time in times)) or 1
    parts = math.lcm(*range(1, max((node.max_copies for node in nodes), default=1) + 1))
    if question.cycle_time is not None and question.cycle_time < Fraction(step, scale * parts):
        parts *= 2  # Engines need a cycle time of one unit at least, and no work may fit into that.
    unit = Fraction(step, scale * parts)
    if max(map(sum, rows)) // step * parts > _MOST_WORK:
        what = "them, the demand or the overload" if question.shares else "them"
        raise InputError(
            f"the times add up to more than {_MOST_WORK:.1e} steps of {format_time(Decimal(f'{float(unit):.6g}'))}: "
            f"round {what} to fewer decimal places"
        )
    times, *model_times = (tuple(time // step * parts for time in times) for times in rows)
    return unit, times, *model_times


def _measure(nodes: Sequence[Node], name: str, limit: Decimal) -> Measure | None:
    """None for a limit that no station could reach."""
    amounts = [millionths(node.measures.get(name, Decimal(0))) for node in nodes]
    if sum(amounts) <= millionths(limit):
        return None
    step = math.gcd(*amounts)
    if sum(amounts) // step > _MOST_WORK:
        raise InputError(f"the amounts of {name} add up to too many steps: round them to fewer decimal places")
    return Measure(tuple(amount // step for amount in amounts), millionths(limit) // step)
