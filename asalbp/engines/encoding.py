"""Between a question about a graph and the engines' integer problem, in both directions."""

import math
from decimal import Decimal

from asalbp.domain.line import Line
from asalbp.domain.question import Question
from asalbp.domain.times import PLACES, format_time, trimmed
from asalbp.engines.problem import COMMON, Plan, Problem
from asalbp.errors import InputError

# Leaves the compiled search room to add a few such totals in 64 bits.
_MOST_WORK = 2**59


class Encoding:
    """For a question that has a line. `nodes` and `routes` give the meaning of the problem's numbers."""

    def __init__(self, question: Question) -> None:
        graph, cycle_time, stations = question.graph, question.cycle_time, question.stations
        self.routes = [(name, route) for name in graph.routes for route in question.allowed_routes(name)]
        route_number = {route: number for number, route in enumerate(self.routes)} | {("", ""): COMMON}
        ordered = (graph.node[key] for key in graph.order)
        self.nodes = [node for node in ordered if (node.subassembly, node.route) in route_number]

        millionths = [int(node.time.scaleb(PLACES)) for node in self.nodes]
        step = math.gcd(*millionths) or 1
        self.unit = Decimal(step).scaleb(-PLACES)
        times = tuple(time // step for time in millionths)
        if sum(times) > _MOST_WORK:
            raise InputError(
                f"the times add up to more than {_MOST_WORK:.1e} steps of {format_time(self.unit)}: "
                "round them to fewer decimal places"
            )

        node_number = {node.key: number for number, node in enumerate(self.nodes)}
        task_number = {task: number for number, task in enumerate(dict.fromkeys(node.task for node in self.nodes))}
        alternatives: dict[str, list[int]] = {name: [] for name in graph.routes}
        for number, (name, _) in enumerate(self.routes):
            alternatives[name].append(number)
        self.problem = Problem(
            times=times,
            task_of=tuple(task_number[node.task] for node in self.nodes),
            route_of=tuple(route_number[node.subassembly, node.route] for node in self.nodes),
            predecessors=tuple(
                tuple(sorted(node_number[before] for before in graph.digraph.pred[key] if before in node_number))
                for key in node_number
            ),
            alternatives=tuple(map(tuple, alternatives.values())),
            # Room beyond all the work, or stations beyond one a task, change nothing.
            cycle_time=None if cycle_time is None else max(1, min(int(cycle_time // self.unit), sum(times))),
            stations=None if stations is None else min(stations, len(task_number)),
        )

    def line(self, plan: Plan) -> Line:
        stations = tuple(tuple(self.nodes[node].task for node in station) for station in plan.stations)
        return Line(dict(self.routes[route] for route in plan.routes), stations)

    def bound(self, bound: int) -> int | Decimal:
        """An engine's bound in the user's terms: stations, or time."""
        return bound if self.problem.stations is None else trimmed(bound * self.unit)
