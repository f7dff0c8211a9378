"""A question's restrictions one by one: to list them, to word them, and to lift some."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Literal, NamedTuple

from asalbp.domain.node import Node, NodeKey, station_runs
from asalbp.domain.question import Question
from asalbp.domain.sgraph import Pair, SGraph
from asalbp.domain.times import format_time

RestrictionKind = Literal[
    "allowed_stations",
    "same_station_as",
    "apart_from",
    "station_type",
    "station_limit",
    "max_overload",
    "pin",
    "fixed_route",
]


class Restriction(NamedTuple):
    """One rule as the user thinks of it: it covers all the routes in which its tasks have the same rule.

    `subject` is the allowed stations in words, the type, the measure or the subassembly.
    """

    kind: RestrictionKind
    tasks: tuple[str, ...] = ()
    subject: str = ""


def restrictions(question: Question) -> list[Restriction]:
    """All that narrows the question, precedence and the cycle time aside."""
    return [
        *graph_restrictions(question.graph),
        *(Restriction("station_limit", subject=name) for name in question.station_limits),
        *([Restriction("max_overload")] if question.max_overload is not None and len(question.shares) > 1 else []),
        *(Restriction("pin", (task,)) for task in question.pins),
        *(Restriction("fixed_route", subject=name) for name in question.fixed_routes),
    ]


def graph_restrictions(graph: SGraph) -> list[Restriction]:
    return _among(graph, graph.node)


def performed_restrictions(graph: SGraph, routes: Mapping[str, str]) -> list[Restriction]:
    """Those that hold when these routes are chosen."""
    return _among(graph, {node.key: node for node in graph.performed(routes).values()})


def without(question: Question, lifted: Iterable[Restriction]) -> Question:
    gone = set(lifted)
    limits, routes, pins = question.station_limits.items(), question.fixed_routes.items(), question.pins.items()
    return replace(
        question,
        graph=graph_without(question.graph, gone),
        station_limits={name: limit for name, limit in limits if Restriction("station_limit", (), name) not in gone},
        max_overload=None if Restriction("max_overload") in gone else question.max_overload,
        pins={task: station for task, station in pins if Restriction("pin", (task,)) not in gone},
        fixed_routes={name: route for name, route in routes if Restriction("fixed_route", (), name) not in gone},
    )


def graph_without(graph: SGraph, lifted: Collection[Restriction]) -> SGraph:
    def freed(node: Node) -> Node:
        for restriction in _of_node(node):
            if restriction in lifted:
                is_type = restriction.kind == "station_type"
                node = replace(node, station_type="") if is_type else replace(node, allowed_stations=())
        return node

    nodes = tuple(map(freed, graph.nodes))
    together = tuple(pair for pair in graph.together if _of_pair("same_station_as", pair) not in lifted)
    apart = tuple(pair for pair in graph.apart if _of_pair("apart_from", pair) not in lifted)
    if (nodes, together, apart) == (graph.nodes, graph.together, graph.apart):
        return graph
    return replace(graph, nodes=nodes, together=together, apart=apart)


def restriction_text(question: Question, restriction: Restriction) -> str:
    """Such as "Grease bearing must share a station with Fit seal"."""
    kind, tasks, subject = restriction
    match kind:
        case "station_limit":
            return f"{subject} at a station must not pass {format_time(question.station_limits[subject])}"
        case "max_overload":
            assert question.max_overload is not None
            return (
                f"no product model may take more than {format_time(question.max_overload * 100)}% over the cycle time"
            )
        case "pin":
            return f"{question.graph.task_names[tasks[0]]} is pinned to station {question.pins[tasks[0]]}"
        case "fixed_route":
            return f"{subject} must use the route {question.fixed_routes[subject]}"
    return graph_restriction_text(question.graph, restriction)


def graph_restriction_text(graph: SGraph, restriction: Restriction) -> str:
    wording = {
        "allowed_stations": "{0} must be at {subject}",
        "same_station_as": "{0} must share a station with {1}",
        "apart_from": "{0} must be apart from {1}",
        "station_type": "{0} needs a station of type {subject}",
    }
    return wording[restriction.kind].format(*map(graph.task_names.get, restriction.tasks), subject=restriction.subject)


def stations_text(stations: Iterable[int]) -> str:
    """Such as "station 3", or "station 1 or 5 to 7"."""
    runs = (str(first) if first == last else f"{first} to {last}" for first, last in station_runs(stations))
    return f"station {' or '.join(runs)}"


def _among(graph: SGraph, nodes: Mapping[NodeKey, Node]) -> list[Restriction]:
    found = [
        *(_of_pair("same_station_as", pair) for pair in graph.together if pair[0] in nodes and pair[1] in nodes),
        *(restriction for node in nodes.values() for restriction in _of_node(node)),
        *(_of_pair("apart_from", pair) for pair in graph.apart if pair[0] in nodes and pair[1] in nodes),
    ]
    return list(dict.fromkeys(found))


def _of_node(node: Node) -> Iterator[Restriction]:
    if node.allowed_stations:
        yield Restriction("allowed_stations", (node.task,), stations_text(node.allowed_stations))
    if node.station_type:
        yield Restriction("station_type", (node.task,), node.station_type)


def _of_pair(kind: RestrictionKind, pair: Pair) -> Restriction:
    return Restriction(kind, tuple(sorted((key.task for key in pair), key=lambda task: (len(task), task))))
