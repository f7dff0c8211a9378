"""`asalbp tradeoff`: the shortest cycle time for each number of stations."""

import argparse
from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import Any

from asalbp.cli import options
from asalbp.cli.asking import add_narrowing, read_question
from asalbp.cli.console import show, show_json, table
from asalbp.cli.line_output import EXIT_STATUS
from asalbp.cli.running import run_solver
from asalbp.domain.result import Result
from asalbp.domain.sgraph import SGraph
from asalbp.domain.times import format_time
from asalbp.solving.tradeoff import solve_staircase
from asalbp.views.wording import counted, narrowing_text, percent, routes_text, status_sentence, time_text, with_unit

_LISTED_ROUTES = 6


def add_parser(subparsers: Any) -> None:
    summary = "list the shortest cycle time for each number of stations"
    parser = subparsers.add_parser("tradeoff", help=summary, description=f"{summary.capitalize()}.")
    parser.add_argument("--min-stations", metavar="A", default=1, help="default: %(default)s")
    parser.add_argument("--max-stations", metavar="B", help="default: where more stations stop helping")
    options.add_solving(parser)
    add_narrowing(parser)
    options.add_file(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    _, question = read_question(args, None, 1)
    span = {"min_stations": args.min_stations, "max_stations": args.max_stations}
    steps = run_solver(partial(solve_staircase, question, **span), args, _summary)
    if args.json:
        show_json([step.to_dict() for step in steps])
    else:
        for line in (*filter(None, (_summary(steps), narrowing_text(question))), "", *_table(question.graph, steps)):
            show(line)
    return 0 if any(step.has_line for step in steps) else max(EXIT_STATUS[step.status] for step in steps)


def _summary(steps: list[Result]) -> str:
    if not any(step.has_line for step in steps):
        return status_sentence(steps[-1])
    return f"{sum(step.status == 'optimal' for step in steps):,} of {counted(len(steps), 'step')} proven best"


def _table(graph: SGraph, steps: list[Result]) -> Iterator[str]:
    header = ("Stations", "Used", with_unit("Cycle time", graph.unit), "Bound", "Efficiency")
    rows = [(str(step.max_stations), *_figures(step), _some_routes(step)) for step in steps]
    return table((*header, "Routes" if graph.routes else ""), rows)


def _figures(step: Result) -> tuple[str, str, str, str]:
    if not step.has_line:
        return ("", "no line", "proven", "") if step.reason else ("", "none found", time_text(step.lower_bound), "")
    bound = "proven" if step.status == "optimal" else time_text(step.lower_bound)
    return str(step.stations), format_time(step.cycle_time), bound, percent(step.efficiency)


def _some_routes(step: Result) -> str:
    others = len(step.routes) - _LISTED_ROUTES
    listed = routes_text(dict(islice(step.routes.items(), _LISTED_ROUTES)))
    return f"{listed}; {others:,} more with --json" if others > 0 else listed
