"""Today's line: the line that the tasks' current stations describe, with all that had to be guessed."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from asalbp.domain.evaluation import evaluate
from asalbp.domain.line import Line
from asalbp.domain.node import Node
from asalbp.domain.question import Question
from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import rounded_up
from asalbp.errors import InputError

TODAY = "today"  # the `engine` of its result


@dataclass(frozen=True)
class Today:
    """`result` judges the line by the question, and has no bound. `notes` are sentences to show with it."""

    result: Result
    guessed_routes: tuple[str, ...]  # subassemblies
    notes: tuple[str, ...]
    cycle_time: Decimal  # the shortest that it can keep

    @property
    def line(self) -> Line:
        return self.result.line


def today(question: Question, current_routes: Mapping[str, str] | None = None) -> Today:
    """A route that is not in `current_routes`, or that the graph has lost, is inferred from the tasks' stations."""
    graph, given = question.graph, current_routes or {}
    if not graph.current_stations:
        raise InputError("there is no today's line: no task has a current_station")
    routes, guessed = {}, []
    for name, options in graph.routes.items():
        routes[name], is_sure = (given[name], True) if given.get(name) in options else _likely_route(graph, name)
        guessed += [] if is_sure else [name]
    nodes = graph.performed(routes)
    numbers = _station_numbers(nodes.values())
    at = {task: node.current_station for task, node in nodes.items() if node.current_station}
    stations = _in_working_order(graph, nodes, at, numbers)
    line = Line(routes, stations, _likely_copies(question, Line(routes, stations)))
    guesses = [f"{routes[name]} for {name}" for name in guessed]
    notes = (
        [f"The stations do not tell all of today's routes, so this is a guess: {listed(guesses)}."] if guessed else []
    )
    notes += _task_notes(graph, nodes) + _station_notes(graph, line, numbers)
    cycle_time = rounded_up(evaluate(question, line).cycle_time)
    return Today(Result.of(question, line, TODAY), tuple(guessed), tuple(notes), cycle_time)


def with_routes_kept(question: Question, result: Result, routes: Mapping[str, str]) -> Result:
    """`result` on each of today's `routes` that does as well with every task at the same station.

    The engines count moves only, so among routes of the same tasks they may take any.
    """
    graph = question.graph
    for name, route in routes.items():
        if not result.has_line or result.routes[name] == route or name in question.fixed_routes:
            continue
        kept, at = {**result.routes, name: route}, result.line.station_of
        nodes = graph.performed(kept)
        if nodes.keys() != at.keys():
            continue
        stations = _in_working_order(graph, nodes, at, range(1, len(result.assignment) + 1))
        other = Result.of(question, Line(kept, stations, result.copies), result.engine, result.seconds)
        if not other.violations and other.objective == result.objective:
            result = replace(other, lower_bound=result.lower_bound, preference=result.preference)
    return result


def current_name(graph: SGraph, number: int) -> str:
    """What the plant calls one of today's stations."""
    return graph.station_names.get(number, f"Station {number}")


def listed(names: Sequence[str], most: int = 5) -> str:
    """Such as "A, B and C", or "A, B and 7 more"."""
    *first, last = names if len(names) <= most else [*names[: most - 1], f"{len(names) - most + 1:,} more"]
    return f"{', '.join(first)} and {last}" if first else last


def _in_working_order(
    graph: SGraph, nodes: Mapping[str, Node], at: Mapping[str, int], numbers: Sequence[int]
) -> tuple[tuple[str, ...], ...]:
    """The tasks that are `at` each of these stations, in the order of the performed `nodes`."""
    tasks_at: dict[int, list[str]] = {number: [] for number in numbers}
    for key in graph.order:
        if key.task in at and nodes[key.task].key == key:
            tasks_at[at[key.task]].append(key.task)
    return tuple(map(tuple, tasks_at.values()))


def _likely_route(graph: SGraph, subassembly: str) -> tuple[str, bool]:
    """The route whose tasks are those that have a station, and whether it is the only one.

    Among equals, the one whose order today's stations keep best, and then the lightest.
    """
    routes, at = graph.routes[subassembly], graph.current_stations
    placed = {node.task for nodes in routes.values() for node in nodes if node.task in at}
    misfits = {route: len(placed ^ {node.task for node in nodes}) for route, nodes in routes.items()}

    def backward_arcs(route: str) -> int:
        keys = [node.key for node in routes[route]]
        arcs = {*graph.digraph.in_edges(keys), *graph.digraph.out_edges(keys)}
        return sum(at.get(before.task, 0) > at.get(after.task, math.inf) for before, after in arcs)

    best = min(routes, key=lambda route: (misfits[route], backward_arcs(route), graph.route_work(subassembly, route)))
    return best, len(routes) == 1 or [route for route in routes if not misfits[route]] == [best]


def _station_numbers(nodes: Collection[Node]) -> Sequence[int]:
    """The current station at each position. An unused number is an empty station only if allowed stations say so."""
    placed = [(node.current_station, node.allowed_stations) for node in nodes if node.current_station]
    used = sorted({number for number, _ in placed})
    position = {number: place for place, number in enumerate(used, 1)}
    gain = sum((number in allowed) - (position[number] in allowed) for number, allowed in placed)
    return range(1, used[-1] + 1) if gain > 0 else used


def _likely_copies(question: Question, line: Line) -> tuple[int, ...]:
    """The graph does not say how often a station is built today: as often as the question needs and allows."""
    if question.graph.most_copies == 1:
        return ()
    stations = evaluate(question, line).stations
    most = [max((node.max_copies for node in station.nodes), default=1) for station in stations]
    if question.cycle_time is not None:
        needed = (math.ceil(station.cycle_time / Fraction(question.cycle_time)) for station in stations)
        return tuple(max(1, min(pair)) for pair in zip(needed, most, strict=True))
    copies = [1] * len(stations)
    while stations and sum(copies) < (question.stations or 0):
        slowest = max(range(len(stations)), key=lambda place: stations[place].cycle_time / copies[place])
        if copies[slowest] == most[slowest]:
            break
        copies[slowest] += 1
    return tuple(copies)


def _task_notes(graph: SGraph, nodes: Mapping[str, Node]) -> list[str]:
    names, at = graph.task_names, graph.current_stations
    groups = {
        "Left out of today's line, for want of a station": [names[task] for task in nodes if task not in at],
        "Left out of today's line, since its routes do not do them": [names[task] for task in at if task not in nodes],
    }
    return [f"{why}: {listed(tasks)}." for why, tasks in groups.items() if tasks]


def _station_notes(graph: SGraph, line: Line, numbers: Sequence[int]) -> list[str]:
    notes = []
    if empty := [str(number) for number, tasks in zip(numbers, line.stations, strict=True) if not tasks]:
        notes.append(f"No task is at station {listed(empty)} today. The allowed stations count it, so it stays empty.")
    elif numbers and numbers[-1] != len(numbers) and not graph.station_names:
        told = listed([str(number) for number in numbers])
        notes.append(f"Today's station numbers ({told}) have gaps, which are not counted as stations.")
    built = [
        f"{current_name(graph, number)} {'twice' if copies == 2 else f'{copies} times'}"
        for number, copies in zip(numbers, line.copies, strict=True)
        if copies > 1
    ]
    return notes + ([f"Taken to be built more than once today, which is a guess: {listed(built)}."] if built else [])
