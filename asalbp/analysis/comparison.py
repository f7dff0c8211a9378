"""Two results side by side: what differs, and what each can lend the other."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from asalbp.domain.line import Line
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.project import Scenario
from asalbp.solving.results import checked_result

Verdict = Literal["agree", "disagree", "open"]


class RouteChange(NamedTuple):
    """A route is None in a line whose graph lacks the subassembly."""

    subassembly: str
    first: str | None
    second: str | None


class TaskMove(NamedTuple):
    """A station is None in a line that does not perform the task."""

    task: str
    first: int | None
    second: int | None


def route_changes(first: Result, second: Result) -> list[RouteChange]:
    routes = (
        RouteChange(name, first.routes.get(name), second.routes.get(name)) for name in {**first.routes, **second.routes}
    )
    return [change for change in routes if change.first != change.second]


def task_moves(first: Result, second: Result) -> list[TaskMove]:
    before, after = _station_of(first), _station_of(second)
    tasks = (TaskMove(task, before.get(task), after.get(task)) for task in before | after)
    return [move for move in tasks if move.first != move.second]


def is_outdated(scenario: Scenario, graph: SGraph) -> bool:
    return scenario.graph.fingerprint != graph.fingerprint or units_clash(scenario.graph, graph)


def units_clash(first: SGraph, second: SGraph) -> bool:
    return bool(first.unit and second.unit and first.unit != second.unit)


def verdict(first: Result, second: Result) -> Verdict:
    """Whether two answers to one question confirm each other, contradict each other, or leave it open."""
    if "infeasible" in (first.status, second.status):
        return "agree" if first.status == second.status else "disagree"
    if first.objective < second.lower_bound or second.objective < first.lower_bound:
        return "disagree"
    return "agree" if first.status == second.status == "optimal" else "open"


def best_known(question: Question, result: Result, others: Iterable[Result]) -> Result:
    """`result`, with a better line in its place if one of the `others`, made for the same graph, answers its question.

    Runs that the clock cut short differ in luck, and a page must not show a line beside a better one.
    """
    if result.status != "feasible":
        return result
    best = result
    for other in others:
        if other.status == "infeasible" or not question.fixed_routes.items() <= other.routes.items():
            continue
        longest = max(other.loads, default=0)
        if question.stations is None:
            better = longest <= result.cycle_time and other.stations < best.stations
        else:
            better = other.stations <= question.stations and longest < best.cycle_time
        if better:
            line = Line(other.routes, other.assignment)
            best = checked_result(question, line, result.lower_bound, other.engine, result.seconds)
    return best


def _station_of(result: Result) -> dict[str, int]:
    return {task: station for station, tasks in enumerate(result.assignment, 1) for task in tasks}
