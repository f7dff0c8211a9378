"""Judge a line that no engine made: one that is given, or today's."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from asalbp.analysis.today import today
from asalbp.domain.line import Line
from asalbp.domain.question import Question, whole_number
from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import Number
from asalbp.engines.bounds import lower_bound
from asalbp.engines.encoding import Encoding
from asalbp.errors import InputError
from asalbp.solving.results import result_without_engine, with_bound

GIVEN = "given"  # the `engine` of its result

GivenLine = Result | Mapping[str, Any] | Sequence[Iterable[str | int]]


def evaluate(
    graph: SGraph,
    line: GivenLine | None = None,
    *,
    cycle_time: Number | None = None,
    stations: Number | None = None,
    routes: Mapping[str, str] | None = None,
    copies: Sequence[int] | None = None,
    station_limits: Mapping[str, Number] | None = None,
    demand: Mapping[str, Number] | None = None,
    max_overload: Number | None = None,
) -> Result:
    """The line's figures, and its `violations`; with any, its status is "invalid".

    `line` lists each station's task ids in working order, or is a result, or a result's JSON. By default it is today's
    line. `routes` and `copies` say what the lists do not. With neither `cycle_time` nor `stations`, the line is
    judged on as many stations as it has. The rest is as in `solve`.
    """
    plant = {"station_limits": station_limits, "demand": demand, "max_overload": max_overload}
    is_open = cycle_time is None and stations is None
    question = Question.ask(graph, cycle_time, 1 if is_open else stations, routes, **plant)
    return judge(replace(question, fixed_routes={}), line, question.fixed_routes, copies, on_own_stations=is_open)


def judge(
    question: Question,
    given: GivenLine | None,
    routes: Mapping[str, str],
    copies: Sequence[int] | None = None,
    on_own_stations: bool = False,
) -> Result:
    notes: tuple[str, ...] = ()
    if given is None:
        current = today(question, routes)
        line, engine, notes = current.line, current.result.engine, current.notes
    else:
        line, engine = _line(question.graph, given, routes), GIVEN
    if copies is not None:
        line = replace(line, copies=_copies(copies, len(line.stations)))
    if on_own_stations:
        question = question.with_stations(max(1, sum(line.copies)))
    result = Result.of(question, line, engine)
    result = replace(result, warnings=(*result.warnings, *notes), question=question)
    return result if result.violations else with_bound(result, _quick_bound(question, line))


def _quick_bound(question: Question, line: Line) -> Any:
    """What is known with no search. The question has this line."""
    if known := result_without_engine(question, GIVEN):
        return known.lower_bound
    encoding = Encoding(question)
    return encoding.bound(lower_bound(encoding.problem), encoding.plan(line))


def _line(graph: SGraph, given: GivenLine, routes: Mapping[str, str]) -> Line:
    data = given.to_dict() if isinstance(given, Result) else given
    if not isinstance(data, Mapping):
        data = {"assignment": data}
    if not _is_list(data.get("assignment")):
        raise InputError("a line must be a list of stations, or have such a list as its 'assignment'")
    stations = tuple(_tasks(number, tasks) for number, tasks in enumerate(data["assignment"], 1))
    stated = data.get("routes") or {}
    if not isinstance(stated, Mapping) or not all(isinstance(route, str) for route in stated.values()):
        raise InputError("the line's 'routes' must give a route's name for each subassembly")
    known = Question.ask(graph, stations=1, routes={**stated, **routes}).fixed_routes  # refuses unknown names
    placed = {task for tasks in stations for task in tasks}
    chosen = {name: known.get(name) or _route_with(graph, name, placed) for name in graph.routes}
    return Line(chosen, stations, _copies(data["copies"], len(stations)) if data.get("copies") else ())


def _tasks(number: int, tasks: Any) -> tuple[str, ...]:
    if _is_list(tasks) and all(isinstance(task, str) or hasattr(task, "__index__") for task in tasks):
        return tuple(map(str, tasks))
    raise InputError(f"station {number} must be a list of task ids, not {tasks!r}")


def _copies(copies: Any, stations: int) -> tuple[int, ...]:
    if not _is_list(copies) or len(copies) != stations:
        raise InputError(f"copies must be a list with a number for each of the line's {stations} stations")
    return tuple(whole_number(count, f"the copies of station {number}") for number, count in enumerate(copies, 1))


def _is_list(value: object) -> bool:
    return isinstance(value, Iterable) and hasattr(value, "__len__") and not isinstance(value, str | bytes | Mapping)


def _route_with(graph: SGraph, subassembly: str, placed: set[str]) -> str:
    """The one route whose tasks are those of the line."""
    tasks = {route: {node.task for node in nodes} for route, nodes in graph.routes[subassembly].items()}
    done = placed & set().union(*tasks.values())
    fitting = [route for route in tasks if tasks[route] == done] or list(tasks)
    if len(fitting) > 1:
        raise InputError(f"the line's tasks do not tell its route for {subassembly}: name one of {', '.join(fitting)}")
    return fitting[0]
