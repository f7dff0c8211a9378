"""From an engine's line to a result, by way of the checker."""

from dataclasses import replace
from decimal import Decimal

from asalbp.domain.line import Line, line_faults
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.times import trimmed


def checked_result(question: Question, line: Line, bound: int | Decimal, engine: str, seconds: float) -> Result:
    faults = list(line_faults(question.graph, line, question.cycle_time, question.stations))
    ignored = question.fixed_routes.items() - line.routes.items()
    faults += [f"it ignores the route fixed for {name}" for name, _ in ignored]
    if faults:
        raise _engine_fault(engine, f"made a wrong line: {'; '.join(faults)}")
    loads = tuple(map(trimmed, line.loads(question.graph)))
    result = Result(
        problem=question.problem,
        engine=engine,
        cycle_time=question.cycle_time or max(loads, default=Decimal(0)),
        max_stations=question.stations,
        routes=dict(line.routes),
        assignment=line.stations,
        loads=loads,
        seconds=seconds,
    )
    return with_bound(result, bound)


def with_bound(result: Result, bound: int | Decimal) -> Result:
    if bound > result.objective:
        raise _engine_fault(result.engine, f"claimed a bound of {bound}, and found a line with {result.objective}")
    return replace(result, lower_bound=bound)


def answer_without_engine(question: Question, engine: str) -> Result | None:
    """The result when no line exists, or when a line can do without any work; otherwise None."""
    graph = question.graph
    if reason := question.why_infeasible():
        assert question.cycle_time is not None
        return Result(problem=question.problem, engine=engine, cycle_time=question.cycle_time, reason=reason)
    if graph.shortest_cycle_time(question.fixed_routes):
        return None
    routes = {name: _emptiest_route(question, name) for name in graph.routes}
    performed = {node.key for node in graph.performed(routes).values()}
    tasks = tuple(key.task for key in graph.order if key in performed)
    line = Line(routes, (tasks,) if tasks else ())
    result = checked_result(question, line, 0, engine, 0.0)
    return with_bound(result, result.objective)


def _emptiest_route(question: Question, subassembly: str) -> str:
    """The least work, and then the fewest tasks: even a task of no time needs a station."""
    graph = question.graph
    return min(
        question.allowed_routes(subassembly),
        key=lambda route: (graph.route_work(subassembly, route), len(graph.routes[subassembly][route]), route),
    )


def _engine_fault(engine: str, what: str) -> RuntimeError:
    return RuntimeError(f"engine {engine} {what}. This is a fault in asalbp, not in your data.")
