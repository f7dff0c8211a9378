"""Two results side by side: what differs, and what each can lend the other."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.project import Scenario
from asalbp.solving.results import with_bound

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
    before, after = first.line.station_of, second.line.station_of
    tasks = (TaskMove(task, before.get(task), after.get(task)) for task in before | after)
    return [move for move in tasks if move.first != move.second]


def is_outdated(scenario: Scenario, graph: SGraph) -> bool:
    return scenario.graph.fingerprint != graph.fingerprint or units_clash(scenario.graph, graph)


def units_clash(first: SGraph, second: SGraph) -> bool:
    return bool(first.unit and second.unit and first.unit != second.unit)


def verdict(first: Result, second: Result) -> Verdict:
    """Whether two answers to one question confirm each other, contradict each other, or leave it open."""
    if "unknown" in (first.status, second.status):
        return "open"
    if "infeasible" in (first.status, second.status):
        return "agree" if first.status == second.status else "disagree"
    if first.objective < second.lower_bound or second.objective < first.lower_bound:
        return "disagree"
    return "agree" if first.status == second.status == "optimal" else "open"


def best_known(question: Question, result: Result, others: Iterable[Result]) -> Result:
    """`result`, with a better line in its place if one of the `others`, made for the same graph, answers its question.

    Runs that the clock cut short differ in luck, and a page must not show a line beside a better one.
    """
    if result.status not in ("feasible", "unknown") or question.prefer:
        return result
    best = result
    for other in others:
        is_better = not best.has_line or (
            other.stations < best.stations if question.problem == "ASALBP-1" else other.cycle_time < best.cycle_time
        )
        if other.has_line and (is_better or other.problem != question.problem == "ASALBP-2"):
            judged = Result.of(question, other.line, other.engine, result.seconds)
            if not judged.violations and (not best.has_line or judged.objective < best.objective):
                best = with_bound(judged, result.lower_bound)
    return best
