"""What the board is told of a question, so that it can judge a move without asking (see judge.js).

Demand, overloads and limits all become sums: whole numbers that add up at a station, each with its limit.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from asalbp.analysis.takt import SECONDS_IN_UNIT
from asalbp.domain.evaluation import ViolationKind
from asalbp.domain.node import Node
from asalbp.domain.question import Question
from asalbp.domain.restrictions import stations_text
from asalbp.domain.sgraph import PAIR_FIELDS, SGraph
from asalbp.project import HandLine
from asalbp.views.palette import COMMON_COLOUR, DARK_COMMON_COLOUR, ink_on, route_colours
from asalbp.views.today import station_labels
from asalbp.views.wording import route_label

_PAIR_KINDS = dict(zip(PAIR_FIELDS, ("precedence", "same_station_as", "apart_from"), strict=True))


class _Sum(NamedTuple):
    """`cycles` is how many cycle times a sum of time may fill. A measure has none."""

    kind: ViolationKind
    name: str
    amounts: Sequence[Fraction]  # of each task
    limit: Fraction | None
    cycles: Fraction | None


def facts_of(question: Question, routes: Mapping[str, str]) -> dict[str, Any]:
    """Whole numbers go as text, since they may pass what a JavaScript number holds."""
    graph = question.graph
    nodes = list(graph.performed(routes).values())
    keys, colours = {node.key for node in nodes}, route_colours(graph)
    pairs = {
        kind: [(first, second) for first, second in getattr(graph, name) if first in keys and second in keys]
        for name, kind in _PAIR_KINDS.items()
    }
    tied = {key for kind in ("same_station_as", "apart_from") for pair in pairs[kind] for key in pair}
    seconds = SECONDS_IN_UNIT.get(graph.unit)
    return {
        "unit": graph.unit,
        "hour": seconds and float(3600 / seconds),
        "cycleTime": question.cycle_time and float(question.cycle_time),
        "tasks": [_task(graph, node, colours, node.key in tied) for node in nodes],
        "sums": [_whole(each) for each in _sums(question, nodes)],
        "pairs": [[kind, first.task, second.task] for kind in pairs for first, second in pairs[kind]],
        "routes": [
            {"subassembly": name, "options": list(options), "chosen": routes[name], "fill": colours[name, routes[name]]}
            for name, options in graph.routes.items()
        ],
        "commonFill": _by_theme(COMMON_COLOUR, DARK_COMMON_COLOUR),
    }


def arrangement_of(graph: SGraph, hand: HandLine) -> dict[str, Any]:
    line = hand.line
    stations = zip(line.stations, line.copies, station_labels(graph, line), strict=True)
    return {
        "stations": [{"tasks": list(tasks), "copies": copies, "label": label} for tasks, copies, label in stations],
        "pinned": sorted(hand.pinned),
    }


def _task(graph: SGraph, node: Node, colours: Mapping[tuple[str, str], str], is_tied: bool) -> dict[str, Any]:
    fills = [colours[node.subassembly, node.route]] * 2 if node.route else [COMMON_COLOUR, DARK_COMMON_COLOUR]
    return {
        "id": node.task,
        "name": node.name,
        "title": graph.task_names[node.task],
        "route": route_label(node.subassembly, node.route) if node.route else "",
        "fill": _by_theme(*fills),
        "ink": _by_theme(*map(ink_on, fills)),
        "type": node.station_type,
        "allowed": list(node.allowed_stations),
        "allowedText": stations_text(node.allowed_stations) if node.allowed_stations else "",
        "maxCopies": node.max_copies,
        "isRestricted": bool(is_tied or node.station_type or node.allowed_stations),
    }


def _sums(question: Question, nodes: Sequence[Node]) -> Iterator[_Sum]:
    """The first is the load."""
    cycle_time = None if question.cycle_time is None else Fraction(question.cycle_time)
    yield _Sum("cycle_time", "", [question.mean_time(node) for node in nodes], cycle_time, Fraction(1))
    if question.max_overload is not None:
        cycles = 1 + Fraction(question.max_overload)
        for model in question.shares:
            times = [Fraction(node.model_times[model]) for node in nodes]
            yield _Sum("max_overload", model, times, cycle_time and cycle_time * cycles, cycles)
    for name, limit in question.station_limits.items():
        yield _Sum(
            "station_limit", name, [Fraction(node.measures.get(name, 0)) for node in nodes], Fraction(limit), None
        )


def _whole(each: _Sum) -> dict[str, Any]:
    scale = math.lcm(*(amount.denominator for amount in [*each.amounts, each.limit or Fraction()]))
    return {
        "kind": each.kind,
        "name": each.name,
        "scale": str(scale),
        "amounts": [str(amount * scale) for amount in each.amounts],
        "limit": None if each.limit is None else str(each.limit * scale),
        "cycles": each.cycles and float(each.cycles),
    }


def _by_theme(light: str, dark: str) -> str:
    """The browser chooses: Python learns of a change of theme too late."""
    return f"light-dark({light}, {dark})"
