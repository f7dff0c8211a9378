"""From a command's options and its file to one question. Numbers stay text: `Question` reads them exactly."""

import argparse
from collections.abc import Sequence

from asalbp.cli.console import say
from asalbp.cli.reading import read_project
from asalbp.domain.question import Question
from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import Number
from asalbp.errors import InputError
from asalbp.project import Project, questions
from asalbp.views.wording import routes_text


def add_objective(parser: argparse.ArgumentParser) -> None:
    given = parser.add_mutually_exclusive_group(required=True)
    given.add_argument("--cycle-time", metavar="C", help="find the fewest stations for this cycle time (ASALBP-1)")
    given.add_argument("--stations", metavar="M", help="find the shortest cycle time for so many stations (ASALBP-2)")


def add_narrowing(parser: argparse.ArgumentParser, route_help: str = "fix a subassembly's route") -> None:
    add = parser.add_argument_group("routes, limits and mix", "The first three may be repeated.").add_argument
    add("--route", metavar="SUB=ROUTE", action="append", default=[], help=route_help)
    add("--station-limit", metavar="MEASURE=N", action="append", default=[], help="the most at any one station")
    add("--demand", metavar="MODEL=N", action="append", default=[], help="units of a product model (default: equal)")
    add("--max-overload", metavar="SHARE", help="how far a product model may pass the cycle time: 0.2 is 20%%")


def read_question(
    args: argparse.Namespace, cycle_time: Number | None, stations: Number | None
) -> tuple[Project, Question]:
    """The file's own limits and mix hold unless an option replaces them. Doubts about the graph are told."""
    project = read_project(args, with_doubts=True)
    graph = project.graph
    stored = questions.question(project, "ASALBP-2")
    question = Question.ask(
        graph,
        cycle_time,
        stations,
        _routes(args.route, graph),
        station_limits={**stored.station_limits, **_amounts("--station-limit", "MEASURE", args.station_limit)},
        demand=_amounts("--demand", "MODEL", args.demand) or stored.demand or None,
        max_overload=stored.max_overload if args.max_overload is None else args.max_overload,
    )
    if free := {name: route for name, route in stored.fixed_routes.items() if name not in question.fixed_routes}:
        say(f"warning: the routes fixed in the app are left free here ({routes_text(free)}); --route fixes one")
    return project, question


def _routes(texts: Sequence[str], graph: SGraph) -> dict[str, str]:
    routes: dict[str, str] = {}
    for text in texts:
        if "=" not in text:
            raise InputError(f"--route takes SUBASSEMBLY=ROUTE, not '{text}'")
        # Names may hold "=" themselves.
        splits = [(text[:place], text[place + 1 :]) for place, letter in enumerate(text) if letter == "="]
        name, route = next((split for split in splits if split[1] in graph.routes.get(split[0], ())), splits[0])
        if routes.setdefault(name, route) != route:
            raise InputError(f"--route names both {routes[name]} and {route} for {name}")
    return routes


def _amounts(flag: str, what: str, texts: Sequence[str]) -> dict[str, str]:
    amounts: dict[str, str] = {}
    for text in texts:
        name, _, amount = text.rpartition("=")
        if not name:
            raise InputError(f"{flag} takes {what}=NUMBER, not '{text}'")
        if amounts.setdefault(name, amount) != amount:
            raise InputError(f"{flag} gives both {amounts[name]} and {amount} for {name}")
    return amounts
