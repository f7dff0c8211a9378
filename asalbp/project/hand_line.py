"""The project's own two lines: today's, and the one arranged by hand."""

from dataclasses import replace
from typing import Any

from asalbp.domain.evaluation import evaluate
from asalbp.domain.line import Line
from asalbp.domain.moves import continued_stations, with_current_stations
from asalbp.domain.question import Question
from asalbp.errors import InputError
from asalbp.project import HandLine, Project, questions
from asalbp.project.placement import completed

BY_HAND = "hand"  # the `engine` of a result made by hand


def with_today(project: Project, line: Line) -> Project:
    """The line becomes today's. A station that it continues keeps its name."""
    old = project.graph
    same = continued_stations(old, line).items()
    names = {position: old.station_names[number] for position, number in same if number in old.station_names}
    graph = replace(with_current_stations(old, line.station_of), station_names=names)
    # A figure that was never chosen follows today's line, and the question must not change with it.
    asked = questions.question(project)
    given: dict[str, Any] = {"cycle_time": asked.cycle_time} if asked.cycle_time else {"stations": asked.stations}
    return replace(project, graph=graph, current_routes=dict(line.routes), settings=replace(project.settings, **given))


def with_hand_line(project: Project, line: Line) -> Project:
    """The line becomes the one by hand."""
    return replace(project, hand_line=rearranged(project.hand_line or HandLine(line), line))


def rearranged(hand: HandLine, line: Line) -> HandLine:
    """Another line in its place. A pin stays only if its task does."""
    old, new = hand.line.station_of, line.station_of
    return HandLine(line, frozenset(task for task in hand.pinned if task in new and old.get(task) == new[task]))


def fitted(question: Question, hand: HandLine) -> HandLine:
    """The line for the graph as it is now, which may have gained or lost tasks and routes since."""
    graph, line = question.graph, hand.line
    kept = {name: route for name, route in line.routes.items() if route in graph.routes.get(name, ())}
    routes = {**graph.lightest_routes(), **question.fixed_routes, **kept}
    return rearranged(hand, completed(question, replace(line, routes=routes)))


def with_route(question: Question, hand: HandLine, subassembly: str, route: str) -> HandLine:
    """The new route's tasks go as near as they can to where the old one's were. A pinned task stays."""
    routes, line = question.graph.routes.get(subassembly, {}), hand.line
    if route not in routes:
        raise InputError(f"{subassembly} has no route {route} any more")
    old = {node.task: line.station_of[node.task] for node in routes[line.routes[subassembly]]}
    wanted = {node.task: old.get(node.task, min(old.values(), default=1)) for node in routes[route]}
    stations = tuple(tuple(task for task in tasks if task not in old or task in hand.pinned) for tasks in line.stations)
    return rearranged(
        hand, completed(question, Line({**line.routes, subassembly: route}, stations, line.copies), wanted)
    )


def without_station(question: Question, hand: HandLine, number: int) -> HandLine:
    """Its tasks go to the nearest stations that can take them, and lose their pins. Other pins stay."""
    line, place = hand.line, number - 1
    if not 0 <= place < len(line.stations):
        raise InputError(f"there is no station {number} any more")
    if len(line.stations) == 1:
        raise InputError("the only station cannot be closed")
    stations, copies = line.stations[:place] + line.stations[number:], line.copies[:place] + line.copies[number:]
    shorter, tasks = Line(line.routes, stations, copies), line.stations[place]
    tried = (completed(question, shorter, dict.fromkeys(tasks, wanted)) for wanted in (number - 1, number, 1))
    best = min(tried, key=lambda each: len(evaluate(question, each).violations))
    return HandLine(best, hand.pinned.difference(tasks))


def with_pins(question: Question, hand: HandLine) -> Question:
    """The question by which the line is judged."""
    return replace(question, pins={task: at for task, at in hand.line.station_of.items() if task in hand.pinned})


def rest_question(question: Question, hand: HandLine) -> Question:
    """What "Balance the rest" asks. A pinned task keeps its route too, or it might not be done at all.

    Where there is a today's line, and no other preference, as few tasks as possible leave their place of today.
    """
    graph = question.graph
    pinned = (node for node in graph.performed(hand.line.routes).values() if node.task in hand.pinned)
    routes = {node.subassembly: node.route for node in pinned if node.route} | dict(question.fixed_routes)
    prefer = question.prefer or ("fewest-moves" if graph.current_stations else None)
    return replace(with_pins(question, hand), fixed_routes=routes, prefer=prefer)
