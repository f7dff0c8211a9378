"""From what an engine found to a result, by way of `evaluate`."""

from dataclasses import replace
from decimal import Decimal

from asalbp.domain.bottleneck import least_cycle_time, open_routes, overlong_node, overlong_reason
from asalbp.domain.line import Line
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.engines.encoding import Encoding
from asalbp.engines.progress import NO_LINE, Outcome

UNEXPLAINED = "the restrictions cannot all hold"


def outcome_result(question: Question, encoding: Encoding, outcome: Outcome, engine: str, seconds: float) -> Result:
    """Where no line exists, the reason is only UNEXPLAINED: conflicts.py finds a better one."""
    plan, bound = outcome
    if plan is not None:
        return checked_result(question, encoding.line(plan), encoding.bound(bound, plan), engine, seconds)
    if bound >= NO_LINE:
        return Result.without_line(question, engine, UNEXPLAINED, seconds=seconds)
    return Result.without_line(question, engine, lower_bound=encoding.bound(bound), seconds=seconds)


def checked_result(question: Question, line: Line, bound: int | Decimal, engine: str, seconds: float) -> Result:
    result = Result.of(question, line, engine, seconds)
    if result.violations:
        raise _engine_fault(engine, f"made a wrong line: {'; '.join(each.message for each in result.violations)}")
    return with_bound(result, bound)


def with_bound(result: Result, bound: int | Decimal) -> Result:
    if bound > result.objective:
        raise _engine_fault(result.engine, f"claimed a bound of {bound}, and found a line with {result.objective}")
    return replace(result, lower_bound=bound)


def result_without_engine(question: Question, engine: str) -> Result | None:
    """The result when a task is too long, or when a line can do without any work; otherwise None."""
    graph, least = question.graph, least_cycle_time(question)
    if overlong_node(question, least):
        return Result.without_line(question, engine, overlong_reason(question))
    if (longest := graph.bottleneck(question.fixed_routes, least)) and least(longest):
        return None
    # The least work, and then the fewest tasks: even a task of no time needs a station.
    sizes = {
        (name, route): (sum(map(question.mean_time, graph.routes[name][route])), len(graph.routes[name][route]), route)
        for name, route in open_routes(question)
    }
    emptiest = dict(sorted(sizes, key=sizes.__getitem__, reverse=True))
    routes = {name: emptiest[name] for name in graph.routes}
    performed = {node.key for node in graph.performed(routes).values()}
    tasks = tuple(key.task for key in graph.order if key in performed)
    result = Result.of(question, Line(routes, (tasks,) if tasks else ()), engine)
    return None if result.violations else with_bound(result, result.objective)


def _engine_fault(engine: str, what: str) -> RuntimeError:
    return RuntimeError(f"engine {engine} {what}. This is a fault in asalbp, not in your data.")
